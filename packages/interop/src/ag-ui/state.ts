import { isDeepStrictEqual } from "node:util";
import type { StateChange } from "@millrace/core";
import { applyStateChange, getOwn, isPlainObject, toPlainJson } from "@millrace/core/internal";
import type { Fields } from "../shared/wire.ts";
import type { AgUiEvent } from "./types.ts";

interface Operation {
  op: "add" | "remove";
  path: string[];
  value?: unknown;
}

/** JSON Patch libraries refuse these in a path. */
const REFUSED = new Set(["__proto__", "constructor", "prototype"]);

const pointer = (path: string[]): string =>
  path.map((key) => `/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");

/** What takes `before` to `after` at this path. In JSON, a field that is `undefined` is absent. */
function set(path: string[], before: unknown, after: unknown): Operation[] {
  if (after !== undefined) return [{ op: "add", path, value: toPlainJson(after) }];
  return before === undefined ? [] : [{ op: "remove", path }];
}

function operationsOf(change: StateChange, before: Fields, after: Fields): Operation[] {
  const setField = (key: string): Operation[] => set([key], getOwn(before, key), getOwn(after, key));
  if (change.op === "patch") return Object.keys(change.fields).flatMap(setField);
  const held = getOwn(before, change.key);
  if (change.op === "push" && Array.isArray(held)) return set([change.key, "-"], undefined, change.value ?? null);
  if (change.op === "push" || !isPlainObject(held)) return setField(change.key);
  return set([change.key, change.id], getOwn(held, change.id), change.op === "set-record" ? change.value : undefined);
}

/** The exposed session state as the client holds it. Each delta is made against that, so it always applies. */
export class SharedState {
  #state: Fields;

  constructor(state: Fields) {
    this.#state = state;
  }

  snapshot(): AgUiEvent {
    return { type: "STATE_SNAPSHOT", snapshot: toPlainJson(this.#state) };
  }

  change(change: StateChange): AgUiEvent[] {
    const before = this.#state;
    this.#state = applyStateChange(before, change);
    const operations = operationsOf(change, before, this.#state);
    if (operations.some(({ path }) => path.some((key) => REFUSED.has(key)))) return [this.snapshot()];
    const delta = operations.map((operation) => ({ ...operation, path: pointer(operation.path) }));
    return delta.length ? [{ type: "STATE_DELTA", delta }] : [];
  }

  /** Brings in what other requests have written meanwhile. */
  settle(latest: Fields): AgUiEvent[] {
    if (isDeepStrictEqual(toPlainJson(latest), toPlainJson(this.#state))) return [];
    this.#state = latest;
    return [this.snapshot()];
  }
}
