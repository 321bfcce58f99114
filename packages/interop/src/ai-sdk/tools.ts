import { type Block, type Context, handler, type JsonSchema, type Schema } from "@millrace/core";
import {
  type Definition,
  definitionOf,
  formatIssues,
  inputSchemaOf,
  invalidDefinition,
  toPlainJson,
  validate,
} from "@millrace/core/internal";
import { createRuntime, memoryStore, type Runtime } from "@millrace/server";
import { unwrap } from "@millrace/server/internal";
import { asSchema, type FlexibleSchema, jsonSchema, type Tool, type ToolExecutionOptions } from "ai";
import { argumentsOf, schemaOf } from "../shared/schemas.ts";

function jsonOf(schema: FlexibleSchema, name: string): JsonSchema {
  const json = asSchema(schema).jsonSchema;
  if (!("then" in json && typeof json.then === "function")) return { ...json };
  throw invalidDefinition(`The inputSchema of tool "${name}" is a promise. Await it before you make the tool.`);
}

function toStandard(schema: FlexibleSchema, name: string): Schema {
  if ("~standard" in schema) return schema;
  const check = asSchema(schema).validate;
  return schemaOf(jsonOf(schema, name), async (value) => {
    const result = (await check?.(value)) ?? { success: true, value };
    return result.success ? { value: result.value } : { issues: [{ message: result.error.message }] };
  });
}

/** A tool may yield preliminary results. The last is its output. */
async function lastOf(result: unknown): Promise<unknown> {
  if (typeof result !== "object" || result === null || !(Symbol.asyncIterator in result)) return result;
  let last: unknown;
  for await (const value of result as AsyncIterable<unknown>) last = value;
  return last;
}

/**
 * An AI SDK tool as a block, with its description, `inputSchema` and `needsApproval`. Its `toolCallId` is the step's
 * idempotency key, and `context` is what the tool gets under that name.
 */
export function fromAiSdkTool<Input, Output>(
  name: string,
  tool: Tool<Input, Output>,
  { context }: { context?: unknown } = {},
): Block<Input, Output> {
  const { execute, needsApproval, description, inputSchema } = (tool ?? {}) as Tool;
  if (typeof execute !== "function") {
    throw invalidDefinition(`Tool "${name}" has no execute. For one that the provider runs, use providerTool.`);
  }
  const call = async <Result>(
    method: (input: unknown, options: ToolExecutionOptions<unknown>) => Result,
    input: unknown,
    ctx: Context,
  ): Promise<Result> => {
    // Reading the history has a cost, which a function that declares only its input is spared.
    const messages = method.length === 1 ? [] : await ctx.session.items.llm();
    return method.call(tool, input, { toolCallId: ctx.idempotencyKey, abortSignal: ctx.signal, messages, context });
  };
  const block = handler({
    name,
    description: typeof description === "function" ? description({ context }) : description,
    inputSchema: toStandard(inputSchema, name),
    needsApproval:
      typeof needsApproval === "function" ? async (input, ctx) => await call(needsApproval, input, ctx) : needsApproval,
    execute: async (input, ctx) => lastOf(await call(execute, input, ctx)),
  });
  // The tool's own types say what its schema takes and its function gives.
  return block as Block<Input, Output>;
}

let bare: Runtime | undefined;

/** Lends `run` to callers who have no runtime. It stores nothing, and holds no timer. */
function bareRuntime(): Runtime {
  bare ??= createRuntime({ flows: [], store: memoryStore(), worker: false, logger: false });
  return bare;
}

/** A gate that reads the context cannot be asked outside a flow, so there it always holds. */
function gateOf({ needsApproval }: Definition, parse: (given: unknown) => Promise<unknown>): Tool["needsApproval"] {
  if (typeof needsApproval !== "function") return needsApproval;
  if (needsApproval.length !== 1) return true;
  return async (given: unknown) => (needsApproval as (input: unknown) => boolean)(await parse(given));
}

/** What a model gives a block: its input if that is an object, and otherwise `{ input }`. */
type ToolInput<Input> = unknown extends Input
  ? unknown
  : [Input] extends [readonly unknown[] | string | number | boolean | null]
    ? { input: Input }
    : Input;

/**
 * A block as an AI SDK tool. Each call runs it with `runtime.run`, so nothing is stored and it cannot pause; its own
 * `needsApproval` becomes the tool's. Give a runtime where its generators need `defaultModel` or `models`.
 */
export function toAiSdkTool<Input, Output>(
  block: Block<Input, Output>,
  { runtime }: { runtime?: Runtime } = {},
): Tool<ToolInput<Input>, Output> {
  const definition = definitionOf(block, "The argument of toAiSdkTool");
  const schema = inputSchemaOf(definition);
  const isTask = !schema && definition.kind === "generator" && definition.user === undefined;
  const shape = argumentsOf(isTask ? { type: "string" } : schema && jsonOf(schema, block.name));
  const toInput = (given: unknown): unknown => unwrap(shape, given);
  const parse = async (given: unknown): Promise<unknown> => {
    const result = schema ? await validate(schema, toInput(given)) : { value: toInput(given) };
    if (result.issues) throw new TypeError(formatIssues(result.issues));
    return result.value;
  };
  const ungated = block.with({ needsApproval: false });
  const tool: Tool = {
    description: block.description,
    // The arguments are passed on as they came: the block parses them itself, and a transform must not run on its result.
    inputSchema: jsonSchema(shape.json, {
      validate: (value) =>
        parse(value).then(
          () => ({ success: true, value }),
          (error: Error) => ({ success: false, error }),
        ),
    }),
    needsApproval: gateOf(definition, parse),
    execute: (given, call) =>
      (runtime ?? bareRuntime()).run(ungated, toInput(given) as Input, { signal: call?.abortSignal }),
    toModelOutput: ({ output }) =>
      typeof output === "string" ? { type: "text", value: output } : { type: "json", value: toPlainJson(output) },
  };
  // The block's types say what its schema takes and what it gives.
  return tool as Tool<ToolInput<Input>, Output>;
}
