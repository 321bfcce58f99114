import type { JsonSchema } from "@millrace/core";
import { getOwn, isPlainObject } from "@millrace/core/internal";
import type { ReactNode } from "react";

/** One control of a form. */
export interface Field {
  /** The property that it fills, or none where it is the whole answer. */
  key?: string;
  label: string;
  schema: JsonSchema;
  required: boolean;
}

const choicesOf = ({ enum: choices, type }: JsonSchema): unknown[] | undefined =>
  Array.isArray(choices) ? choices : type === "boolean" ? [true, false] : undefined;

const isNumber = ({ type }: JsonSchema): boolean => type === "number" || type === "integer";

/** A control for each property of an object, or one for anything else. */
export function fieldsOf(schema: JsonSchema = {}): Field[] {
  const { properties, required } = schema;
  if (!isPlainObject(properties)) return [{ label: "Answer", schema, required: true }];
  return Object.keys(properties).map((key) => {
    const given = getOwn(properties, key);
    const property = isPlainObject(given) ? given : {};
    const label = String(property.title ?? property.description ?? key);
    return { key, label, schema: property, required: Array.isArray(required) && required.includes(key) };
  });
}

/** Throws a `SyntaxError` for a control that takes JSON and holds none. */
export function readAnswer(fields: Field[], form: FormData): unknown {
  const entries = fields.flatMap(({ key, schema }, index): [string | undefined, unknown][] => {
    const text = String(form.get(String(index)) ?? "");
    if (text === "") return [];
    const choices = choicesOf(schema);
    if (choices) return [[key, choices[Number(text)]]];
    if (isNumber(schema)) return [[key, Number(text)]];
    // Where nothing is known of the answer, it is what was typed.
    return [[key, schema.type === "string" || Object.keys(schema).length === 0 ? text : JSON.parse(text)]];
  });
  return fields[0] && fields[0].key === undefined ? entries[0]?.[1] : Object.fromEntries(entries);
}

function Control({ field: { schema, required }, name }: { field: Field; name: string }): ReactNode {
  const choices = choicesOf(schema);
  if (choices) {
    return (
      <select name={name} required={required}>
        <option value="" />
        {choices.map((choice, index) => (
          <option key={JSON.stringify(choice)} value={index}>
            {choice === true ? "Yes" : choice === false ? "No" : String(choice)}
          </option>
        ))}
      </select>
    );
  }
  if (isNumber(schema)) return <input name={name} required={required} type="number" step="any" />;
  if (schema.type === "string" || Object.keys(schema).length === 0) return <input name={name} required={required} />;
  return <textarea name={name} required={required} placeholder="JSON" />;
}

export function AnswerFields({ fields }: { fields: Field[] }): ReactNode {
  return fields.map((field, index) => (
    <p key={field.key ?? ""}>
      {/* biome-ignore lint/a11y/noLabelWithoutControl: Control renders one */}
      <label>
        {field.label} <Control field={field} name={String(index)} />
      </label>
    </p>
  ));
}
