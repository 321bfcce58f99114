import { isDeepStrictEqual } from "node:util";
import type { Schema, StateChange } from "@millrace/core";
import { applyStateChange, copy, getOwn, mapValues } from "@millrace/core/internal";
import { fit, type State } from "./fit.ts";

type Setting = Exclude<StateChange, { op: "delete-record" }>;

/** The change, with the values that a reading of its result has in their places. */
function readBack(change: Setting, view: State): Setting {
  if (change.op === "patch") return { ...change, fields: mapValues(change.fields, (_, key) => getOwn(view, key)) };
  // Where a transform made something else of the field, this throws or gives a value that the caller rejects.
  const field = getOwn(view, change.key);
  return { ...change, value: change.op === "push" ? (field as unknown[]).at(-1) : getOwn(field as State, change.id) };
}

/**
 * A change with its objects as the schema reads them. Clients get the change itself, so it must not hold keys that the
 * schema strips, nor lack its defaults. It stays as given where a second reading would differ, as after a transform.
 */
export function parsedChange(schema: Schema | undefined, state: State, change: StateChange): StateChange {
  if (change.op === "delete-record") return change;
  const values = change.op === "patch" ? Object.values(change.fields) : [change.value];
  if (!values.some((value) => typeof value === "object" && value !== null)) return change;
  const first = fit(schema, applyStateChange(state, change));
  if (first.issues) return change;
  try {
    const parsed = readBack(change, first.view);
    if (isDeepStrictEqual(parsed, change)) return change;
    const second = fit(schema, applyStateChange(state, parsed));
    const keys = change.op === "patch" ? Object.keys(change.fields) : [change.key];
    const isStable =
      !second.issues && keys.every((key) => isDeepStrictEqual(getOwn(second.view, key), getOwn(first.view, key)));
    return isStable ? copy(parsed) : change;
  } catch {
    // The schema gives what the log cannot hold.
    return change;
  }
}
