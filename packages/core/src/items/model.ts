import type { ModelMessage, ProviderOptions } from "@ai-sdk/provider-utils";
import type { ErrorInfo } from "../errors.ts";
import type { JsonSchema } from "../schemas/json-schema.ts";
import type { ItemBase, MessageFile } from "./types.ts";

/** Tokens used. A count that no provider reported is absent, never zero. */
export interface Usage {
  inputTokens?: number;
  outputTokens?: number;
  totalTokens?: number;
  cachedInputTokens?: number;
  cacheWriteTokens?: number;
  reasoningTokens?: number;
  /** In the currency of the runtime's `prices`. */
  cost?: number;
  /** A call ended before it reported its usage, so the counts are a lower bound. */
  incomplete?: true;
}

/** One reading of a session's history. The same view of the same log always gives the same messages. */
export interface HistoryView {
  /** The session's cursor when it was read. */
  through: number;
  maxTurns: number;
  maxTokens: number;
}

/** What a generator's options gave. Every call of its tool loop starts from this. */
export interface RecordedPrompt {
  instructions?: string;
  /** What came from the log unchanged is only referred to, as a slice of a view's messages. */
  history?: (ModelMessage | { view: HistoryView; start: number; end: number })[];
  context?: string[];
  /** Absent where it is the action's user message. */
  user?: { text: string; files?: MessageFile[] };
  /** What the answer has to fit. */
  outputSchema?: JsonSchema;
}

/** A model call began. It holds only what the prompt has beyond the log so far. Trace only. */
export interface ModelStartItem extends ItemBase {
  type: "model-start";
  id: string;
  provider: string;
  modelId: string;
  /** The round of the tool loop, from 0. */
  round: number;
  /** Counts the tries of this round, over all models, from 1. */
  attempt: number;
  /** Absent where that of the step's previous call still holds. */
  prompt?: RecordedPrompt;
  /** The names of the tools on offer. Absent where those of the step's previous call still hold. */
  tools?: string[];
  /** The session-state fields that were shown. `values` has those that the log does not, such as defaults. */
  state?: { fields: string[]; values?: Record<string, unknown> };
  /** The output's schema was spelled out in the instructions. */
  schemaInPrompt?: true;
  /** The provider had rejected the prompt, so it went again without files and without the provider's own parts. */
  plain?: true;
  /** The prompt had been too long for the model, so it went again with the history from this message on. */
  historyFrom?: number;
}

/** One part of a model's answer. What another item holds is referred to by that item's `id`. */
export type ModelPart = { providerMetadata?: ProviderOptions } & (
  | {
      type: "text" | "reasoning";
      /** Absent where the part has no text. */
      id?: string;
      /** Where several parts share a message, the slice of its text that is this part's. */
      range?: [start: number, end: number];
    }
  | {
      type: "tool-call";
      id: string;
      /** The provider's own id. */
      toolCallId: string;
      /** The call could not be run, and has had its error for a result from the start. */
      refused?: true;
    }
  | { type: "tool-result"; id: string; toolCallId: string }
  | { type: "file" | "source"; id: string }
  | { type: "reasoning-file"; data: string; mediaType: string }
  | { type: "custom"; kind: `${string}.${string}` }
);

/** A model call ended. Trace only. */
export interface ModelCallItem extends ItemBase {
  type: "model-call";
  /** The `id` of its `model-start`. */
  id: string;
  provider: string;
  modelId: string;
  round: number;
  /** The answer, in the provider's order. A call with an `error` has none. */
  parts?: ModelPart[];
  /** What the model was told next, because its answer did not fit the `outputSchema`. */
  feedback?: { reason: "prose" | "invalid"; text: string };
  finishReason?: string;
  usage?: Usage;
  error?: ErrorInfo;
  /** The provider found fault with the request itself. */
  rejected?: true;
  /** What the provider says of settings that it ignored or changed. */
  warnings?: string[];
  durationMs: number;
}

/** Stands for the session's older turns in the model's history. Trace only. */
export interface SummaryItem extends ItemBase {
  type: "summary";
  text: string;
  /** It covers the requests that began at or before this sequence number. */
  through: number;
}
