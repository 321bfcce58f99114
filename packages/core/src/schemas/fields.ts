import { isPlainObject } from "../codec.ts";
import { invalidDefinition } from "../errors.ts";
import { toJsonSchema } from "./json-schema.ts";
import type { Schema } from "./schema.ts";

/** A field's own schema where the library shows it, else its JSON Schema. Only ever compared. */
export type FieldShape = unknown;

const fieldsBySchema = new WeakMap<Schema, ReadonlyMap<string, FieldShape>>();

/** The fields of an object schema. Standard Schema does not list them, so this reads each library's own form. */
export function fieldsOf(schema: Schema, what = "A state schema"): ReadonlyMap<string, FieldShape> {
  let fields = fieldsBySchema.get(schema);
  if (fields) return fields;
  const { shape, entries } = schema as { shape?: unknown; entries?: unknown };
  const found = [shape, entries].find(isPlainObject) ?? toJsonSchema(schema)?.properties;
  if (!isPlainObject(found)) throw invalidDefinition(`${what} must be an object schema, such as z.object({ … }).`);
  fields = new Map(Object.entries(found));
  fieldsBySchema.set(schema, fields);
  return fields;
}

/** Parts of a schema that say nothing of which values fit it. */
const IGNORED = new Set(["~standard", "_cached", "description"]);

function structure(value: unknown, parents: unknown[]): unknown {
  if (typeof value === "function" || typeof value === "bigint" || value instanceof RegExp) return String(value);
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  if (parents.includes(value) || parents.length > 40) return "cycle";
  const inner = [...parents, value];
  if (Array.isArray(value)) return value.map((entry) => structure(entry, inner));
  const { _zod, _def } = value as { _zod?: { def: unknown }; _def?: unknown };
  if (_zod || _def) return structure(_zod?.def ?? _def, inner);
  const isSchemaPart = "type" in value || "typeName" in value;
  return Object.entries(value)
    .filter(([key, entry]) => !(isSchemaPart && IGNORED.has(key) && !(key === "description" && isPlainObject(entry))))
    .sort(([first], [second]) => (first < second ? -1 : 1))
    .map(([key, entry]) => [key, structure(key === "shape" && typeof entry === "function" ? entry() : entry, inner)]);
}

/** Equal for schemas that were written alike, such as one definition in two installed packages. */
export function fingerprintOf(shape: FieldShape): string {
  return JSON.stringify(structure(shape, [])) ?? "";
}
