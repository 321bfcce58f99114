import { type ErrorInfo, type Issue, MillraceError } from "@millrace/core";
import { formatIssues, formatPath } from "@millrace/core/internal";

/** Errors can quote whole documents. */
const MAX_TEXT = 16_384;

const clip = (text: string): string => (text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text);

function textOf(value: unknown): string {
  try {
    const { message } = (value ?? {}) as { message?: unknown };
    if (typeof message === "string") return message;
    return typeof value === "object" ? JSON.stringify(value) : String(value);
  } catch {
    return "A value that cannot be shown was thrown.";
  }
}

export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(textOf(thrown), { cause: thrown });
}

/** No step's fault, so it is never recorded, retried or rescued: the request goes on from the log once the store is back. */
export function isStoreFailure(error: unknown): boolean {
  return error instanceof MillraceError && error.code === "store_unavailable";
}

function detailOf(error: Error): NonNullable<ErrorInfo["detail"]> {
  const { name, stack, cause } = error;
  const fields = Object.entries({ ...error, name, stack, cause: cause === undefined ? undefined : textOf(cause) });
  return Object.fromEntries(
    fields.flatMap(([key, value]: [string, unknown]): [string, string | number | boolean][] => {
      if (typeof value === "string") return [[key, clip(value)]];
      return typeof value === "number" || typeof value === "boolean" ? [[key, value]] : [];
    }),
  );
}

/** An error as the log keeps it. Only a `MillraceError` was written for clients to read. */
export function describeError(error: Error, blockName?: string): ErrorInfo {
  const message = clip(textOf(error));
  const named = blockName === undefined ? {} : { blockName };
  if (!(error instanceof MillraceError)) {
    const publicMessage = blockName === undefined ? "The request failed." : `Block "${blockName}" failed.`;
    return { code: "block_failed", message, ...named, publicMessage, detail: detailOf(error) };
  }
  const { code, issues, publicMessage } = error;
  return { code, message, ...named, ...(issues && { issues }), ...(publicMessage !== undefined && { publicMessage }) };
}

/** The nearest thing to the error that was thrown: its class is lost, and its name and plain fields are kept. */
export function reviveError({ code, message, issues, publicMessage, detail }: ErrorInfo): Error {
  if (!detail) return new MillraceError(code, message, { issues, publicMessage });
  const error = new Error(message);
  for (const [key, value] of Object.entries(detail)) {
    Object.defineProperty(error, key, {
      value,
      writable: true,
      configurable: true,
      enumerable: key !== "name" && key !== "stack",
    });
  }
  return error;
}

/** Keeps an error's description as it travels up, so that it goes on naming the block that failed first. */
export class Failures {
  readonly #infos = new WeakMap<Error, ErrorInfo>();

  describe(error: Error, blockName?: string): ErrorInfo {
    const info = this.#infos.get(error) ?? describeError(error, blockName);
    this.#infos.set(error, info);
    return info;
  }

  revive(info: ErrorInfo): Error {
    const error = reviveError(info);
    this.#infos.set(error, info);
    return error;
  }
}

/** The top-level fields at fault. A validator's message may quote the value, so this is all that clients learn. */
export function wrongFields(issues: Issue[]): string {
  return [...new Set(issues.map(({ path }) => formatPath(path.slice(0, 1))))].filter(Boolean).join(", ");
}

export function invalidValue(side: "input" | "output", blockName: string, issues: Issue[]): MillraceError {
  const summary = `The ${side} of block "${blockName}" is invalid`;
  const fields = wrongFields(issues);
  return new MillraceError(`invalid_${side}`, `${summary}: ${formatIssues(issues)}`, {
    issues,
    publicMessage: fields ? `${summary} at: ${fields}.` : `${summary}.`,
  });
}

/** Says which block made a value that the log cannot take. Other errors pass unchanged. */
export function naming(error: unknown, what: string): unknown {
  if (!(error instanceof MillraceError) || (error.code !== "not_serializable" && error.code !== "too_large"))
    return error;
  return new MillraceError(error.code, `${what}: ${error.message}`, { cause: error });
}
