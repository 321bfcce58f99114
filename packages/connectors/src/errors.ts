import { MillraceError } from "@millrace/core";

/** The codes of the errors that this package raises itself. */
export type ErrorCode =
  | "connector_cycle"
  | "connector_async"
  | "connector_unsettled"
  | "invalid_connector"
  | "invalid_connection"
  | "invalid_task"
  | "executor_closed"
  | "worker_failed";

/** These messages name classes and files, so a flow's clients get the code without them. */
export function failure(code: ErrorCode, message: string, cause?: unknown): Error {
  return new MillraceError(code, message, { cause, publicMessage: "A processing network failed." });
}
