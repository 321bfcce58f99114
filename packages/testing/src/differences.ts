import { inspect, isDeepStrictEqual } from "node:util";
import { formatPath, getOwn, isPlainObject } from "@millrace/core/internal";

const show = (value: unknown): string => inspect(value, { depth: 4, breakLength: Infinity, maxStringLength: 200 });

/** A line for each place at which two values differ. */
export function differences(expected: unknown, actual: unknown, path: (string | number)[] = []): string[] {
  if (isDeepStrictEqual(expected, actual)) return [];
  let inner: string[] = [];
  if (isPlainObject(expected) && isPlainObject(actual)) {
    const keys = Object.keys({ ...expected, ...actual });
    inner = keys.flatMap((key) => differences(getOwn(expected, key), getOwn(actual, key), [...path, key]));
  } else if (Array.isArray(expected) && Array.isArray(actual) && expected.length === actual.length) {
    inner = expected.flatMap((entry, index) => differences(entry, actual[index], [...path, index]));
  }
  return inner.length ? inner : [`${formatPath(path) || "the outcome"}: ${show(expected)} became ${show(actual)}`];
}
