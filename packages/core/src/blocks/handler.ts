import type { ResourceDefinitions } from "../flows/resource.ts";
import type { MaybeSchema, Schema, SchemaInput, SchemaOutput } from "../schemas/schema.ts";
import { asFactory, BlockObject } from "./block.ts";
import type { Declarations, DeclaredContext, NoFields } from "./context.ts";
import type { Callback, HandlerDefinition } from "./definition.ts";
import { assertFunction, assertOneOf, toDefinition } from "./options.ts";
import type { Block, CommonConfig, MaybePromise } from "./types.ts";

/** Conditional as a whole, so that the schema is known before the body is checked and literals in it stay narrow. */
type Execute<OutputSchema, Input, Result, Ctx> = OutputSchema extends Schema
  ? (input: Input, ctx: Ctx) => MaybePromise<SchemaInput<OutputSchema, never>>
  : (input: Input, ctx: Ctx) => MaybePromise<Result>;

/** The options of a handler. */
export interface HandlerConfig<InputSchema, OutputSchema, Input, Result, Ctx>
  extends CommonConfig<InputSchema, OutputSchema, Input, Ctx> {
  /** After a crash or a pause it is entered again from its first line; what it did through `ctx` is not done twice. */
  execute?: Execute<OutputSchema, Input, Result, Ctx>;
  /** Another spelling of `execute`. */
  run?: Execute<OutputSchema, Input, Result, Ctx>;
  /** After a crash in the middle: enter it again (the default), fail with `outcome_unknown`, or ask a person. */
  onInterrupted?: "retry" | "fail" | "ask";
}

/** The type of {@link handler}. */
export interface HandlerFactory {
  <
    InputSchema extends MaybeSchema = undefined,
    OutputSchema extends MaybeSchema = undefined,
    Input = unknown,
    Result = unknown,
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
    } & HandlerConfig<
        InputSchema,
        OutputSchema,
        SchemaOutput<InputSchema, Input>,
        Result,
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
  ): Block<SchemaInput<InputSchema, Input>, SchemaOutput<OutputSchema, Result>>;
  readonly "~factory": "handler";
}

function createHandler(config: { run?: Callback }): BlockObject {
  const { run, ...rest } = config;
  const given = toDefinition("handler", rest);
  const definition: HandlerDefinition = { ...given, execute: given.execute ?? run };
  assertFunction(definition.execute, `execute of handler "${definition.name}"`);
  assertOneOf(definition.onInterrupted, ["retry", "fail", "ask"], `onInterrupted of handler "${definition.name}"`);
  return new BlockObject(definition);
}

/** A block that runs a function. */
export const handler: HandlerFactory = /* @__PURE__ */ asFactory("handler", createHandler);
