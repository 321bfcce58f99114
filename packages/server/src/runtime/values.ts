import { copy } from "@millrace/core/internal";
import { naming } from "./errors.ts";

/*
 * Inside the runtime, values are never changed. Users' code gets copies and gives up copies, so a live run sees just
 * what a recovered one would read from the log.
 */

/** A copy of a value from users' code. Throws `not_serializable`, saying what made it. */
export function checkedValue(value: unknown, what: string): unknown {
  try {
    return copy(value);
  } catch (error) {
    throw naming(error, what);
  }
}

/** A copy for users' code to keep. What an input schema has turned into an instance of a class is passed as it is. */
export function ownCopy(value: unknown): unknown {
  try {
    return copy(value);
  } catch {
    return value;
  }
}

/** Whether two values of the codec are plainly equal. It may say no for equal maps, sets, dates and bytes. */
export function isSame(first: unknown, second: unknown): boolean {
  if (Object.is(first, second)) return true;
  if (typeof first !== "object" || typeof second !== "object" || !first || !second) return false;
  if (first.constructor !== second.constructor || (first.constructor !== Object && !Array.isArray(first))) return false;
  const keys = Object.keys(first);
  const [left, right] = [first, second] as Record<string, unknown>[];
  return keys.length === Object.keys(second).length && keys.every((key) => isSame(left?.[key], right?.[key]));
}
