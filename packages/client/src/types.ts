import type {
  Flow,
  FlowDescription,
  InferFlow,
  Item,
  RequestResult,
  RequestStatus,
  RequestSummary,
  ResourceDiff,
  ResourceSnapshot,
  ResourceVersion,
  SessionSnapshot,
  SessionSummary,
} from "@millrace/core";
import type { ActionInput, ActionName, ActionOutput, FlowSummary } from "@millrace/core/internal";
import type { ResourceOptions, ResourceView, SessionListWatcher, SessionWatcher, Watcher } from "./watch/types.ts";

export type { ActionInput, ActionName, ActionOutput, FlowSummary };

type Loose<Given, Fallback> = object extends Given ? (keyof Given extends never ? Fallback : Given) : Given;

/** The session state that a flow exposes. */
export type ExposedState<F extends Flow> = Loose<InferFlow<F>["state"], Record<string, unknown>>;
/** The names of a flow's exposed session resources. Those of its user and project are not typed, and are allowed too. */
export type ResourceName<F extends Flow> = (keyof InferFlow<F>["resources"] & string) | (string & {});
/** The state of an exposed resource. */
export type ResourceState<F extends Flow, Name> = Name extends keyof InferFlow<F>["resources"]
  ? InferFlow<F>["resources"][Name]
  : Record<string, unknown>;
/** An input, which may be left out where the action needs none, and what follows it. */
export type InputThen<Input, Rest extends unknown[] = []> = undefined extends Input
  ? [input?: Input, ...rest: Partial<Rest>]
  : [input: Input, ...rest: Partial<Rest>];

/** A request that the server has recorded. */
export interface Started {
  requestId: string;
  sessionId: string;
}

/** Ends the call or the wait, never the request. */
export interface CallOptions {
  signal?: AbortSignal;
}

/** Where and how to start an action. */
export interface SendOptions extends CallOptions {
  /** By default a new session. One that does not exist yet is created. */
  sessionId?: string;
  /** A second start with the same key gives the first one's request. By default, each call has a key of its own. */
  idempotencyKey?: string;
}

/** Options of every read. */
export interface ReadOptions extends CallOptions {
  /** Overrides the client's `trace`. */
  trace?: boolean;
}

/** Which items to stream. Aborting ends the stream without an error. */
export interface StreamOptions extends ReadOptions {
  /** The last sequence number already seen. */
  cursor?: number;
  /** `"now"`: once caught up. `"stop"`, a request's default: when it finishes or pauses. `"end"`: through pauses. */
  until?: "now" | "stop" | "end";
}

/** Which page of a list to give. */
export interface PageOptions extends CallOptions {
  /** The previous page's `nextCursor`. */
  cursor?: string;
  /** Default 50. */
  limit?: number;
}

/** Which part of a session to show. */
export interface SnapshotOptions extends ReadOptions {
  /** The most turns. Default 50. */
  limit?: number;
  /** An `olderCursor`: gives the turns before it. */
  before?: number;
  /** Shows the session as it was at this sequence number. */
  cursor?: number;
}

/** The caller's sessions. */
export interface Sessions<F extends Flow> {
  create(options?: CallOptions & { sessionId?: string; title?: string }): Promise<SessionSummary>;
  /** Those of the client's flow, the most recently updated first. */
  list(options?: PageOptions): Promise<{ sessions: SessionSummary[]; nextCursor: string | null }>;
  get(sessionId: string, options?: SnapshotOptions): Promise<SessionSnapshot<ExposedState<F>>>;
  /** A new session with the history, state and session resources of that moment; by default, of now. */
  fork(sessionId: string, options?: CallOptions & { cursor?: number }): Promise<SessionSummary>;
  delete(sessionId: string, options?: CallOptions): Promise<void>;
}

/** The caller's requests. */
export interface Requests {
  /** The result so far, without waiting. */
  get(requestId: string, options?: CallOptions): Promise<RequestResult>;
  /** The newest first. */
  list(
    options?: PageOptions & { sessionId?: string; status?: RequestStatus },
  ): Promise<{ requests: RequestSummary[]; nextCursor: string | null }>;
}

/** An exposed resource of one session. */
export interface ResourceClient<State> {
  snapshot(options?: ReadOptions & { version?: number }): Promise<ResourceSnapshot<State>>;
  /** Text or bytes, whichever was written. A missing file rejects with `not_found`. */
  readFile(path: string, options?: ReadOptions & { version?: number }): Promise<string | Uint8Array>;
  /** The journal, oldest first. */
  history(options?: ReadOptions): Promise<ResourceVersion[]>;
  /** By default, `to` is the latest version. */
  diff(from: number, to?: number, options?: ReadOptions): Promise<ResourceDiff>;
}

/** A flow's API. Calls reject with `ApiError`. */
export interface Client<F extends Flow = Flow> {
  /** Resolves once the request is recorded, before it has run. */
  sendAction<Name extends ActionName<F>>(
    action: Name,
    ...rest: InputThen<ActionInput<F, Name>, [options: SendOptions]>
  ): Promise<Started>;
  /** Starts an action and waits until it finishes or pauses. A failure is a result, not a rejection. */
  run<Name extends ActionName<F>>(
    action: Name,
    ...rest: InputThen<ActionInput<F, Name>, [options: SendOptions]>
  ): Promise<RequestResult<ActionOutput<F, Name>>>;
  /** Waits until a request finishes or pauses, or with `until: "end"` until it is over. */
  result(requestId: string, options?: CallOptions & { until?: "stop" | "end" }): Promise<RequestResult>;
  /** A request's items, with no gap and no repeat. It reconnects by itself, and throws rather than end early. */
  streamRequest(requestId: string, options?: StreamOptions): AsyncGenerator<Item, void>;
  /** The same for a whole session. It stays open until the session is deleted, or with `until: "now"` caught up. */
  streamSession(sessionId: string, options?: StreamOptions & { until?: "now" }): AsyncGenerator<Item, void>;
  /** Answers a suspension. Rejects with `already_settled` for all but the first answer. */
  resume(requestId: string, suspensionId: string, answer: unknown): Promise<RequestResult>;
  cancel(requestId: string): Promise<RequestResult>;
  /** Lets a failed request go on from its failed step. */
  retry(requestId: string): Promise<RequestResult>;
  /** Runs a request again, in a fork of its session from just before it. With an `input`, that edits the message. */
  regenerate(requestId: string, options?: CallOptions & { input?: ActionInput<F, ActionName<F>> }): Promise<Started>;
  sessions: Sessions<F>;
  requests: Requests;
  flows: {
    list(options?: CallOptions): Promise<FlowSummary[]>;
    /** With their blocks and state. Rejects with `forbidden` unless the identity may have the trace. */
    describe(options?: CallOptions): Promise<FlowDescription[]>;
  };
  resource<Name extends ResourceName<F>>(sessionId: string, name: Name): ResourceClient<ResourceState<F, Name>>;
  /** Follows a session until closed. All the watchers of one session share one connection. */
  watchSession(sessionId: string): SessionWatcher<ExposedState<F>>;
  /** Follows the list of sessions. It is read again whenever this client changes one. */
  watchSessions(): SessionListWatcher;
  /** Follows a resource through its session's connection, or holds it at a version. */
  watchResource<Name extends ResourceName<F>>(
    sessionId: string,
    name: Name,
    options?: ResourceOptions,
  ): Watcher<ResourceView<ResourceState<F, Name>>>;
}
