import type { Definition } from "../blocks/definition.ts";
import type { UserContent } from "../blocks/generator-options.ts";
import type { AnyBlock, BlockInput, BlockOutput } from "../blocks/types.ts";
import type { ScopeName } from "../items/types.ts";
import type { MergedScope, ScopeConfig } from "./bubble.ts";

/** What a second request in a busy session does. A paused request does not make a session busy. */
export type Concurrency = "queue" | "reject" | "interrupt" | "parallel";

/** Where the block takes any input, an unannotated function gets `{ message }`, and an annotated one what it says. */
type UserMessageOf<Input> = unknown extends Input
  ? ((input: { message: string }) => UserContent) | CallableFunction
  : (input: Input) => UserContent;

/** An entry point of a flow. */
export interface Action<Given = AnyBlock> {
  block: Given;
  /** What the user said, for the transcript and the model's history. */
  userMessage?: NoInfer<UserMessageOf<BlockInput<Given>>>;
  /** By default, a new user message cancels this action's earlier requests that wait on a person. */
  supersede?: boolean;
}

/** Starts an action by the clock. */
export interface Schedule<ActionName = string, Input = unknown> {
  /** Five fields, from minute to day of the week, or six with the second first. */
  cron: string;
  /** An IANA name. Default `"UTC"`. */
  timezone?: string;
  action: ActionName;
  input?: Input;
  userId: string;
  projectId?: string;
  /** By default, each firing gets a new session. */
  sessionId?: string;
}

/** The options of a flow. */
export interface FlowConfig<Blocks, StateSchema, Resources, Exposed> {
  /** Names the flow in URLs and in the store. */
  kind: string;
  description?: string;
  actions: { [Name in keyof Blocks]: Action<Blocks[Name]> };
  session?: ScopeConfig<StateSchema, Resources, Exposed> & {
    /** Default `"queue"`. */
    concurrency?: Concurrency;
  };
  user?: ScopeConfig;
  project?: ScopeConfig;
  schedules?: Record<
    string,
    NoInfer<{ [Name in keyof Blocks]: Schedule<Name, BlockInput<Blocks[Name]>> }[keyof Blocks]>
  >;
}

/** What clients infer from a flow. */
export interface FlowTypes {
  actions: Record<string, { input: unknown; output: unknown }>;
  /** The exposed session state. */
  state: object;
  /** The state of each exposed session resource. */
  resources: object;
}

/** A flow: its actions, with the state and resources that they use. */
export interface Flow<Types extends FlowTypes = FlowTypes> {
  /** A named instance of the same flow. */
  (options: { id: string }): Flow<Types>;
  readonly kind: string;
  readonly id: string;
  /** Carries the types; absent at run time. */
  readonly "~types"?: Types;
  /** What the runtime interprets. Not part of the API. */
  readonly "~flow": unknown;
}

/** The {@link FlowTypes} of a flow. */
export type InferFlow<Given extends Flow> = NonNullable<Given["~types"]>;

/** The names of a flow's actions. */
export type ActionName<F extends Flow> = keyof InferFlow<F>["actions"] & string;
/** What an action takes. */
export type ActionInput<F extends Flow, Name extends ActionName<F>> = InferFlow<F>["actions"][Name]["input"];
/** What an action gives. */
export type ActionOutput<F extends Flow, Name extends ActionName<F>> = InferFlow<F>["actions"][Name]["output"];

/** The {@link FlowTypes} that `defineFlow` infers. Declaration files need to name it. */
export interface TypesOf<Blocks, State, Resources, Exposed extends string> {
  actions: { [Name in keyof Blocks & string]: { input: BlockInput<Blocks[Name]>; output: BlockOutput<Blocks[Name]> } };
  /** A field that only a block declares is `unknown`: repeat it in the flow's `stateSchema` to type it. */
  state: { [Key in Exclude<Exposed, keyof Resources>]: Key extends keyof State ? State[Key] : unknown };
  resources: {
    [Name in Exclude<Exposed, keyof State>]: Name extends keyof Resources
      ? Resources[Name] extends { readonly "~state"?: infer Held }
        ? NonNullable<Held>
        : never
      : Record<string, unknown>;
  };
}

export interface ActionDefinition {
  block: Definition;
  userMessage?: (input: unknown) => UserContent;
  supersede: boolean;
}

/** A flow as the runtime reads it. */
export interface FlowDefinition {
  kind: string;
  id: string;
  description?: string;
  actions: ReadonlyMap<string, ActionDefinition>;
  scopes: Readonly<Record<ScopeName, MergedScope>>;
  concurrency: Concurrency;
  schedules: ReadonlyMap<string, Schedule>;
}
