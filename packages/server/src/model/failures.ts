import { MillraceError, type RetryOptions } from "@millrace/core";
import { toError } from "../runtime/errors.ts";
import { retries, retryDelay } from "../runtime/retry.ts";

/** What the AI SDK's errors may say of themselves. */
export type ProviderError = Error & {
  isRetryable?: boolean;
  statusCode?: number;
  responseHeaders?: Record<string, string>;
};

/** A provider that asks for a longer wait than this, and than `maxDelayMs`, is not waited for. */
const PATIENCE_MS = 60_000;

/** For a stream that broke, which is worth another try whatever its cause says. */
export function brokenStream(message: string, cause?: unknown): ProviderError {
  return Object.assign(new Error(message, { cause }), { isRetryable: true });
}

/** Whether the provider found fault with what it was sent, rather than with the key, the account or itself. */
export function isRejection({ name, statusCode, isRetryable }: ProviderError): boolean {
  return (
    name === "AI_UnsupportedFunctionalityError" || (!isRetryable && [400, 404, 413, 415, 422].includes(statusCode ?? 0))
  );
}

/** Providers have no common code for a prompt that does not fit the model's window. */
export function isTooLong({ statusCode, message }: ProviderError): boolean {
  const said =
    /context.(length|window|size|limit)|(prompt|input) is too long|too many (input )?tokens|input token count/i;
  return statusCode === 413 || said.test(message);
}

function askedDelay({ responseHeaders = {} }: ProviderError): number | undefined {
  const { "retry-after-ms": milliseconds, "retry-after": after = "" } = responseHeaders;
  const readings = [
    Number(milliseconds || Number.NaN),
    Number(after || Number.NaN) * 1000,
    Date.parse(after) - Date.now(),
  ];
  return readings.find((reading) => !Number.isNaN(reading));
}

/** How long to wait before the same model is tried again, or `undefined` where it is not. */
export function nextDelay(retry: RetryOptions | undefined, failed: number, error: ProviderError): number | undefined {
  // An error that says nothing of itself is tried again only where the generator asks for retries.
  if (!retry?.when && !(error.isRetryable ?? retry)) return undefined;
  if (!retries(retry ?? {}, failed, error)) return undefined;
  const asked = askedDelay(error) ?? 0;
  if (asked > Math.max(retry?.maxDelayMs ?? 0, PATIENCE_MS)) return undefined;
  return Math.max(asked, retryDelay(retry ?? {}, failed));
}

/** A provider's message can quote the prompt or a part of the key, so clients get only the status. */
export function toModelError(thrown: unknown, modelId: string, blockName: string): MillraceError {
  if (thrown instanceof MillraceError) return thrown;
  const error: ProviderError = toError(thrown);
  const status = error.statusCode !== undefined && error.statusCode >= 400 ? ` with status ${error.statusCode}` : "";
  const code = error.name === "AI_LoadAPIKeyError" ? "model_not_found" : "model_error";
  return new MillraceError(code, `Model "${modelId}" failed${status}: ${error.message}`, {
    cause: error,
    publicMessage: `The model of block "${blockName}" failed${status}.`,
  });
}
