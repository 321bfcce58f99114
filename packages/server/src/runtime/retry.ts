import { setTimeout as sleep } from "node:timers/promises";
import { type ErrorCode, MillraceError, type RetryOptions } from "@millrace/core";
import type { Frame } from "./frame.ts";

/** Failures that another attempt would only repeat, or that a person has to decide on. */
const FINAL: ReadonlySet<ErrorCode> = new Set([
  "approval_denied",
  "budget_exceeded",
  "invalid_definition",
  "invalid_input",
  "invalid_path",
  "loop_limit",
  "max_steps",
  "model_not_found",
  "nesting_limit",
  "not_serializable",
  "not_writable",
  "outcome_unknown",
  "state_mismatch",
  "too_large",
]);

/** Whether another attempt follows, after this many have failed. */
export function retries({ maxAttempts = 3, when }: RetryOptions, failed: number, error: Error): boolean {
  if (failed >= maxAttempts) return false;
  if (!when) return !(error instanceof MillraceError && FINAL.has(error.code));
  try {
    return when(error);
  } catch {
    // The step's own error is the one worth reporting.
    return false;
  }
}

/** Between half and all of a delay that doubles. */
export function retryDelay({ baseDelayMs = 200, maxDelayMs = 30_000 }: RetryOptions, failed: number): number {
  return Math.min(baseDelayMs * 2 ** Math.min(failed - 1, 64), maxDelayMs) * (0.5 + Math.random() / 2);
}

/** Waits in memory, and rejects with the frame's reason once that is aborted. */
export async function delay(frame: Frame, ms: number): Promise<void> {
  frame.assertOpen();
  if (ms > 0) await frame.until(sleep(ms, undefined, { signal: frame.signal }).catch(() => frame.assertOpen()));
}

/** Aborts the frame once it has run for this long. */
export function limitTime(frame: Frame, timeoutMs: number): void {
  const timer = setTimeout(() => {
    // It is only waiting for a person or a timer, while another branch keeps the request running.
    if (frame.idle) {
      timer.refresh();
      return;
    }
    frame.timedOut = new MillraceError("timeout", `Block "${frame.block.name}" took longer than ${timeoutMs} ms.`);
    frame.close(frame.timedOut);
  }, timeoutMs);
  frame.onClose(() => clearTimeout(timer));
}
