import type { Usage } from "@millrace/core";
import { getOwn } from "@millrace/core/internal";
import type { LanguageModelUsage } from "ai";
import type { ModelOptions } from "../options.ts";
import type { LanguageModel } from "./resolve.ts";

/** A call's usage, with its cost where the model has a price. */
export function toUsage(
  reported: LanguageModelUsage,
  { provider, modelId }: LanguageModel,
  prices: ModelOptions["prices"] = {},
): Usage | undefined {
  const { inputTokens, outputTokens, totalTokens } = reported;
  if (totalTokens === undefined) return undefined;
  const { cacheReadTokens: cachedInputTokens, cacheWriteTokens } = reported.inputTokenDetails;
  const { reasoningTokens } = reported.outputTokenDetails;
  const counts = { inputTokens, outputTokens, totalTokens, cachedInputTokens, cacheWriteTokens, reasoningTokens };
  const usage: Usage = Object.fromEntries(Object.entries(counts).filter(([, count]) => Number.isFinite(count)));
  const price = getOwn(prices, `${provider.split(".")[0]}/${modelId}`) ?? getOwn(prices, modelId);
  if (!price) return usage;
  const { cachedInputTokens: read = 0, cacheWriteTokens: written = 0 } = usage;
  const fresh = Math.max((usage.inputTokens ?? 0) - read - written, 0);
  const input =
    fresh * price.input + read * (price.cachedInput ?? price.input) + written * (price.cacheWrite ?? price.input);
  return { ...usage, cost: (input + (usage.outputTokens ?? 0) * price.output) / 1e6 };
}
