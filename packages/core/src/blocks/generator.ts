import { invalidDefinition } from "../errors.ts";
import type { ResourceDefinitions } from "../flows/resource.ts";
import type { MaybeSchema, SchemaInput, SchemaOutput } from "../schemas/schema.ts";
import { asFactory, BlockObject } from "./block.ts";
import type { Declarations, DeclaredContext, NoFields } from "./context.ts";
import { definitionOf, inputSchemaOf } from "./definition.ts";
import type { GeneratorOptions, ProviderTool, Tool } from "./generator-options.ts";
import { assertShowable } from "./generator-schemas.ts";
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
