import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { getOwn, isPlainObject, mapValues } from "../codec.ts";
import type { Schema } from "./schema.ts";

/** The schema of an object of strings, from their descriptions. It spares core a schema library for its own tools. */
export function textFields<Name extends string>(descriptions: Record<Name, string>): Schema<Record<Name, string>> {
  const names = Object.keys(descriptions);
  const json = (): Record<string, unknown> => ({
    type: "object",
    properties: mapValues<string, object>(descriptions, (description) => ({ type: "string", description })),
    required: names,
    additionalProperties: false,
  });
  const props: StandardSchemaV1.Props<Record<Name, string>> & StandardJSONSchemaV1.Props<Record<Name, string>> = {
    version: 1,
    vendor: "millrace",
    jsonSchema: { input: json, output: json },
    validate(value) {
      const given = isPlainObject(value) ? value : {};
      const wrong = names.filter((name) => typeof getOwn(given, name) !== "string");
      if (wrong.length) return { issues: wrong.map((name) => ({ path: [name], message: "Expected a string." })) };
      // Each field was just checked.
      return { value: mapValues(descriptions, (_, name) => given[name]) as Record<Name, string> };
    },
  };
  return { "~standard": props };
}
