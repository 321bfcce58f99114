import { type ErrorInfo, MillraceError, serialize } from "@millrace/core";
import { isPlainObject } from "@millrace/core/internal";
import { errorFields, type Logger } from "../logger.ts";

/** Every answer is one user's and may hold a model's text, so it is neither kept nor taken for another type. */
export const PRIVATE_HEADERS = { "cache-control": "no-store", "x-content-type-options": "nosniff" } as const;

/** Any other code, an application's own included, blames the request: 400. */
const STATUSES = new Map<string, number>([
  ["unauthenticated", 401],
  ["forbidden", 403],
  ["not_found", 404],
  ["method_not_allowed", 405],
  ["already_settled", 409],
  ["code_changed", 409],
  ["idempotency_conflict", 409],
  ["not_retryable", 409],
  ["session_busy", 409],
  ["state_mismatch", 409],
  ["suspension_expired", 409],
  ["too_large", 413],
  ["unsupported_media_type", 415],
  ["too_many", 429],
  ["internal_error", 500],
  ["invalid_definition", 500],
  ["closed", 503],
  ["store_unavailable", 503],
]);

/** These hold users' values, in which `undefined` is data. */
const OPAQUE = new Set(["output", "input", "data", "answer", "state", "userState", "projectState", "change"]);

/** The codec would tag an optional field of ours that is `undefined`, and plain JSON readers would trip over it. */
export function withoutAbsent(value: unknown, depth: number): unknown {
  if (Array.isArray(value)) return value.map((entry) => withoutAbsent(entry, depth));
  if (depth === 0 || !isPlainObject(value)) return value;
  const present = Object.entries(value).filter(([, field]) => field !== undefined);
  return Object.fromEntries(
    present.map(([key, field]) => [key, OPAQUE.has(key) ? field : withoutAbsent(field, depth - 1)]),
  );
}

const UNDEFINED = serialize(undefined);

/** The codec's JSON of a view, an item, or a list of those. */
export function toWire(value: unknown): string {
  const text = serialize(value);
  return text.includes(UNDEFINED) ? serialize(withoutAbsent(value, 3)) : text;
}

/** In the codec's JSON. */
export function jsonResponse(value: unknown, status = 200, headers?: Record<string, string>): Response {
  return new Response(toWire(value), {
    status,
    headers: { "content-type": "application/json", ...PRIVATE_HEADERS, ...headers },
  });
}

/** What a client may be told of an error. */
export function publicError(error: unknown): Pick<ErrorInfo, "code" | "message" | "issues"> {
  if (!(error instanceof MillraceError)) {
    return { code: "internal_error", message: "The server failed to handle this request. Its log says where." };
  }
  const { code, publicMessage, issues } = error;
  // A store's message may name its host or its file.
  if (code === "store_unavailable") return { code, message: "The store is unavailable. Try again shortly." };
  return publicMessage ? { code, message: publicMessage } : { code, message: error.message, ...(issues && { issues }) };
}

/** `{ error: { code, message, issues? } }` under the status of its code. The server's own failures are logged. */
export function errorResponse(error: unknown, logger: Logger): Response {
  const info = publicError(error);
  const status = STATUSES.get(info.code) ?? 400;
  if (status >= 500 && info.code !== "closed") logger.error("An HTTP request failed.", errorFields(error));
  return jsonResponse({ error: info }, status, status === 429 || status === 503 ? { "retry-after": "1" } : undefined);
}

/** A file that a model or a user wrote, which a browser may download or show as text, and never run. */
export function fileResponse(path: string, content: string | Uint8Array): Response {
  const name = encodeURIComponent(path.slice(path.lastIndexOf("/") + 1).toWellFormed());
  const extended = name.replace(/['()*]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
  // No store gives bytes in shared memory, which is all that the cast rules out.
  return new Response(content as string | Uint8Array<ArrayBuffer>, {
    headers: {
      ...PRIVATE_HEADERS,
      "content-type": typeof content === "string" ? "text/plain; charset=utf-8" : "application/octet-stream",
      "content-disposition": `attachment; filename*=UTF-8''${extended}`,
      "content-security-policy": "sandbox; default-src 'none'",
      "cross-origin-resource-policy": "same-origin",
    },
  });
}
