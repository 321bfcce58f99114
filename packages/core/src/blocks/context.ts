import type { ModelMessage } from "@ai-sdk/provider-utils";
import type { Resource, ResourceDefinitions } from "../flows/resource.ts";
import type { MaybeSchema, Schema, SchemaOutput } from "../schemas/schema.ts";
import type { StateAccess } from "./state-access.ts";
import type { Block } from "./types.ts";

/** The state of a scope for which a block declared nothing. */
export type NoFields = Record<never, never>;

/** What a block sees of a session, a user or a project. */
export interface Scope<State = NoFields, Resources = NoFields> extends StateAccess<State> {
  readonly identity: { readonly id: string };
  /** The resources that this block declared. */
  readonly resources: {
    readonly [Name in keyof Resources]: Resource<
      Resources[Name] extends { readonly "~state"?: infer Held } ? NonNullable<Held> : NoFields
    >;
  };
}

/** How much history to give. Both limits drop the oldest first, and never split a round of a tool loop. */
export interface HistoryOptions {
  maxTurns?: number;
  /** An estimate, at about four characters a token. */
  maxTokens?: number;
}

/** What a block sees of its session. */
export interface SessionScope<State = NoFields, Resources = NoFields> extends Scope<State, Resources> {
  readonly items: {
    /** The session's earlier turns, in the AI SDK's message format. Each call in them has its result. */
    llm(options?: HistoryOptions): Promise<ModelMessage[]>;
  };
}

/** The state of the nearest enclosing sequencer that has a `stateSchema`. It lasts for one run of that sequencer. */
export interface SequencerScope<State = Record<string, unknown>> extends StateAccess<State> {
  readonly identity: { readonly id: string };
}

/** A component that is on the stream. */
export interface ComponentHandle<Data> {
  /** Replaces its data. */
  update(data: Data): void;
  /** Marks it as final. */
  done(): void;
}

/** A question for a person. */
export interface SuspendOptions<Answer> {
  prompt: string;
  answerSchema?: Schema<unknown, Answer>;
  /** Without an answer by then, the call rejects with `suspension_expired`. By default it waits for ever. */
  timeoutMs?: number;
}

/** What a block's functions get beside their input. */
export interface Context<
  Session = SessionScope,
  User = Scope,
  Project = Scope,
  SequencerState = Record<string, unknown>,
> {
  readonly session: Session;
  readonly user: User;
  readonly project: Project;
  readonly sequencer: SequencerScope<SequencerState>;
  /** Aborts on cancel, on a timeout, when a sibling fails, and when the request moves to another worker. */
  readonly signal: AbortSignal;
  /** Counted from 1. A recovery continues an attempt; only a retry starts the next. */
  readonly attempt: number;
  /** The same on every retry and recovery of this step, and unique to it. Give it to outside services. */
  readonly idempotencyKey: string;
  readonly requestId: string;
  /** Puts an assistant message on the stream and into the history. */
  emitMessage(text: string): void;
  /** Puts a line about what is going on onto the stream. */
  emitStatus(text: string): void;
  /** Puts data for a piece of UI on the stream. */
  emitComponent<Data>(name: string, data: Data): ComponentHandle<Data>;
  /** Runs a block as a recorded child. Once it has finished, it never runs again for this request. */
  run<Input, Output>(block: Block<Input, Output>, input: NoInfer<Input>): Promise<Output>;
  /** Runs a function and records its result, which later entries of this block get without running it. */
  step<Result>(name: string, work: () => Result | Promise<Result>): Promise<Result>;
  /** Pauses the request until a person answers. The block is then entered again, and this call gives the answer. */
  suspend<Answer = unknown>(options: SuspendOptions<Answer>): Promise<Answer>;
  /** A timer that outlives the process. */
  sleep(ms: number): Promise<void>;
}

/** The state and resources that a block uses. They bubble up into its flow. */
export interface Declarations<
  Session extends MaybeSchema = MaybeSchema,
  User extends MaybeSchema = MaybeSchema,
  Project extends MaybeSchema = MaybeSchema,
  SessionResources extends ResourceDefinitions = ResourceDefinitions,
  UserResources extends ResourceDefinitions = ResourceDefinitions,
  ProjectResources extends ResourceDefinitions = ResourceDefinitions,
> {
  sessionStateSchema?: Session;
  userStateSchema?: User;
  projectStateSchema?: Project;
  sessionResources?: SessionResources;
  userResources?: UserResources;
  projectResources?: ProjectResources;
}

/** The context that goes with a block's {@link Declarations}. */
export type DeclaredContext<Session, User, Project, SessionResources, UserResources, ProjectResources, SequencerState> =
  Context<
    SessionScope<SchemaOutput<Session, NoFields>, SessionResources>,
    Scope<SchemaOutput<User, NoFields>, UserResources>,
    Scope<SchemaOutput<Project, NoFields>, ProjectResources>,
    SequencerState
  >;
