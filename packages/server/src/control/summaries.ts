import type { RequestSummary } from "@millrace/core";

/** A request's record without what only the runtime needs. */
export function summaryOf({
  requestId,
  sessionId,
  userId,
  flowKind,
  action,
  status,
  createdAt,
  updatedAt,
}: RequestSummary): RequestSummary {
  return { requestId, sessionId, userId, flowKind, action, status, createdAt, updatedAt };
}
