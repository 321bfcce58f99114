import { type ErrorInfo, MillraceError } from "@millrace/core";

/** A call that the server refused, or that never reached it (`network_error`). A request that fails is a result. */
export class ApiError extends MillraceError {
  override readonly name: string = "ApiError";
  /** The HTTP status, where there was an answer. */
  readonly status: number | undefined;
  /** From `Retry-After`. */
  readonly retryAfterMs: number | undefined;

  constructor({ code, message, issues }: ErrorInfo, response?: Response, cause?: unknown) {
    super(code, message, { issues, cause });
    this.status = response?.status;
    this.retryAfterMs = Number(response?.headers.get("retry-after")) * 1000 || undefined;
  }
}

export function networkError(message: string, cause?: unknown): ApiError {
  return new ApiError({ code: "network_error", message }, undefined, cause);
}

/** Whether the same call may well work later. */
export function isTransient(error: unknown): boolean {
  if (!(error instanceof ApiError)) return false;
  const { status } = error;
  return status === undefined || status === 408 || status === 429 || status >= 500;
}

/** For a view, which holds errors instead of throwing them. Others come from the caller's own `headers`. */
export function toApiError(error: unknown): ApiError {
  return error instanceof ApiError ? error : networkError(String(error), error);
}
