import { type Issue, MillraceError, type Schema } from "@millrace/core";
import {
  fieldsOf,
  formatIssues,
  isPlainObject,
  type Migrate,
  setOwn,
  type Validation,
  validate,
} from "@millrace/core/internal";

export type State = Readonly<Record<string, unknown>>;

/** A stored state as one schema reads it, or why it cannot. */
export type Fit = { view: State; issues?: undefined } | { issues: Issue[] };

export const EMPTY: State = Object.freeze({});

/** States are immutable, so one reading serves every block that shares the schema. */
const fits = new WeakMap<State, Map<Schema, Fit>>();

function deepFreeze<Value>(value: Value): Value {
  if ((Array.isArray(value) || isPlainObject(value)) && !Object.isFrozen(value)) {
    for (const entry of Object.values(Object.freeze(value))) deepFreeze(entry);
  }
  return value;
}

/** Validators drop the key "__proto__" from records, but a record's ids are often users' text. */
function restoreProtoKeys(stored: unknown, read: unknown): void {
  if (typeof stored !== "object" || typeof read !== "object" || !stored || !read || stored === read) return;
  if (!Array.isArray(read) && !isPlainObject(read)) return;
  const target = read as Record<string, unknown>;
  for (const [key, value] of Object.entries(stored)) {
    if (Object.hasOwn(target, key)) restoreProtoKeys(value, target[key]);
    else if (key === "__proto__" && Object.isExtensible(target)) setOwn(target, key, value);
  }
}

function validateNow(schema: Schema, value: unknown): Validation {
  const result = validate(schema, value);
  if (!(result instanceof Promise)) {
    if (!result.issues) restoreProtoKeys(value, result.value);
    return result;
  }
  result.catch(() => {});
  throw new MillraceError(
    "invalid_definition",
    "A state schema cannot be asynchronous, because state is read at once.",
  );
}

const isSchema = (shape: unknown): shape is Schema =>
  typeof shape === "object" && shape !== null && "~standard" in shape;

const defaults = new WeakMap<Schema, State>();

/** The default of the object as a whole, as in `z.object({ … }).default({ … })`. */
function defaultOf(schema: Schema): State {
  let known = defaults.get(schema);
  if (!known) {
    const result = validateNow(schema, undefined);
    known = !result.issues && isPlainObject(result.value) ? result.value : EMPTY;
    defaults.set(schema, known);
  }
  return known;
}

function read(schema: Schema, state: State): Fit {
  const fields = fieldsOf(schema);
  const declared: Record<string, unknown> = { ...defaultOf(schema) };
  for (const field of fields.keys()) if (Object.hasOwn(state, field)) setOwn(declared, field, state[field]);
  const whole = validateNow(schema, declared);
  if (!whole.issues) return { view: deepFreeze(whole.value as State) };
  // A field with no default is absent until its first write, and that must not keep the others from being read.
  const issues = whole.issues.filter(({ path: [field] }) => field === undefined || Object.hasOwn(declared, field));
  if (issues.length) return { issues };
  for (const [field, shape] of fields) {
    const one = isSchema(shape)
      ? validateNow(shape, Object.hasOwn(declared, field) ? declared[field] : undefined)
      : undefined;
    if (one?.issues && Object.hasOwn(declared, field)) {
      return { issues: one.issues.map((issue) => ({ ...issue, path: [field, ...issue.path] })) };
    }
    if (one && !one.issues && one.value !== undefined) setOwn(declared, field, one.value);
  }
  return { view: deepFreeze(declared) };
}

/** The schema's fields of the state, with its defaults, frozen. */
export function fit(schema: Schema | undefined, state: State): Fit {
  if (!schema) return { view: EMPTY };
  const known = fits.get(state) ?? new Map<Schema, Fit>();
  const result = known.get(schema) ?? read(schema, state);
  fits.set(state, known.set(schema, result));
  return result;
}

export function issuesOf(schemas: readonly Schema[], state: State): Issue[] {
  return schemas.flatMap((schema) => fit(schema, state).issues ?? []);
}

/** A validator's message may quote the value, so clients get neither it nor the path. */
export function stateError(
  code: "invalid_state" | "state_mismatch",
  summary: string,
  issues: Issue[],
  advice = "",
): MillraceError {
  return new MillraceError(code, `${summary} (${formatIssues(issues)}).${advice}`, {
    issues,
    publicMessage: `${summary}.`,
  });
}

/** The fields to set so that stored state fits its schemas: none where it does already. Throws `state_mismatch`. */
export function migration(
  what: string,
  schemas: readonly Schema[],
  state: State,
  migrate: Migrate | undefined,
): State | undefined {
  const issues = issuesOf(schemas, state);
  if (issues.length === 0) return undefined;
  const summary = `The stored state of ${what} no longer fits its schema`;
  if (!migrate)
    throw stateError("state_mismatch", summary, issues, " Nothing was changed. Give it a migrate function.");
  let fields: State;
  try {
    fields = migrate(deepFreeze(state));
  } catch (error) {
    throw stateError(
      "state_mismatch",
      summary,
      issues,
      ` Nothing was changed. Its migrate function threw: ${String(error)}`,
    );
  }
  const remaining = issuesOf(schemas, { ...state, ...fields });
  if (remaining.length)
    throw stateError("state_mismatch", `${summary}, even after migrate`, remaining, " Nothing was changed.");
  return fields;
}

/** State for display, which must not fail: migrated and with defaults where it can be, else as it is stored. */
export function bestReading(
  schemas: readonly Schema[],
  stored: State,
  migrate: Migrate | undefined,
): Record<string, unknown> {
  try {
    const state = { ...stored, ...migration("", schemas, stored, migrate) };
    const views = schemas.map((schema) => fit(schema, state)).map((result) => (result.issues ? EMPTY : result.view));
    return Object.fromEntries([state, ...views].flatMap((part) => Object.entries(part)));
  } catch {
    return { ...stored };
  }
}
