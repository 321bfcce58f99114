/** One reason why a value did not fit its schema. */
export interface Issue {
  /** Where in the value, such as `["items", 0, "name"]`. Empty for the value itself. */
  path: (string | number)[];
  message: string;
}

/** The codes that Millrace raises. An application may use codes of its own beside them. */
export type ErrorCode =
  | "already_settled"
  | "approval_denied"
  | "block_failed"
  | "budget_exceeded"
  | "cancelled"
  | "closed"
  | "code_changed"
  | "crash_loop"
  | "forbidden"
  | "idempotency_conflict"
  | "internal_error"
  | "invalid_definition"
  | "invalid_input"
  | "invalid_output"
  | "invalid_path"
  | "invalid_state"
  | "loop_limit"
  | "max_steps"
  | "method_not_allowed"
  | "model_error"
  | "model_not_found"
  | "model_refused"
  | "nesting_limit"
  | "network_error"
  | "not_found"
  | "not_retryable"
  | "not_serializable"
  | "not_writable"
  | "outcome_unknown"
  | "output_truncated"
  | "session_busy"
  | "state_mismatch"
  | "store_unavailable"
  | "suspension_expired"
  | "timeout"
  | "too_deep"
  | "too_large"
  | "too_many"
  | "unauthenticated"
  | "unsupported_media_type"
  | (string & {});

/** An error as the log and the wire carry it. */
export interface ErrorInfo {
  code: ErrorCode;
  message: string;
  /** The block that failed first. */
  blockName?: string;
  issues?: Issue[];
  /** What clients are told in place of `message`. Never sent to one as a field. */
  publicMessage?: string;
  /** The thrown error's `name`, `stack` and own primitive fields. Never sent to a client. */
  detail?: Record<string, string | number | boolean>;
}

/** The optional parts of a {@link MillraceError}. */
export interface MillraceErrorOptions {
  cause?: unknown;
  issues?: Issue[];
  /** What clients are told instead, where the message is for developers alone. */
  publicMessage?: string;
}

const BRAND: unique symbol = Symbol.for("millrace.error");

/**
 * An error with a stable `code`. Thrown from a block, its code and message reach clients;
 * of any other error they learn only which block failed.
 */
export class MillraceError extends Error {
  override readonly name: string = "MillraceError";
  readonly code: ErrorCode;
  declare readonly issues?: Issue[];
  declare readonly publicMessage?: string;

  constructor(code: ErrorCode, message: string, options: MillraceErrorOptions = {}) {
    super(message, options.cause === undefined ? undefined : { cause: options.cause });
    this.code = code;
    if (options.issues) this.issues = options.issues;
    if (options.publicMessage) this.publicMessage = options.publicMessage;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** By brand, so that `instanceof` holds across two installed copies of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: for a subclass, `this` is the subclass
    if (this !== MillraceError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === "object" && value !== null && BRAND in value;
  }
}

/** For a mistake in a block, flow or option, found before anything runs. */
export function invalidDefinition(message: string): MillraceError {
  return new MillraceError("invalid_definition", message);
}
