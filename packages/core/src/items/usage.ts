import type { Usage } from "./model.ts";

const COUNTS = [
  "inputTokens",
  "outputTokens",
  "totalTokens",
  "cachedInputTokens",
  "cacheWriteTokens",
  "reasoningTokens",
  "cost",
] as const;

/** Adds one model call to `total`, in place. A call that reported nothing makes the total incomplete. */
export function addUsage(total: Usage, call: Usage | undefined): Usage {
  if (call?.totalTokens === undefined || call.incomplete) total.incomplete = true;
  for (const count of COUNTS) if (call?.[count] !== undefined) total[count] = (total[count] ?? 0) + call[count];
  return total;
}
