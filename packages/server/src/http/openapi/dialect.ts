import type { JsonSchema } from "@millrace/core";
import { isPlainObject, mapValues } from "@millrace/core/internal";

/** Only these hold schemas. Others, such as `default` and `const`, hold data that may look like one. */
const ONE_OR_LIST = new Set(
  "items prefixItems additionalProperties propertyNames contains allOf anyOf oneOf not if then else".split(" "),
);
const BY_NAME = new Set(["properties", "patternProperties", "definitions", "$defs"]);

/**
 * A draft 7 schema as OpenAPI 3.1 wants it: in draft 2020-12, and with its references starting from the document's
 * root, below `pointer`.
 */
export function embedSchema(schema: JsonSchema, pointer: string): JsonSchema {
  const convert = (child: unknown): unknown => {
    if (Array.isArray(child)) return child.map(convert);
    return isPlainObject(child) ? embedSchema(child, pointer) : child;
  };
  // An id would change what the references are resolved against.
  const { $id, id, additionalItems, ...keywords } = schema;
  if (Array.isArray(keywords.items)) {
    keywords.prefixItems = keywords.items;
    keywords.items = additionalItems ?? true;
  }
  return mapValues(keywords, (value, keyword) => {
    if (keyword === "$ref" && typeof value === "string") return value.replace(/^#/, pointer);
    if (BY_NAME.has(keyword) && isPlainObject(value)) return mapValues(value, convert);
    return ONE_OR_LIST.has(keyword) ? convert(value) : value;
  });
}
