import { deserialize, type Issue, type JsonSchema } from "@millrace/core";
import { getOwn, isPlainObject, setOwn } from "@millrace/core/internal";

/** One control of a form, or a group of them. What has no control of its own is typed as JSON. */
export interface Field {
  /** Its path, as JSON. */
  id: string;
  path: string[];
  type: "text" | "number" | "choice" | "json" | "group";
  required: boolean;
  schema: JsonSchema;
  choices: unknown[];
  fields: Field[];
}

/** What has been typed, by the id of each field. */
export type Draft = Readonly<Record<string, string>>;

function typeOf(schema: JsonSchema, choices: unknown[], fields: Field[]): Field["type"] {
  if (choices.length) return "choice";
  if (fields.length) return "group";
  if (schema.type === "string") return "text";
  return schema.type === "number" || schema.type === "integer" ? "number" : "json";
}

function choicesOf(schema: JsonSchema): unknown[] {
  if (Array.isArray(schema.enum)) return schema.enum;
  if ("const" in schema) return [schema.const];
  return schema.type === "boolean" ? [true, false] : [];
}

export function fieldOf(schema: JsonSchema = {}, path: string[] = [], required = true): Field {
  const needed: unknown[] = Array.isArray(schema.required) ? schema.required : [];
  const fields = Object.entries(isPlainObject(schema.properties) ? schema.properties : {}).map(([name, inner]) =>
    fieldOf(isPlainObject(inner) ? inner : {}, [...path, name], needed.includes(name)),
  );
  const choices = choicesOf(schema);
  return { id: JSON.stringify(path), path, type: typeOf(schema, choices, fields), required, schema, choices, fields };
}

const isBlank = (field: Field, draft: Draft): boolean =>
  field.type === "group" ? field.fields.every((inner) => isBlank(inner, draft)) : !draft[field.id];

/** The value of a draft. A blank field is left out, so that its default applies. What cannot be read adds an issue. */
export function readDraft(field: Field, draft: Draft, issues: Issue[]): unknown {
  if (!field.required && isBlank(field, draft)) return undefined;
  if (field.type === "group") {
    const value: Record<string, unknown> = {};
    for (const inner of field.fields) {
      const entry = readDraft(inner, draft, issues);
      if (entry !== undefined) setOwn(value, inner.path.at(-1) ?? "", entry);
    }
    return value;
  }
  const text = draft[field.id] ?? "";
  if (field.type === "text") return text;
  if (!text.trim()) return undefined;
  if (field.type === "number") {
    if (!Number.isFinite(Number(text))) issues.push({ path: field.path, message: "This is not a number." });
    return Number(text);
  }
  try {
    return deserialize(text.trim());
  } catch (error) {
    issues.push({ path: field.path, message: `This is not JSON. ${error instanceof Error ? error.message : ""}` });
    return undefined;
  }
}

/** The reverse of `readDraft`, as far as the fields can hold the value. */
export function toDraft(field: Field, value: unknown, write: (value: unknown) => string): Draft {
  if (value === undefined) return {};
  if (field.type !== "group") {
    return { [field.id]: field.type === "text" && typeof value === "string" ? value : write(value) };
  }
  const record = isPlainObject(value) ? value : {};
  return Object.assign(
    {},
    ...field.fields.map((inner) => toDraft(inner, getOwn(record, inner.path.at(-1) ?? ""), write)),
  );
}
