import type { StandardJSONSchemaV1 } from "@standard-schema/spec";
import type { Schema } from "./schema.ts";

/** A JSON Schema, draft 7. */
export type JsonSchema = { [keyword: string]: unknown };

function converterOf(schema: Schema): StandardJSONSchemaV1.Converter | undefined {
  return (schema["~standard"] as Partial<StandardJSONSchemaV1.Props>).jsonSchema;
}

/** The exact JSON Schema, or `undefined` where the library offers none. Throws where a part has no JSON form. */
export function exactJsonSchema(schema: Schema): JsonSchema | undefined {
  return converterOf(schema)?.input({ target: "draft-07" });
}

/** The nearest JSON Schema, for display and first checks: a part with no JSON form allows anything. */
export function toJsonSchema(schema: Schema | undefined, side: "input" | "output" = "input"): JsonSchema | undefined {
  try {
    const json =
      schema && converterOf(schema)?.[side]({ target: "draft-07", libraryOptions: { unrepresentable: "any" } });
    // Through text, to shed the library's hidden fields and anything else that the log cannot hold.
    return json && (JSON.parse(JSON.stringify({ ...json, $schema: undefined })) as JsonSchema);
  } catch {
    return undefined;
  }
}
