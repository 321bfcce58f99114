import type { JsonSchema, Schema } from "@millrace/core";
import { invalidDefinition, isPlainObject } from "@millrace/core/internal";
import { loadSdk } from "./adapter.ts";

/** A schema as providers want it, which is always that of an object. */
export interface Shape {
  json: JsonSchema;
  /** Set where the schema is not an object's: the one field of the object that stands in for it. */
  field?: string;
}

const converted = new WeakMap<Schema, JsonSchema>();

async function toJson(schema: Schema, what: string): Promise<JsonSchema> {
  let json = converted.get(schema);
  if (json) return json;
  const { asSchema } = await loadSdk();
  try {
    // Through text, to shed the library's hidden fields.
    json = JSON.parse(JSON.stringify({ ...(await asSchema(schema).jsonSchema), $schema: undefined })) as JsonSchema;
  } catch (error) {
    throw invalidDefinition(`${what} cannot be turned into JSON Schema, which a model needs. ${String(error)}`);
  }
  converted.set(schema, json);
  return json;
}

export function wrap({ definitions, $defs, ...inner }: JsonSchema, field: string): Shape {
  const outer = { type: "object", properties: { [field]: inner }, required: [field], additionalProperties: false };
  const moved = (key: string, value: unknown): unknown =>
    key === "$ref" && typeof value === "string"
      ? value.replace(/^#(?!\/(definitions|\$defs)\/)/, `#/properties/${field}`)
      : value;
  return { json: JSON.parse(JSON.stringify({ ...outer, definitions, $defs }, moved)) as JsonSchema, field };
}

export async function shapeOf(schema: Schema, field: string, what: string): Promise<Shape> {
  const json = await toJson(schema, what);
  return json.type === "object" ? { json } : wrap(json, field);
}

/** A model that leaves the stand-in object out has still said what it means. */
export function unwrap({ field }: Shape, value: unknown): unknown {
  return field && isPlainObject(value) && Object.hasOwn(value, field) && Object.keys(value).length === 1
    ? value[field]
    : value;
}

/** OpenAI's strict mode refuses a schema with an optional field or an open object. */
export function isStrict(node: unknown): boolean {
  if (Array.isArray(node)) return node.every(isStrict);
  if (!isPlainObject(node)) return true;
  if (Array.isArray(node.oneOf) || Array.isArray(node.allOf)) return false;
  if (node.type === "object") {
    const required = Array.isArray(node.required) ? node.required : [];
    if (node.additionalProperties !== false || Object.keys(node.properties ?? {}).length !== required.length)
      return false;
  }
  return Object.values(node).every(isStrict);
}
