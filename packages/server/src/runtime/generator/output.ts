import type { Issue, ModelCallItem, Schema } from "@millrace/core";
import { formatIssues, type GeneratorDefinition, isPlainObject, validate } from "@millrace/core/internal";
import { type Shape, shapeOf, unwrap } from "../../model/schemas.ts";
import { ownCopy } from "../values.ts";

/** What a generator's answer has to be. */
export interface Expected {
  schema: Schema;
  /** Absent for a string of free text, which the model just writes. */
  shape?: Shape;
}

export async function expectedOf({ name, outputSchema: schema }: GeneratorDefinition): Promise<Expected | undefined> {
  if (!schema) return undefined;
  const shape = await shapeOf(schema, "value", `The outputSchema of generator "${name}"`);
  const { value } = shape.field && isPlainObject(shape.json.properties) ? shape.json.properties : {};
  const isText = isPlainObject(value) && value.type === "string" && !("enum" in value || "const" in value);
  return isText ? { schema } : { schema, shape };
}

/** Models that are only asked for JSON like to put it in a code fence. */
function parseJson(text: string): { value: unknown } | undefined {
  const [opening, closing] = [text.indexOf("```"), text.lastIndexOf("```")];
  const fenced = closing > opening ? [text.slice(opening + 3, closing).replace(/^json/i, "")] : [];
  for (const candidate of [text, ...fenced]) {
    try {
      return { value: JSON.parse(candidate) };
    } catch {
      // The next candidate may be JSON.
    }
  }
  return undefined;
}

export type Verdict = { value: unknown; issues?: undefined } | { issues: Issue[]; isJson: boolean };

/** The value is given as the model wrote it, since the step parses its output with the schema. */
export async function judge(expected: Expected | undefined, text: string): Promise<Verdict> {
  if (!expected) return { value: text };
  const { schema, shape } = expected;
  const parsed = shape && parseJson(text);
  const value = shape ? unwrap(shape, parsed ? parsed.value : text.trim()) : text;
  const { issues } = await validate(schema, ownCopy(value));
  if (!issues) return { value };
  if (parsed || !shape) return { issues, isJson: true };
  return { issues: [{ path: [], message: "The answer is not valid JSON" }], isJson: /^\s*[{[`]/.test(text) };
}

export function feedbackOn(
  { shape }: Expected,
  issues: Issue[],
  isProse: boolean,
): NonNullable<ModelCallItem["feedback"]> {
  if (isProse)
    return { reason: "prose", text: "Now give that answer as JSON that fits the schema, with no other text." };
  const form = shape ? "as JSON that fits the schema, with no other text" : "with that put right";
  return {
    reason: "invalid",
    text: `That answer cannot be used. ${formatIssues(issues)}. Give all of it again, ${form}.`,
  };
}
