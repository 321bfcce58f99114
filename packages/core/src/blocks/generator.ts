import { invalidDefinition } from "../errors.ts";
import type { ResourceDefinitions } from "../flows/resource.ts";
import { exactJsonSchema } from "../schemas/json-schema.ts";
import type { MaybeSchema, Schema, SchemaInput, SchemaOutput } from "../schemas/schema.ts";
import { asFactory, BlockObject } from "./block.ts";
import type { Declarations, DeclaredContext, NoFields } from "./context.ts";
import { definitionOf, inputSchemaOf } from "./definition.ts";
import type { GeneratorOptions, ProviderTool, Tool } from "./generator-options.ts";
import { assertCount, assertDuration, assertName, assertOneOf, toDefinition } from "./options.ts";
import type { Block, CommonConfig } from "./types.ts";

/** The options of a generator. */
export interface GeneratorConfig<InputSchema, OutputSchema, Input, Ctx>
  extends CommonConfig<InputSchema, OutputSchema, Input, Ctx>,
    GeneratorOptions<Input, Ctx> {}

/** The type of {@link generator}. */
export interface GeneratorFactory {
  <
    InputSchema extends MaybeSchema = undefined,
    OutputSchema extends MaybeSchema = undefined,
    Input = unknown,
    Session extends MaybeSchema = undefined,
    User extends MaybeSchema = undefined,
    Project extends MaybeSchema = undefined,
    SessionResources extends ResourceDefinitions = NoFields,
    UserResources extends ResourceDefinitions = NoFields,
    ProjectResources extends ResourceDefinitions = NoFields,
    SequencerSchema extends MaybeSchema = undefined,
  >(
    config: Declarations<Session, User, Project, SessionResources, UserResources, ProjectResources> & {
      /** Types `ctx.sequencer`, the state of the enclosing sequencer. */
      sequencerStateSchema?: SequencerSchema;
    } & GeneratorConfig<
        InputSchema,
        OutputSchema,
        SchemaOutput<InputSchema, Input>,
        DeclaredContext<
          Session,
          User,
          Project,
          SessionResources,
          UserResources,
          ProjectResources,
          SchemaOutput<SequencerSchema, Record<string, unknown>>
        >
      >,
  ): Block<SchemaInput<InputSchema, Input>, SchemaOutput<OutputSchema, string>>;
  readonly "~factory": "generator";
}

/** What every major provider accepts. */
const TOOL_NAME = /^[A-Za-z0-9_-]{1,64}$/;

/** The types of zod 3 that no JSON value fits, unless they coerce it. */
const NOT_JSON = /^Zod(Date|BigInt|Map|Set|Symbol|Function|NaN)$/;

function assertJsonOnly(part: unknown, seen: Set<unknown>): void {
  if (typeof part !== "object" || part === null || seen.has(part)) return;
  seen.add(part);
  const { _def: own } = part as {
    _def?: { typeName?: string; coerce?: boolean; shape?: () => unknown; in?: unknown; effect?: { type: string } };
  };
  if (NOT_JSON.test(own?.typeName ?? "") && !own?.coerce) throw new Error(`${own?.typeName} has no form in JSON.`);
  if (own?.effect?.type === "preprocess") return;
  const inner = own?.in ? [own.in] : own?.shape ? [own.shape()] : Object.values(own ?? part);
  for (const entry of inner) assertJsonOnly(entry, seen);
}

function assertShowable(schema: Schema | undefined, what: string): void {
  let reason = "Its library does not implement Standard JSON Schema; with valibot, wrap it in toStandardJsonSchema.";
  try {
    if (!schema || exactJsonSchema(schema)) return;
    // zod 3 has no converter of its own. The AI SDK has one for it, which takes what a model could never give.
    if (schema["~standard"].vendor === "zod") return assertJsonOnly(schema, new Set());
  } catch (error) {
    reason = (error as Error).message;
  }
  throw invalidDefinition(`${what} cannot be turned into JSON Schema, which a model needs. ${reason}`);
}

/** Refuses tools that a provider would refuse, or that a model could not tell apart. */
export function assertTools(tools: readonly Tool[], generatorName: string): void {
  const names = new Set<string>();
  for (const [index, tool] of tools.entries()) {
    const definition =
      tool?.kind === "provider-tool" ? undefined : definitionOf(tool, `Tool ${index} of generator "${generatorName}"`);
    const what = `tool "${tool.name}" of generator "${generatorName}"`;
    if (!TOOL_NAME.test(tool.name)) {
      throw invalidDefinition(`Rename ${what}: providers take up to 64 letters, digits, "_" and "-".`);
    }
    if (names.has(tool.name)) throw invalidDefinition(`There is a second ${what}. Rename one: block.with({ name }).`);
    names.add(tool.name);
    if (definition?.kind === "sequencer" && definition.adapts === "input" && !definition.inputSchema) {
      throw invalidDefinition(`A model cannot know the input of ${what}. Use connectInput(fn, { inputSchema }).`);
    }
    if (definition) assertShowable(inputSchemaOf(definition), `The inputSchema of ${what}`);
  }
}

function createGenerator(config: object): BlockObject {
  const definition = toDefinition("generator", config);
  if (Array.isArray(definition.tools)) definition.tools = [...definition.tools];
  const block = new BlockObject(definition);
  const of = `of generator "${definition.name}"`;
  assertCount(definition.maxSteps, `maxSteps ${of}`);
  assertCount(definition.budget?.maxTokens, `budget.maxTokens ${of}`);
  assertDuration(definition.stallTimeoutMs, `stallTimeoutMs ${of}`, 2 ** 31 - 1);
  assertShowable(definition.outputSchema, `The outputSchema ${of}`);
  if (definition.compact) {
    definitionOf(definition.compact.block, `compact.block ${of}`);
    const { afterTokens, keepTurns } = definition.compact;
    assertCount(afterTokens ?? 0, `compact.afterTokens ${of}`);
    if (keepTurns !== 0) assertCount(keepTurns, `compact.keepTurns ${of}`);
  }
  const { tools, toolChoice, showState = true } = definition;
  if (typeof showState !== "boolean" && !Array.isArray(showState)) {
    throw invalidDefinition(`showState ${of} must be true, false or a list of fields.`);
  }
  if (typeof toolChoice !== "object") assertOneOf(toolChoice, ["auto", "none", "required"], `toolChoice ${of}`);
  if (Array.isArray(tools)) {
    assertTools(tools, definition.name);
    const names = tools.map(({ name }) => name);
    if (typeof toolChoice === "object") assertOneOf(toolChoice.toolName, names, `toolChoice.toolName ${of}`);
  } else if (tools !== undefined && typeof tools !== "function") {
    throw invalidDefinition(`The tools ${of} must be a list of blocks, or a function that gives one.`);
  }
  return block;
}

/** A block that calls a model and runs its tools, until it answers with text or with an object for `outputSchema`. */
export const generator: GeneratorFactory = /* @__PURE__ */ asFactory("generator", createGenerator);

/** A tool that the provider runs, such as `providerTool("web_search", openai.tools.webSearch())`. */
export function providerTool(name: string, tool: object): ProviderTool {
  assertName(name, "The name of a provider tool");
  if ((tool as { type?: unknown } | undefined)?.type !== "provider") {
    throw invalidDefinition(`"${name}" is not a provider's own tool. Make it a handler, or use fromAiSdkTool.`);
  }
  return Object.freeze({ kind: "provider-tool", name, tool });
}
