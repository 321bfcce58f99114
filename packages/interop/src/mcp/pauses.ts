import type { JsonSchema, SuspensionItem } from "@millrace/core";
import { isPlainObject } from "@millrace/core/internal";
import type { RequestHandle } from "@millrace/server";
import type { ElicitRequestFormParams, InputRequests } from "@modelcontextprotocol/server";
import { type Fields, hasCode, toText } from "../shared/wire.ts";

/* A pause is for a person, so it goes to the client's user as a form. The model is never given a way to answer one. */

const PRIMITIVES: unknown[] = ["string", "number", "integer", "boolean"];
const KEYWORDS = ["type", "title", "description", "enum", "minimum", "maximum", "minLength", "maxLength", "default"];

function fieldOf(schema: unknown): Fields | undefined {
  if (!isPlainObject(schema) || !PRIMITIVES.includes(schema.type)) return undefined;
  return Object.fromEntries(Object.entries(schema).filter(([keyword]) => KEYWORDS.includes(keyword)));
}

/** A form holds only flat fields. `undefined` for an answer that has more. */
function formOf({ kind, answerSchema = { type: "string" } }: SuspensionItem): JsonSchema | undefined {
  if (kind !== "question") return { type: "object", properties: {} };
  const { type, properties, required } = answerSchema;
  const fields = type === "object" && isPlainObject(properties) ? properties : { answer: answerSchema };
  const entries = Object.entries(fields).map(([name, schema]) => [name, fieldOf(schema)]);
  if (entries.some(([, field]) => !field)) return undefined;
  return {
    type: "object",
    properties: Object.fromEntries(entries),
    required: type === "object" ? required : ["answer"],
  };
}

export function promptOf({ prompt, input }: SuspensionItem): string {
  return input === undefined ? prompt : `${prompt} Input: ${toText(input)}`;
}

/** The forms for these suspensions, by their ids, or `undefined` where one cannot be a form. */
export function formsOf(suspensions: readonly SuspensionItem[]): InputRequests | undefined {
  const forms: InputRequests = {};
  for (const suspension of suspensions) {
    // `formOf` keeps to the keywords that a form allows.
    const requestedSchema = formOf(suspension) as ElicitRequestFormParams["requestedSchema"] | undefined;
    if (!requestedSchema) return undefined;
    const params = { mode: "form", message: promptOf(suspension), requestedSchema } as const;
    forms[suspension.id] = { method: "elicitation/create", params };
  }
  return forms;
}

/** Acts on what the user did with the forms. Gives `false` where one was dismissed, which leaves the request paused. */
export async function submitForms(request: RequestHandle, responses: Fields = {}): Promise<boolean> {
  let isWhole = true;
  for (const { id, kind, answerSchema } of (await request.result({ until: "now" })).suspensions) {
    const response = responses[id];
    if (!isPlainObject(response)) continue;
    const { action, content } = response;
    if (action !== "accept" && action !== "decline") isWhole = false;
    else if (kind === "question" && action === "decline") await request.cancel();
    else {
      const given = answerSchema?.type !== "object" && isPlainObject(content) ? content.answer : (content ?? {});
      await request
        .resume(id, kind === "question" ? given : { approved: action === "accept" })
        .catch((error: unknown) => {
          if (!hasCode(error, "already_settled")) throw error;
        });
    }
  }
  return isWhole;
}
