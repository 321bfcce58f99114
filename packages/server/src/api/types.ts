import type {
  Block,
  Flow,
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
import type { Limits } from "../limits.ts";
import type { Logger } from "../logger.ts";

/** Who is calling. */
export interface Identity {
  userId: string;
  /** The project of the sessions that this caller starts and may open. */
  projectId?: string;
  /** Whether the caller may ask for the trace, which holds prompts, inputs, errors in full and all state. */
  trace?: boolean;
}

/** Whose session a new one is. */
export interface SessionOptions {
  flowKind: string;
  /** Default `"default"`, or that of the existing session. */
  flowId?: string;
  userId: string;
  /** Sessions without one share the project `"default"`. */
  projectId?: string;
  /** One that does not exist yet is created for this user. */
  sessionId?: string;
}

/** What to run. */
export interface StartOptions extends SessionOptions {
  action: string;
  input?: unknown;
  /** A second start by the same user with the same key gives the first one's request. */
  idempotencyKey?: string;
  /** A W3C trace context, for exporters to join. */
  traceparent?: string;
}

/** How long to wait. */
export interface WaitOptions {
  /**
   * `"stop"`, the default: until the request finishes, pauses or is blocked. `"end"`: through pauses, until it is over.
   * `"now"`: not at all.
   */
  until?: "now" | "stop" | "end";
  /** Ends the wait, never the request. A stream just ends; `result` rejects. */
  signal?: AbortSignal;
}

/** Which view of the log to read. */
export interface ViewOptions {
  /** Asks for the whole log. It counts only for an identity with `trace: true`; the runtime itself always has it. */
  trace?: boolean;
}

/** Which items to stream. */
export interface StreamOptions extends WaitOptions, ViewOptions {
  /** The last sequence number already seen. Default 0. */
  cursor?: number;
}

/** A request, from any process. Its methods reject with `not_found` where there is no such request. */
export interface RequestHandle {
  readonly requestId: string;
  /** On a handle from `request(id)`, it is `undefined` until a method has found the request. */
  readonly sessionId: string | undefined;
  /** Its session, flow, action and status. */
  summary(): Promise<RequestSummary>;
  /** Never rejects because the request failed: that is a result. */
  result(options?: WaitOptions): Promise<RequestResult>;
  /** The request's items after the cursor, with no gap and no repeat. */
  items(options?: StreamOptions): AsyncIterable<Item>;
  /** Answers a suspension. Rejects with `already_settled` for all but the first, and with `invalid_input`. */
  resume(suspensionId: string, answer: unknown): Promise<void>;
  /** Resolves once the request's last item is committed. A request that is over stays as it is. */
  cancel(): Promise<void>;
  /** Lets a failed request go on from its failed step, or tries a blocked one against the current code. */
  retry(): Promise<void>;
  /** Forks the session just before this request and runs its action there, with the same input unless given one. */
  regenerate(options?: { input?: unknown }): Promise<StartedRequest>;
}

/** A request whose session is known. */
export interface StartedRequest extends RequestHandle {
  readonly sessionId: string;
}

/** Which part of a session to show. */
export interface SnapshotOptions extends ViewOptions {
  /** The most turns. Default 50. */
  limit?: number;
  /** An `olderCursor`: gives the turns before it. */
  before?: number;
  /** Shows the session as it was at this sequence number, at a cost that grows with it. */
  cursor?: number;
}

/** A resource of a session, its user or its project. */
export interface ResourceHandle {
  snapshot(options?: { version?: number }): Promise<ResourceSnapshot>;
  readFile(path: string, options?: { version?: number }): Promise<string | Uint8Array | undefined>;
  history(): Promise<ResourceVersion[]>;
  diff(from: number, to?: number): Promise<ResourceDiff>;
}

/** A session, from any process. Its methods reject with `not_found` where there is no such session. */
export interface SessionHandle {
  readonly sessionId: string;
  summary(): Promise<SessionSummary>;
  snapshot(options?: SnapshotOptions): Promise<SessionSnapshot>;
  /** The session's items after the cursor. It stays open until the session is deleted, unless `until` says otherwise. */
  items(options?: StreamOptions): AsyncIterable<Item>;
  /** Looked up by name on the session, then on its user, then on its project. */
  resource(name: string, options?: ViewOptions): ResourceHandle;
  /** A new session with the history, state and session resources of that moment; by default, of now. */
  fork(options?: { cursor?: number }): Promise<SessionHandle>;
  /** Stops its requests, and removes its log, state, resources and cache. */
  delete(): Promise<void>;
}

/** Which page of a list to give. */
export interface PageOptions {
  userId?: string;
  /** The previous page's `nextCursor`. */
  cursor?: string;
  /** Default 50, and 1,000 at most. */
  limit?: number;
}

interface Operations<Omitted extends string> {
  /** Resolves once the request is committed. Rejects with `invalid_input`, and records nothing, for a wrong input. */
  start(options: Omit<StartOptions, Omitted>): Promise<StartedRequest>;
  request(requestId: string): RequestHandle;
  session(sessionId: string): SessionHandle;
  createSession(options: Omit<SessionOptions, Omitted> & { title?: string }): Promise<SessionHandle>;
  /** The most recently updated first. */
  listSessions(
    options?: Omit<PageOptions, Omitted> & { flowKind?: string },
  ): Promise<{ sessions: SessionSummary[]; nextCursor: string | null }>;
  /** The newest first. */
  listRequests(
    options?: Omit<PageOptions, Omitted> & { sessionId?: string; status?: RequestStatus },
  ): Promise<{ requests: RequestSummary[]; nextCursor: string | null }>;
}

/** The runtime as one client may use it: what is someone else's is `not_found`, and what is not public is left out. */
export interface Caller extends Operations<"userId" | "projectId"> {}

/** An unfinished request that some code could not carry on. */
export interface BlockedRequest extends RequestSummary {
  /** Names the step and the mismatch. */
  reason: string;
}

/** Runs flows, and reads their sessions in full. */
export interface Runtime extends Operations<never> {
  /** The registered flows. */
  readonly flows: readonly Flow[];
  /** The limits in force. */
  readonly limits: Readonly<Limits>;
  readonly logger: Logger;
  /** The same operations for a client. The HTTP API and every adapter go through this. */
  as(identity: Identity): Caller;
  /** Runs one block outside any flow, with this runtime's models. Nothing is stored, so it cannot pause. */
  run<Input, Output>(
    block: Block<Input, Output>,
    input: NoInfer<Input>,
    options?: { signal?: AbortSignal },
  ): Promise<Output>;
  /** The unfinished requests that these flows, by default the runtime's own, would block. Nothing is run. */
  check(flows?: readonly Flow[]): Promise<BlockedRequest[]>;
  /** Deletes the sessions that have been idle for this long and have no unfinished request. */
  prune(options: { olderThanMs: number }): Promise<{ deleted: number }>;
  /** Deletes a user's sessions, state, resources and cache. */
  deleteUser(userId: string): Promise<void>;
  /** Calls the listener with every item that this runtime commits, trace included. Gives a function that stops it. */
  observe(listener: (item: Item, sessionId: string) => void): () => void;
  /** Whether the store answers. */
  health(): Promise<{ ok: boolean }>;
  /** Stops taking work, hands unfinished requests over at once, ends open streams and closes the store. */
  close(): Promise<void>;
}
