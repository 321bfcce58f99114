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

/** For a call that got no answer, or one that is not Millrace's. */
export function networkError(url: string, response?: Response, cause?: unknown): ApiError {
  const message = `The call to ${url} failed (${response?.status ?? "no whole answer"}). Check baseUrl, cors and the network.`;
  return new ApiError({ code: "network_error", message }, response, cause);
}

/** Whether the same call may well work later. With no status, there was no answer. */
export function isTransient(error: unknown): boolean {
  const { status = 503 } = error as ApiError;
  return error instanceof ApiError && (status === 408 || status === 429 || status >= 500);
}
