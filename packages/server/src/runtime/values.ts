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

type Fields = Record<string, unknown>;

function isSameList(first: unknown[], second: unknown[]): boolean {
  if (first.length !== second.length) return false;
  for (let index = 0; index < first.length; index++) if (!isSame(first[index], second[index])) return false;
  return true;
}

function isSameRecord(first: Fields, second: Fields): boolean {
  for (const key in first) if (!Object.hasOwn(second, key) || !isSame(first[key], second[key])) return false;
  for (const key in second) if (!Object.hasOwn(first, key)) return false;
  return true;
}

/** Whether two values of the codec are plainly equal. It may say no for equal maps, sets, dates and bytes. */
export function isSame(first: unknown, second: unknown): boolean {
  if (Object.is(first, second)) return true;
  if (typeof first !== "object" || typeof second !== "object" || !first || !second) return false;
  if (Array.isArray(first)) return Array.isArray(second) && isSameList(first, second);
  return (
    first.constructor === Object && second.constructor === Object && isSameRecord(first as Fields, second as Fields)
  );
}
