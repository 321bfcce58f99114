import type { ApiError } from "./errors.ts";
import type { ReconnectOptions } from "./options.ts";

/** Ends early, and without an error, when the signal aborts. */
export function sleep(ms: number, signal?: AbortSignal | null): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", done);
      resolve();
    };
    const timer = setTimeout(done, signal?.aborted ? 0 : ms);
    signal?.addEventListener("abort", done);
  });
}

/** The wait after so many failures in a row. Jitter keeps the clients of a restarted server from returning at once. */
export function backoff(failures: number, error?: ApiError, options: ReconnectOptions = {}): number {
  const { baseDelayMs = 250, maxDelayMs = 5000 } = options;
  const ceiling = Math.min(baseDelayMs * 2 ** Math.min(failures - 1, 30), maxDelayMs);
  return Math.max(error?.retryAfterMs ?? 0, (ceiling * (1 + Math.random())) / 2);
}
