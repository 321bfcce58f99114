import type { JsonSchema, Schema } from "@millrace/core";
import { isPlainObject } from "@millrace/core/internal";

type Validate = Schema["~standard"]["validate"];

/** Gives a JSON Schema and a check the form of a Standard Schema. */
export function schemaOf(json: JsonSchema, validate: Validate): Schema {
  const copy = (): JsonSchema => structuredClone(json);
  const standard = { version: 1, vendor: "millrace", validate, jsonSchema: { input: copy, output: copy } } as const;
  // The AI SDK closes every object of a Standard Schema, which would forbid free-form arguments. One of its own kind,
  // which it knows by this symbol, goes to the model as it is.
  const own = { [Symbol.for("vercel.ai.schema")]: true, jsonSchema: copy(), validate: undefined };
  return { ...own, "~standard": standard };
}

/** How a tool takes a block's input. Arguments are always an object, so any other input goes under `input`. */
export interface Arguments {
  json: JsonSchema & { type: "object" };
  toInput(given: unknown): unknown;
}

export function argumentsOf(json: JsonSchema = { type: "object", properties: {} }): Arguments {
  if (json.type === "object") return { json: { ...json, type: "object" }, toInput: (given) => given };
  const { $schema, $defs, definitions, ...input } = json;
  const outer = { $schema, type: "object", properties: { input }, required: ["input"], $defs, definitions };
  const moved = (key: string, value: unknown): unknown =>
    key === "$ref" && typeof value === "string"
      ? value.replace(/^#(?!\/(definitions|\$defs)\/)/, "#/properties/input")
      : value;
  return {
    json: JSON.parse(JSON.stringify(outer, moved)),
    toInput: (given) => (isPlainObject(given) ? given.input : undefined),
  };
}
