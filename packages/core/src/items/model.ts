import type { ModelMessage } from "@ai-sdk/provider-utils";
import type { ErrorInfo } from "../errors.ts";
import type { ItemBase } from "./types.ts";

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

/** A model call began. It holds only what the prompt has beyond the log so far. Trace only. */
export interface ModelStartItem extends ItemBase {
  type: "model-start";
  id: string;
  provider: string;
  modelId: string;
  /** The round of the tool loop, from 0. */
  round: number;
  attempt: number;
  instructions?: string;
  messages?: ModelMessage[];
}

/** A model call ended. Trace only. */
export interface ModelCallItem extends ItemBase {
  type: "model-call";
  /** The `id` of its `model-start`. */
  id: string;
  provider: string;
  modelId: string;
  round: number;
  finishReason?: string;
  usage?: Usage;
  error?: ErrorInfo;
  durationMs: number;
}

/** Stands for the session's older turns in the model's history. Trace only. */
export interface SummaryItem extends ItemBase {
  type: "summary";
  text: string;
  /** It covers the requests that began at or before this sequence number. */
  through: number;
}
