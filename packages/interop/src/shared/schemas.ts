import type { JsonSchema, Schema } from "@millrace/core";
import { type Shape, wrap } from "@millrace/server/internal";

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

/** A tool's arguments are always an object, so any other input goes under `input`, as it does in a generator. */
export function argumentsOf({ $schema: _draft, ...json }: JsonSchema = { type: "object", properties: {} }): Shape {
  return json.type === "object" ? { json } : wrap(json, "input");
}
