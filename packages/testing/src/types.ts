import type { Flow, FoldedItem, Item, Model, RequestResult, SuspensionItem } from "@millrace/core";
import type { ActionInput, ActionName, ActionOutput } from "@millrace/core/internal";
import type { RuntimeOptions, Store } from "@millrace/server";

/** A resource's state, and its files by path. */
export interface ResourceContents {
  state: Record<string, unknown>;
  files: Record<string, string | Uint8Array>;
}

/** What a session, its user and its project hold. */
export interface Stored {
  /** The session's state. */
  state: Record<string, unknown>;
  userState: Record<string, unknown>;
  projectState: Record<string, unknown>;
  /** By name, whatever their scope. */
  resources: Record<string, ResourceContents>;
}

/**
 * What the person says: a list, used up in the order in which a request asks, or a function. Where the list has run
 * out, or the function gives `undefined`, the suspension stays open.
 */
export type Answers = readonly unknown[] | ((suspension: SuspensionItem) => unknown);

/** The options of every test. `state`, `userState`, `projectState` and `resources` are what it begins with. */
export interface TestOptions
  extends Partial<Omit<Stored, "resources">>,
    Pick<RuntimeOptions, "defaultModel" | "models" | "prices" | "limits"> {
  resources?: Record<string, Partial<ResourceContents>>;
  answers?: Answers;
  /** Takes the place of every generator's model, however the generator names its own. */
  model?: Model;
  /** Default `"test-user"`. */
  userId?: string;
  /** Default `"test-project"`. */
  projectId?: string;
  /** Default `"test-session"`. */
  sessionId?: string;
  /** By default, a new memory store. */
  store?: Store | (() => Store | Promise<Store>);
  /** The commits, counted from 1, at which the process dies and another takes over. */
  crashAt?: readonly number[];
}

/** Which action of a flow to run. */
export interface ActionOptions<Given extends Flow, Name extends ActionName<Given>> {
  /** May be left out where the flow has only one. */
  action?: Name;
  input?: NoInfer<ActionInput<Given, Name>>;
}

/** What a test can look at, and how it can go on. */
export interface TestDetails<Output, Given extends Flow> extends Stored {
  /** The request's whole log, trace included. */
  items: Item[];
  /** What a client's screen shows of the request. */
  transcript: FoldedItem[];
  /** Answers an open suspension, and runs to the next stop. */
  resume(suspensionId: string, answer: unknown): Promise<TestResult<Output, Given>>;
  /** Skips to the earliest deadline of the open suspensions, and runs to the next stop. */
  expire(): Promise<TestResult<Output, Given>>;
  /** Lets a failed request go on from its failed step. */
  retry(): Promise<TestResult<Output, Given>>;
  /** Starts another request in the same session. */
  send<Name extends ActionName<Given>>(
    options: ActionOptions<Given, Name> & { answers?: Answers },
  ): Promise<TestResult<ActionOutput<Given, Name>, Given>>;
}

/** Where a request stopped. Testing `status` narrows `output` and `error`. */
export type TestResult<Output = unknown, Given extends Flow = Flow> = RequestResult<Output> &
  TestDetails<Output, Given>;
