import type { ErrorInfo, Tool } from "@millrace/core";
import {
  assertTools,
  type Definition,
  definitionOf,
  escapeName,
  type GeneratorDefinition,
  inputSchemaOf,
  invalidDefinition,
  isPlainObject,
  numbered,
} from "@millrace/core/internal";
import type { ToolSet } from "ai";
import { loadSdk } from "../../model/adapter.ts";
import { type Shape, shapeOf, unwrap, wrap } from "../../model/schemas.ts";
import { type Outcome, runStep } from "../step.ts";
import type { Answer } from "./answer.ts";
import { evaluate } from "./options.ts";
import type { Call, Transcript } from "./transcript.ts";

const NO_INPUT: Shape = { json: { type: "object", properties: {} } };
const TASK: Shape = wrap({ type: "string", description: "The task, with all that is needed to do it." }, "input");

function inputShape(block: Definition, generatorName: string): Shape | Promise<Shape> {
  const schema = inputSchemaOf(block);
  if (schema)
    return shapeOf(schema, "input", `The inputSchema of tool "${block.name}" of generator "${generatorName}"`);
  return block.kind === "generator" && block.user === undefined ? TASK : NO_INPUT;
}

/** The tools of one entry of a generator: what the model is told of them, and how its calls are run. */
export class Toolbox {
  /** With no prototype, since a model can name any tool. */
  readonly forModel: ToolSet = Object.create(null);
  readonly #blocks = new Map<string, { block: Definition; shape: Shape }>();
  readonly #transcript: Transcript;
  /** How often each tool has been called, which numbers its steps. */
  readonly #counts = new Map<string, number>();

  private constructor(transcript: Transcript) {
    this.#transcript = transcript;
  }

  static async open(transcript: Transcript, generator: GeneratorDefinition, input: unknown): Promise<Toolbox> {
    const tools: readonly Tool[] = (await evaluate(transcript.frame, "tools", generator.tools, input)) ?? [];
    if (!Array.isArray(tools)) throw invalidDefinition(`The tools of generator "${generator.name}" must be a list.`);
    if (typeof generator.tools === "function") assertTools(tools, generator.name);
    const { jsonSchema } = await loadSdk();
    const toolbox = new Toolbox(transcript);
    for (const tool of tools) {
      if (tool.kind === "provider-tool") {
        toolbox.forModel[tool.name] = tool.tool;
        continue;
      }
      const block = definitionOf(tool);
      const shape = await inputShape(block, generator.name);
      toolbox.#blocks.set(block.name, { block, shape });
      // With no validator: the step validates its input, once.
      toolbox.forModel[block.name] = { description: block.description, inputSchema: jsonSchema(shape.json) };
    }
    return toolbox;
  }

  get names(): string[] {
    return Object.keys(this.forModel);
  }

  get blocks(): Definition[] {
    return Array.from(this.#blocks.values(), ({ block }) => block);
  }

  /** Emits an answer's calls. One that cannot be run gets its error at once, and `{}` for arguments that are no object. */
  announce({ toolCalls, end }: Answer): void {
    for (const [position, { part, call }] of toolCalls.entries()) {
      const { toolName = "", invalid } = call;
      const field = this.#blocks.get(toolName)?.shape.field;
      const input = isPlainObject(call.input) ? call.input : field && !invalid ? { [field]: call.input } : undefined;
      // No arguments at all would otherwise pass for a call that needs none.
      const isCut =
        end?.finishReason === "length" && position === toolCalls.length - 1 && !Object.keys(input ?? {}).length;
      const problem = isCut
        ? "were cut off at the limit of output tokens"
        : invalid
          ? "are not valid JSON"
          : !input && "must be a JSON object";
      const message = `The arguments ${problem}, so "${toolName}" did not run. Call it again with arguments that fit its schema.`;
      const error = this.#blocks.has(toolName)
        ? problem && { code: "invalid_input", message }
        : this.#notFound(toolName);
      this.#transcript.emit("tool-call", "tool-call", {
        id: part.id,
        toolName,
        input: input ?? {},
        ...this.#visibility(toolName),
      });
      if (!error) continue;
      part.refused = true;
      this.#settle(part.id, toolName, { error });
    }
  }

  /** Runs a step's calls side by side, apart from those that have ended. It must be given every step, in order. */
  async run({ parts = [], round }: Call, isLatest: boolean): Promise<void> {
    const { frame, index } = this.#transcript;
    const running: Promise<void>[] = [];
    for (const part of parts) {
      const call = part.type === "tool-call" && !part.refused ? index.calls.get(part.id) : undefined;
      if (!call || call.providerExecuted) continue;
      const count = (this.#counts.get(call.toolName) ?? 0) + 1;
      this.#counts.set(call.toolName, count);
      const segment = numbered(escapeName(call.toolName), count);
      // A step's end and its result are one commit. A result alone proves nothing, since an abort writes one too.
      if (isLatest && !frame.record?.children.get(segment)?.end) running.push(this.#runOne(call, segment, round));
    }
    if (running.length === 0) return;
    await Promise.all(running);
    await frame.run.writer.commit();
  }

  async #runOne(
    { id, toolName, input }: { id: string; toolName: string; input: unknown },
    segment: string,
    round: number,
  ): Promise<void> {
    const { frame } = this.#transcript;
    const tool = this.#blocks.get(toolName);
    if (!tool) return this.#settle(id, toolName, { error: this.#notFound(toolName) });
    let hasEnded = false;
    const onEnd = (outcome: Outcome): void => {
      this.#settle(id, toolName, outcome);
      hasEnded = true;
    };
    const step = { block: tool.block, segment, index: round, phase: "tool-result", callId: id, onEnd } as const;
    try {
      await runStep(frame, { ...step, input: unwrap(tool.shape, input) });
    } catch (error) {
      frame.assertOpen();
      if (!hasEnded) throw error;
    }
  }

  #notFound(toolName: string): ErrorInfo {
    const choices = this.names.length ? `The tools are: ${this.names.join(", ")}.` : "There are no tools.";
    const publicMessage = `There is no tool "${toolName}".`;
    return { code: "not_found", message: `${publicMessage} ${choices}`, publicMessage };
  }

  #visibility(toolName: string): { visibility?: "trace" } {
    return this.#blocks.get(toolName)?.block.visibility === "trace" ? { visibility: "trace" } : {};
  }

  #settle(id: string, toolName: string, outcome: Outcome): void {
    this.#transcript.emit("tool-result", "tool-result", { id, toolName, ...outcome, ...this.#visibility(toolName) });
  }
}
