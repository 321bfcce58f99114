import { hash, randomFillSync } from "node:crypto";
import { MillraceError } from "@millrace/core";
import { encode, isPlainObject } from "@millrace/core/internal";

const MAX_ID_BYTES = 256;

/** 132 bits of SHA-256, safe in a URL. */
export function digest(content: string): string {
  return hash("sha256", content, "base64url").slice(0, 22);
}

function sortKeys(_key: string, value: unknown): unknown {
  return isPlainObject(value)
    ? Object.fromEntries(Object.entries(value).sort(([first], [second]) => (first < second ? -1 : 1)))
    : value;
}

/** Equal for equal values of the codec, in whatever order their keys stand. */
export function digestOfValue(value: unknown): string {
  return digest(JSON.stringify(encode(value), sortKeys));
}

/** Drawn in bulk, since a call for a few bytes costs about as much as one for all of these. */
const entropy = Buffer.alloc(4096);
let drawn = entropy.length;

/** Random bytes, safe in a URL. */
export function randomText(bytes: number): string {
  if (drawn + bytes > entropy.length) {
    randomFillSync(entropy);
    drawn = 0;
  }
  drawn += bytes;
  return entropy.toString("base64url", drawn - bytes, drawn);
}

export function randomId(prefix: string): string {
  return `${prefix}_${randomText(16)}`;
}

/** Whether every store can keep this text as a key, and give it back unchanged. */
export function isStorable(text: unknown, maxBytes: number = MAX_ID_BYTES): text is string {
  if (typeof text !== "string" || text === "" || text.length > maxBytes) return false;
  return text.isWellFormed() && !/\p{Cc}/u.test(text) && Buffer.byteLength(text) <= maxBytes;
}

export function invalidField(field: string, message: string): MillraceError {
  return new MillraceError("invalid_input", `${field}: ${message}`, { issues: [{ path: [field], message }] });
}

export function assertId(value: unknown, field: string): asserts value is string {
  if (!isStorable(value))
    throw invalidField(field, `Give text of 1 to ${MAX_ID_BYTES} bytes, with no control character.`);
}

export function assertWhole(value: unknown, field: string, min = 0, max: number = Number.MAX_SAFE_INTEGER): void {
  if (value === undefined || (Number.isSafeInteger(value) && (value as number) >= min && (value as number) <= max))
    return;
  const range = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
  throw invalidField(field, `Give a whole number ${range}.`);
}

/** Also for what is someone else's, so that the two cannot be told apart. */
export function notFound(what: "session" | "request"): MillraceError {
  return new MillraceError("not_found", `There is no such ${what}.`);
}
