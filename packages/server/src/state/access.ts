import { MillraceError, type ResourceChange, type Schema, type StateChange } from "@millrace/core";
import { applyStateChange, copy, fieldsOf, getOwn, isPlainObject, type StateAccess } from "@millrace/core/internal";
import type { Cell, Write } from "./cell.ts";
import { fit, issuesOf, type State, stateError } from "./fit.ts";
import { parsedChange } from "./parsed-change.ts";

/** How one block reaches one state. */
export interface Port {
  /** Names the state in errors, such as "the session". */
  what: string;
  blockName: string;
  schema: Schema | undefined;
  /** The other schemas that the state has to fit. */
  others?: readonly Schema[];
  cell(): Cell;
  /** Lets a cache see which fields are read. */
  watch(view: State, stored: State): State;
  /** Makes the write unless an earlier entry of the block did. `name` and `argument` tell it from the block's others. */
  submit(name: string, argument: unknown, write: Write): Promise<void>;
}

const invalid = (message: string): MillraceError => new MillraceError("invalid_state", message);

export function viewOf({ what, schema }: Pick<Port, "what" | "schema">, state: State): State {
  const result = fit(schema, state);
  if (result.issues)
    throw stateError("state_mismatch", `The stored state of ${what} does not fit its schema`, result.issues);
  return result.view;
}

function checker(port: Port): NonNullable<Write["check"]> {
  const { what, blockName, schema, others = [] } = port;
  return (state, change: ResourceChange) => {
    const keys = change.op === "patch" ? Object.keys(change.fields) : "key" in change ? [change.key] : [];
    const touched = others.filter((other) => other !== schema && keys.some((key) => fieldsOf(other).has(key)));
    const issues = issuesOf(schema ? [schema, ...touched] : touched, state);
    if (issues.length) throw stateError("invalid_state", `Block "${blockName}" wrote invalid state to ${what}`, issues);
  };
}

function assertDeclared({ what, blockName, schema }: Port, key: string): void {
  if (schema && fieldsOf(schema).has(key)) return;
  const declared = schema ? [...fieldsOf(schema).keys()].join(", ") : "";
  throw invalid(
    `Block "${blockName}" wrote "${key}" to ${what}, but its schema for that has ${declared || "no fields"}.`,
  );
}

/** The state and its writes, as a block gets them. */
export function stateAccess(port: Port): StateAccess<State> {
  const check = checker(port);

  const patch = (state: State, fields: unknown): StateChange => {
    if (!isPlainObject(fields)) throw invalid(`Block "${port.blockName}" must give an object of the fields to set.`);
    for (const key of Object.keys(fields)) assertDeclared(port, key);
    return parsedChange(port.schema, state, { op: "patch", fields: copy(fields) });
  };

  /** A change to one field, whose present value must be of the given kind or absent. */
  const amend = (
    key: string,
    kind: string,
    isKind: (value: unknown) => boolean,
    build: (value: unknown) => StateChange,
  ): Write => ({
    check,
    plan: ({ state }) => {
      assertDeclared(port, key);
      const view = viewOf(port, state);
      const value = getOwn(view, key) ?? undefined;
      if (value !== undefined && !isKind(value)) throw invalid(`Field "${key}" of ${port.what} is not ${kind}.`);
      const change = build(value);
      if (change.op === "patch" || isKind(getOwn(state, key))) return parsedChange(port.schema, state, change);
      // The value so far is a default, which the log does not have. A reader of the log needs the whole result.
      return patch(state, { [key]: applyStateChange(view, change)[key] });
    },
  });

  /** Copies its argument once, so that later changes to it do not count. */
  const once = <Value>(value: Value): (() => Value) => {
    let copied: { value: Value } | undefined;
    return () => {
      copied ??= { value: copy(value) };
      return copied.value;
    };
  };

  return {
    get state() {
      if (!port.schema) return viewOf(port, {});
      const { state } = port.cell().head;
      return port.watch(viewOf(port, state), state);
    },
    patchState(fields) {
      const given = once(fields);
      return port.submit(`patch:${Object.keys(fields ?? {}).sort()}`, fields, {
        check,
        plan: ({ state }) => patch(state, given()),
      });
    },
    pushState(key, value) {
      const given = once(value);
      return port.submit(
        `push:${key}`,
        value,
        amend(key, "a list", Array.isArray, () => ({ op: "push", key, value: given() })),
      );
    },
    incState(key, by = 1) {
      const add = (value: unknown = 0): StateChange => {
        if (!Number.isFinite(by))
          throw invalid(`incState was given ${String(by)} to add to "${key}". Give a finite number.`);
        return { op: "patch", fields: { [key]: Number(value) + by } };
      };
      return port.submit(
        `inc:${key}`,
        by,
        amend(key, "a number", (value) => typeof value === "number", add),
      );
    },
    setStateRecord(key, id, value) {
      const given = once(value);
      const write = amend(key, "a record", isPlainObject, () => ({
        op: "set-record",
        key,
        id: String(id),
        value: given(),
      }));
      return port.submit(`set:${key}`, [id, value], write);
    },
    deleteStateRecord(key, id) {
      const write = amend(key, "a record", isPlainObject, () => ({ op: "delete-record", key, id: String(id) }));
      return port.submit(`delete:${key}`, id, write);
    },
    updateState(update) {
      return port.submit("update", undefined, {
        check,
        plan: ({ state }) => patch(state, update(viewOf(port, state))),
      });
    },
  };
}
