import type { ResourceDefinitions } from "../flows/resource.ts";
import type { MaybeSchema, Schema, SchemaInput, SchemaOutput } from "../schemas/schema.ts";
import type { Declarations, DeclaredContext, NoFields } from "./context.ts";
import type { GeneratorConfig } from "./generator.ts";
import type { HandlerConfig } from "./handler.ts";
import type { RouterConfig, SharedInput } from "./router.ts";
import type { Chained, Sequencer } from "./sequencer-types.ts";
import type { AnyBlock, Block, BlockOutput, CommonConfig } from "./types.ts";

/** Stands for the input of a sequencer that has no `inputSchema` and no step yet. */
export interface Undecided {
  readonly "~undecided": true;
}

type IfUndecided<Input, Then, Otherwise> = [Input, Undecided] extends [Undecided, Input] ? Then : Otherwise;

type StateOf<Ctx> = Ctx extends { sequencer: { state: Readonly<infer State> } } ? State : never;

/** An inline step's schema has to take the current value. */
type Taking<Input, Value, Given> = [Input, Undecided] extends [Undecided, Input]
  ? Given
  : Given &
      NoInfer<[Value] extends [SchemaInput<Given, unknown>] ? unknown : Schema<Value> & "must take the current value">;

/** `then(factory, config)`: the block is defined in place, and its input is inferred from the chain. */
export interface InlineSteps<Input, Value, Ctx, Exit> {
  <
    InputSchema extends MaybeSchema = undefined,
    OutputSchema extends MaybeSchema = undefined,
    Result = unknown,
    First = unknown,
    Session extends MaybeSchema = undefined,
    User extends MaybeSchema = undefined,
    Project extends MaybeSchema = undefined,
    SessionResources extends ResourceDefinitions = NoFields,
    UserResources extends ResourceDefinitions = NoFields,
    ProjectResources extends ResourceDefinitions = NoFields,
  >(
    this: Chained,
    factory: { readonly "~factory": "handler" },
    config: Declarations<Session, User, Project, SessionResources, UserResources, ProjectResources> &
      HandlerConfig<
        Taking<Input, Value, InputSchema>,
        OutputSchema,
        SchemaOutput<InputSchema, IfUndecided<Input, First, Value>>,
        Result,
        DeclaredContext<Session, User, Project, SessionResources, UserResources, ProjectResources, StateOf<Ctx>>
      >,
  ): Sequencer<
    IfUndecided<Input, SchemaInput<InputSchema, First>, Input>,
    SchemaOutput<OutputSchema, Result>,
    Ctx,
    Exit
  >;

  <
    InputSchema extends MaybeSchema = undefined,
    OutputSchema extends MaybeSchema = undefined,
    First = unknown,
    Session extends MaybeSchema = undefined,
    User extends MaybeSchema = undefined,
    Project extends MaybeSchema = undefined,
    SessionResources extends ResourceDefinitions = NoFields,
    UserResources extends ResourceDefinitions = NoFields,
    ProjectResources extends ResourceDefinitions = NoFields,
  >(
    this: Chained,
    factory: { readonly "~factory": "generator" },
    config: Declarations<Session, User, Project, SessionResources, UserResources, ProjectResources> &
      GeneratorConfig<
        Taking<Input, Value, InputSchema>,
        OutputSchema,
        SchemaOutput<InputSchema, IfUndecided<Input, First, Value>>,
        DeclaredContext<Session, User, Project, SessionResources, UserResources, ProjectResources, StateOf<Ctx>>
      >,
  ): Sequencer<
    IfUndecided<Input, SchemaInput<InputSchema, First>, Input>,
    SchemaOutput<OutputSchema, string>,
    Ctx,
    Exit
  >;

  <
    Routes extends Record<string, AnyBlock>,
    InputSchema extends MaybeSchema = undefined,
    OutputSchema extends MaybeSchema = undefined,
    First = SharedInput<Routes>,
    Session extends MaybeSchema = undefined,
    User extends MaybeSchema = undefined,
    Project extends MaybeSchema = undefined,
    SessionResources extends ResourceDefinitions = NoFields,
    UserResources extends ResourceDefinitions = NoFields,
    ProjectResources extends ResourceDefinitions = NoFields,
  >(
    this: Chained,
    factory: { readonly "~factory": "router" },
    config: Declarations<Session, User, Project, SessionResources, UserResources, ProjectResources> &
      RouterConfig<
        Taking<Input, Value, InputSchema>,
        OutputSchema,
        SchemaOutput<InputSchema, IfUndecided<Input, First, Value>>,
        Routes,
        DeclaredContext<Session, User, Project, SessionResources, UserResources, ProjectResources, StateOf<Ctx>>
      >,
  ): Sequencer<
    IfUndecided<Input, SchemaInput<InputSchema, First>, Input>,
    SchemaOutput<OutputSchema, BlockOutput<Routes[keyof Routes]>>,
    Ctx,
    Exit
  >;

  <
    Output = Value,
    StateSchema extends MaybeSchema = undefined,
    Session extends MaybeSchema = undefined,
    User extends MaybeSchema = undefined,
    Project extends MaybeSchema = undefined,
    SessionResources extends ResourceDefinitions = NoFields,
    UserResources extends ResourceDefinitions = NoFields,
    ProjectResources extends ResourceDefinitions = NoFields,
  >(
    this: Chained,
    factory: { readonly "~factory": "sequencer" },
    config: Declarations<Session, User, Project, SessionResources, UserResources, ProjectResources> &
      CommonConfig<
        undefined,
        undefined,
        Value,
        DeclaredContext<Session, User, Project, SessionResources, UserResources, ProjectResources, StateOf<Ctx>>
      > & {
        stateSchema?: StateSchema;
        /** Adds the steps of the inner sequencer. */
        steps?: (
          start: Sequencer<
            Value,
            Value,
            DeclaredContext<
              Session,
              User,
              Project,
              SessionResources,
              UserResources,
              ProjectResources,
              SchemaOutput<StateSchema, StateOf<Ctx>>
            >
          >,
        ) => Block<Value, Output>;
      },
  ): Sequencer<IfUndecided<Input, unknown, Input>, Output, Ctx, Exit>;
}
