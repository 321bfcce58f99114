import type { BlockKind } from "../blocks/types.ts";
import type { ErrorInfo, Issue } from "../errors.ts";
import type { JsonSchema } from "../schemas/json-schema.ts";
import type { ResourceChange, StateChange } from "./changes.ts";
import type { ModelCallItem, ModelStartItem, SummaryItem, Usage } from "./model.ts";

/** `blocked` means that the code changed under the request. The last three are endings. */
export type RequestStatus = "queued" | "running" | "suspended" | "blocked" | "completed" | "failed" | "cancelled";

/** Which part of the execution an item came from. Everything inside a tool is `"tool-result"`. */
export type Phase = "main" | "model" | "tool-call" | "tool-result" | "rescue";

/** The owners of stored state and resources. */
export type ScopeName = "session" | "user" | "project";

/** What every item has. */
export interface ItemBase {
  /** Increases strictly within a session. It is the cursor of every stream. */
  sequenceNumber: number;
  requestId: string;
  /** Milliseconds since the epoch. */
  at: number;
  blockName?: string;
  parentBlockName?: string;
  /** The block's position in its sequencer, or the round of the tool loop that called it. */
  stepIndex?: number;
  /** The path of block names from the action's block down, joined by `/`. */
  stepKey?: string;
  phase?: Phase;
  /** The `id` of the innermost tool call that this happened inside. */
  parentCallId?: string;
  /** Set inside a block with `visibility: "trace"`. */
  visibility?: "trace";
  /** Names the emit or write within its step, so that recovery does not make it twice. Trace only. */
  effect?: string;
}

/** A change of a request's status. */
export interface RequestItem extends ItemBase {
  type: "request";
  status: RequestStatus;
  action: string;
  /** On the request's first item. Trace only. */
  input?: unknown;
  /** The W3C trace context that the request was started under. Trace only. */
  traceparent?: string;
  output?: unknown;
  error?: ErrorInfo;
  usage?: Usage;
  /** The request goes on after its worker was lost. */
  recovered?: true;
  /** The request goes on after `retry()`. */
  retried?: true;
}

/** An image or a document in a message. */
export interface MessageFile {
  /** Bytes, a `data:` URL or base64 text. */
  data: Uint8Array | string;
  mediaType: string;
  filename?: string;
}

interface TextItem extends ItemBase {
  id: string;
  role: "user" | "assistant";
  text: string;
  /** `"streaming"` occurs only in a fold, for a text whose deltas are still arriving. */
  status: "completed" | "incomplete" | "streaming";
}

/** A whole message. It replaces the deltas that have its `id`. */
export interface MessageItem extends TextItem {
  type: "message";
  files?: MessageFile[];
  /** `"json"` where the text is a generator's structured output, which may be read before it is whole. */
  format?: "json";
}

/** A model's reasoning. It replaces the deltas that have its `id`. */
export interface ReasoningItem extends TextItem {
  type: "reasoning";
}

/** More text for the message or the reasoning with this `id`. */
export interface DeltaItem extends ItemBase {
  type: "text-delta" | "reasoning-delta";
  id: string;
  text: string;
  format?: "json";
}

/** A model asked for a tool. The `id` is Millrace's own, never the provider's. */
export interface ToolCallItem extends ItemBase {
  type: "tool-call";
  id: string;
  toolName: string;
  input: unknown;
  providerExecuted?: true;
}

/** The outcome of the tool call with this `id`. */
export interface ToolResultItem extends ItemBase {
  type: "tool-result";
  id: string;
  toolName: string;
  output?: unknown;
  error?: ErrorInfo;
  providerExecuted?: true;
}

/** Data for a piece of UI. A later item with the same `id` replaces it. */
export interface ComponentItem extends ItemBase {
  type: "component";
  id: string;
  component: string;
  data: unknown;
  done: boolean;
}

/** A line about what is going on. */
export interface StatusItem extends ItemBase {
  type: "status";
  id: string;
  text: string;
}

/** A citation from a model. */
export interface SourceItem extends ItemBase {
  type: "source";
  id: string;
  url?: string;
  title?: string;
  mediaType?: string;
  filename?: string;
}

/** A write to a scope's state. Clients get it only for exposed fields. */
export interface StateItem extends ItemBase {
  type: "state";
  scope: ScopeName | "sequencer";
  /** The step key of the sequencer that holds the state. */
  owner?: string;
  change: StateChange;
}

/** A new version of a resource. Clients get it only for exposed resources. */
export interface ResourceItem extends ItemBase {
  type: "resource";
  scope: ScopeName;
  name: string;
  version: number;
  change: ResourceChange;
}

/** How a suspension ended. `"withdrawn"` means that its step or its request ended first. */
export type SuspensionOutcome = "answered" | "expired" | "withdrawn";

/** The request waits for a person or a time. */
export interface SuspensionItem extends ItemBase {
  type: "suspension";
  id: string;
  kind: "approval" | "question" | "interrupted" | "timer";
  prompt: string;
  /** The input of the block that is waiting to be approved. */
  input?: unknown;
  answerSchema?: JsonSchema;
  /** When a timer fires, or a question expires. */
  expiresAt?: number;
  /** Why the previous answer was refused, where the question is asked again. */
  issues?: Issue[];
  /** Only in a fold, once it is settled. */
  outcome?: SuspensionOutcome;
  /** Only in a fold, once it is answered. */
  answer?: unknown;
}

/** Settles the suspension with this `id`. */
export interface ResumptionItem extends ItemBase {
  type: "resumption";
  id: string;
  outcome: SuspensionOutcome;
  answer?: unknown;
}

/** The answer to a suspension of the kind `"approval"`. */
export interface Approval<Input = unknown> {
  approved: boolean;
  /** Replaces the block's input. */
  input?: Input;
  /** Told to the model after a denial. */
  reason?: string;
}

/** Takes back what a failed attempt emitted. */
export interface RetractionItem extends ItemBase {
  type: "retraction";
  ids: string[];
}

/** An attempt of a step began. Trace only. */
export interface BlockStartItem extends ItemBase {
  type: "block-start";
  /** `"step"` is a function given to `ctx.step`. */
  kind: BlockKind | "step";
  input?: unknown;
  /** Counted from 1, and left out on the first. */
  attempt?: number;
}

/** An attempt of a step ended. A step that was aborted from outside has none. Trace only. */
export interface BlockEndItem extends ItemBase {
  type: "block-end";
  output?: unknown;
  error?: ErrorInfo;
  durationMs: number;
  /** Another attempt follows. */
  willRetry?: true;
  /** The output came from the cache. */
  cached?: true;
  /** The output schema changed the value into one that it would not take again. */
  transformed?: true;
}

/** What a connector, a condition or a `select` returned. Trace only. */
export interface DecisionItem extends ItemBase {
  type: "decision";
  name: string;
  /** The verdict of a condition, or the key that was chosen. */
  result?: boolean | string;
  /** The value that the sequencer goes on with. */
  value?: unknown;
}

/** One entry of a session's log. New types may be added, so ignore those that you do not know. */
export type Item =
  | RequestItem
  | MessageItem
  | ReasoningItem
  | DeltaItem
  | ToolCallItem
  | ToolResultItem
  | ComponentItem
  | StatusItem
  | SourceItem
  | StateItem
  | ResourceItem
  | SuspensionItem
  | ResumptionItem
  | RetractionItem
  | BlockStartItem
  | BlockEndItem
  | DecisionItem
  | ModelStartItem
  | ModelCallItem
  | SummaryItem;

/** The `type` of an item. */
export type ItemType = Item["type"];
