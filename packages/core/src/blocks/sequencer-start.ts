import type { ResourceDefinitions } from "../flows/resource.ts";
import type { MaybeSchema, Schema, SchemaInput, SchemaOutput } from "../schemas/schema.ts";
import type { Context, Declarations, DeclaredContext, NoFields } from "./context.ts";
import type { InlineSteps, Undecided } from "./sequencer-inline.ts";
import type { Chained, ConcurrencyOptions, Condition, LoopOptions, Sequencer } from "./sequencer-types.ts";
import type { AnyBlock, Block, BlockInput, BlockOptions, BlockOutput, CommonConfig, Connector } from "./types.ts";

/** A first step's branch. A connector's parameter needs an annotation here, since nothing came before it. */
type FirstBranch<Ctx> = AnyBlock | { connector: Connector<never, unknown, Ctx>; block: AnyBlock };

type CheckedBranches<Given, Ctx> = {
  [Key in keyof Given]: Given[Key] extends { block: infer Inner }
    ? { connector: Connector<never, BlockInput<Inner>, Ctx> }
    : unknown;
};

type BranchInput<Branch> = Branch extends { connector: (value: infer Input, ctx: never) => unknown }
  ? Input
  : BlockInput<Branch>;
type BranchOutput<Branch> = BlockOutput<Branch extends { block: infer Inner } ? Inner : Branch>;

type BranchesInput<Given> = { [Key in keyof Given]: (input: BranchInput<Given[Key]>) => void }[keyof Given] extends (
  input: infer Input,
) => void
  ? Input
  : never;

interface FirstThen<Ctx> {
  <Input, Output>(this: Chained, block: Block<Input, Output>): Sequencer<Input, Output, Ctx>;
  <Input, Next, Output>(
    this: Chained,
    connector: Connector<Input, NoInfer<Next>, Ctx>,
    block: Block<Next, Output>,
  ): Sequencer<Input, Output, Ctx>;
  /** Awaiting a sequencer gives `build()`. No call can match this signature. */
  (resolve: (block: Block) => void, reject: unknown, onlyForAwait: never): void;
}

/** A sequencer with no `inputSchema` and no step yet. Its first step decides its input; see {@link Sequencer}. */
export interface SequencerStart<Ctx = Context> extends Block {
  readonly then: InlineSteps<Undecided, unknown, Ctx, never> & FirstThen<Ctx>;
  thenIf<Input, Output>(
    condition: Condition<Input, Ctx>,
    block: Block<Input, Output>,
  ): Sequencer<Input, Input | Output, Ctx>;
  thenIf<Input, Next, Output>(
    condition: Condition<Input, Ctx>,
    connector: Connector<Input, NoInfer<Next>, Ctx>,
    block: Block<Next, Output>,
  ): Sequencer<Input, Input | Output, Ctx>;
  map<Input, Output>(connector: Connector<Input, Output, Ctx>): Sequencer<Input, Output, Ctx>;
  tap<Input>(effect: Block<Input, unknown> | ((value: Input, ctx: Ctx) => unknown)): Sequencer<Input, Input, Ctx>;
  parallel<Given extends Record<string, FirstBranch<Ctx>>>(
    branches: Given & NoInfer<CheckedBranches<Given, Ctx>>,
    options?: ConcurrencyOptions,
  ): Sequencer<BranchesInput<Given>, { [Key in keyof Given]: BranchOutput<Given[Key]> }, Ctx>;
  race<Given extends Record<string, FirstBranch<Ctx>>>(
    branches: Given & NoInfer<CheckedBranches<Given, Ctx>>,
  ): Sequencer<BranchesInput<Given>, BranchOutput<Given[keyof Given]>, Ctx>;
  forEach<Element, Output>(
    block: Block<Element, Output>,
    options?: ConcurrencyOptions,
  ): Sequencer<readonly Element[], Output[], Ctx>;
  forEach<Input, Next, Output>(
    connector: Connector<Input, readonly NoInfer<Next>[], Ctx>,
    block: Block<Next, Output>,
    options?: ConcurrencyOptions,
  ): Sequencer<Input, Output[], Ctx>;
  doUntil<Input, Output>(
    condition: Condition<NoInfer<Output>, Ctx>,
    block: Block<Input, Output> & NoInfer<Block<Output, unknown>>,
    options?: LoopOptions,
  ): Sequencer<Input, Output, Ctx>;
  doUntil<Next, Output, Input = Output>(
    condition: Condition<NoInfer<Output>, Ctx>,
    connector: Connector<Input, NoInfer<Next>, Ctx>,
    block: Block<Next, Output> & NoInfer<Block<never, Input>>,
    options?: LoopOptions,
  ): Sequencer<Input, Output, Ctx>;
  doWhile<Input, Output>(
    condition: Condition<NoInfer<Input>, Ctx>,
    block: Block<Input, Output> & NoInfer<Block<Output, unknown>>,
    options?: LoopOptions,
  ): Sequencer<Input, Input | Output, Ctx>;
  doWhile<Next, Output, Input = Output>(
    condition: Condition<Input, Ctx>,
    connector: Connector<Input, NoInfer<Next>, Ctx>,
    block: Block<Next, Output> & NoInfer<Block<never, Input>>,
    options?: LoopOptions,
  ): Sequencer<Input, Input | Output, Ctx>;
  exitIf<Input>(condition: Condition<Input, Ctx>): Sequencer<Input, Input, Ctx, Input>;
  sleep(ms: number): SequencerStart<Ctx>;
  with(options: BlockOptions): SequencerStart<Ctx>;
  build(): Block;
}

/** The options of a sequencer. */
export interface SequencerConfig<InputSchema, StateSchema, Input, Ctx>
  extends CommonConfig<InputSchema, Schema, Input, Ctx> {
  /** State for one run of this sequencer, which its steps see as `ctx.sequencer`. */
  stateSchema?: StateSchema;
}

/** The type of `sequencer`. */
export interface SequencerFactory {
  <
    InputSchema extends MaybeSchema = undefined,
    StateSchema extends MaybeSchema = undefined,
    Session extends MaybeSchema = undefined,
    User extends MaybeSchema = undefined,
    Project extends MaybeSchema = undefined,
    SessionResources extends ResourceDefinitions = NoFields,
    UserResources extends ResourceDefinitions = NoFields,
    ProjectResources extends ResourceDefinitions = NoFields,
  >(
    config: Declarations<Session, User, Project, SessionResources, UserResources, ProjectResources> &
      SequencerConfig<
        InputSchema,
        StateSchema,
        SchemaOutput<InputSchema, unknown>,
        DeclaredContext<
          Session,
          User,
          Project,
          SessionResources,
          UserResources,
          ProjectResources,
          Record<string, unknown>
        >
      >,
  ): Started<
    InputSchema,
    DeclaredContext<
      Session,
      User,
      Project,
      SessionResources,
      UserResources,
      ProjectResources,
      SchemaOutput<StateSchema, Record<string, unknown>>
    >
  >;
  readonly "~factory": "sequencer";
}

type Started<InputSchema, Ctx> = InputSchema extends Schema
  ? Sequencer<SchemaInput<InputSchema, never>, SchemaOutput<InputSchema, never>, Ctx>
  : SequencerStart<Ctx>;
