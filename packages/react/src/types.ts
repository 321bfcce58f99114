import type {
  ActionInput,
  ActionName,
  ActionOutput,
  Client,
  ExposedState,
  InputThen,
  ResourceName,
  ResourceOptions,
  ResourceState,
  ResourceView,
  SendOptions,
  SessionListView,
  SessionView,
  Started,
} from "@millrace/client";
import type { ErrorInfo, Flow, SessionSummary, SuspensionItem } from "@millrace/core";

type Send<Input> = InputThen<Input, [options: Omit<SendOptions, "sessionId">]>;

/** The current session. A call that fails sets `error` and rejects; ignoring its promise is safe. */
export interface UseSession<F extends Flow = Flow> extends Omit<SessionView<ExposedState<F>>, "error"> {
  /** Absent until the first action has started a session. */
  sessionId: string | undefined;
  /** Whether a request is on its way, queued or running. */
  isBusy: boolean;
  /** Why the latest call failed, or the connection was refused, or the latest request failed or is blocked. */
  error: ErrorInfo | undefined;
  sendAction<Name extends ActionName<F>>(action: Name, ...rest: Send<ActionInput<F, Name>>): Promise<Started>;
  /** Stops whatever runs or is queued; failing that, whatever is paused. */
  cancel(): Promise<void>;
  /** Lets a failed request go on from its failed step. */
  retry(requestId: string): Promise<void>;
  /** Runs a request again in a fork, and goes there. With an `input`, that edits the message. */
  regenerate(requestId: string, options?: { input?: ActionInput<F, ActionName<F>> }): Promise<Started>;
  /** Copies the session up to a cursor, and goes there. */
  fork(options?: { cursor?: number }): Promise<SessionSummary>;
  /** Puts the next page of older turns in front of `items`. */
  loadOlder(): Promise<void>;
}

/** One action, and the latest request that this hook sent in the current session. */
export interface UseAction<Input, Output> {
  send(...rest: Send<Input>): Promise<Started>;
  requestId: string | undefined;
  /** `"failed"` also where the server refused to start it. */
  status: SessionView["status"];
  /** Whether it is on its way, queued or running. */
  isBusy: boolean;
  output: Output | undefined;
  error: ErrorInfo | undefined;
}

/** What the current session is waiting for a person to answer. */
export interface UseSuspensions {
  suspensions: SuspensionItem[];
  /** Answers a question. */
  resume(suspensionId: string, answer: unknown): Promise<void>;
  /** An `input` replaces the block's own. */
  approve(suspensionId: string, options?: { input?: unknown }): Promise<void>;
  /** The model is told the `reason`. */
  deny(suspensionId: string, options?: { reason?: string }): Promise<void>;
}

/** The user's sessions of this flow. */
export interface UseSessions extends SessionListView {
  /** The current session. */
  sessionId: string | undefined;
  /** Goes to a session, or with `undefined` to a blank one that the next action starts. */
  select(sessionId: string | undefined): void;
  /** Creates an empty session, and goes there. */
  create(options?: { title?: string }): Promise<SessionSummary>;
  /** Deletes a session, and leaves it if it is the current one. */
  remove(sessionId: string): Promise<void>;
  loadMore(): Promise<void>;
  /** Reads the list again, for changes that were made elsewhere. */
  refresh(): Promise<void>;
}

/** The hooks, with the types of one flow. */
export interface FlowHooks<F extends Flow> {
  /** The current session, live, and what can be done in it. */
  useSession(): UseSession<F>;
  /** One action, with the status and output of what it last sent. Deltas do not render it. */
  useAction<Name extends ActionName<F>>(action: Name): UseAction<ActionInput<F, Name>, ActionOutput<F, Name>>;
  /** The exposed session state, live. It is empty until there is a session and it has loaded. */
  useSessionState(): Partial<ExposedState<F>>;
  /** An exposed resource, live or at a version: its state, its files, its journal, and the content of one file. */
  useResource<Name extends ResourceName<F>>(
    name: Name,
    options?: ResourceOptions,
  ): ResourceView<ResourceState<F, Name>>;
  /** The open approvals and questions, and the ways to answer them. */
  useSuspensions(): UseSuspensions;
  /** The list of sessions, and the way from one to another. */
  useSessions(): UseSessions;
  /** The provider's client, for what the hooks do not cover. */
  useClient(): Client<F>;
}
