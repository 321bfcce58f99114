import { hash } from "node:crypto";
import { MillraceError } from "@millrace/core";
import { isPlainObject, toPlainJson } from "@millrace/core/internal";

export type Fields = Record<string, unknown>;

export function invalidInput(message: string): MillraceError {
  return new MillraceError("invalid_input", message);
}

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof MillraceError && error.code === code;
}

/** For `catch`: what does not exist, or is someone else's, becomes `undefined`. */
export function absent(error: unknown): undefined {
  if (hasCode(error, "not_found")) return undefined;
  throw error;
}

/** A field of a body that has to be a list of objects. Absent, it is empty. */
export function objectsOf(value: unknown, name: string): Fields[] {
  const list = value ?? [];
  if (Array.isArray(list) && list.every(isPlainObject)) return list;
  throw invalidInput(`${name} must be a list of objects.`);
}

/** A short id that follows from JSON values. */
export function digest(...values: unknown[]): string {
  return hash("sha256", JSON.stringify(values), "hex").slice(0, 32);
}

/** A string as it is, and anything else as JSON. */
export function toText(value: unknown): string {
  return typeof value === "string" ? value : JSON.stringify(toPlainJson(value));
}

export function toFrames(events: readonly object[]): string {
  return events.map((event) => `data: ${JSON.stringify(event)}\n\n`).join("");
}
