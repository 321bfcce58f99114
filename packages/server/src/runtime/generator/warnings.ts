import type { CallWarning } from "ai";
import type { Logger } from "../../logger.ts";
import type { LanguageModel } from "../../model/resolve.ts";

const MAX_LOGGED = 1000;
const logged = new WeakMap<Logger, Set<string>>();

function describe(warning: CallWarning): string {
  if (warning.type === "other") return warning.message;
  if (warning.type === "deprecated") return `${warning.setting} is deprecated. ${warning.message}`;
  const what = warning.type === "unsupported" ? "is not supported" : "runs in a compatibility mode";
  return `${warning.feature} ${what}.${warning.details ? ` ${warning.details}` : ""}`;
}

/** Gives the warnings in full for the trace. Their text can quote the prompt, so the logger only hears of each, once. */
export function describeWarnings(
  warnings: CallWarning[],
  { provider, modelId }: LanguageModel,
  logger: Logger,
): string[] | undefined {
  if (warnings.length === 0) return undefined;
  const seen = logged.get(logger) ?? new Set();
  logged.set(logger, seen);
  for (const warning of warnings) {
    const about = "feature" in warning ? warning.feature : "setting" in warning ? warning.setting : undefined;
    const key = `${provider} ${modelId} ${warning.type} ${about}`;
    if (seen.has(key) || seen.size >= MAX_LOGGED) continue;
    seen.add(key);
    logger.warn("A provider gave a warning. Its text is on the model-call item.", {
      provider,
      modelId,
      type: warning.type,
      about,
    });
  }
  return warnings.map(describe);
}
