import type { RequestStatus } from "./types.ts";

/** Whether a worker has the request, or is about to. */
export function isActive(status: RequestStatus): boolean {
  return status === "queued" || status === "running";
}

/** Whether the request is over. Only `retry()` brings a failed one back. */
export function isEnded(status: RequestStatus): boolean {
  return status === "completed" || status === "failed" || status === "cancelled";
}
