import { type MessageFile, MillraceError } from "@millrace/core";
import {
  type ActionDefinition,
  copy,
  formatIssues,
  inputSchemaOf,
  isPlainObject,
  serialize,
  validate,
} from "@millrace/core/internal";
import { assertSize, type Limits } from "../limits.ts";

export interface UserMessage {
  text: string;
  files?: MessageFile[];
}

/** A copy of a value from a caller. Throws unless the log can take it. */
export function accept(value: unknown, what: string, limits: Limits): unknown {
  assertSize(serialize(value), what, limits, "itemBytes");
  return copy(value);
}

function isFile(file: unknown): file is MessageFile {
  if (!isPlainObject(file) || typeof file.mediaType !== "string") return false;
  return (
    (typeof file.data === "string" || file.data instanceof Uint8Array) && typeof (file.filename ?? "") === "string"
  );
}

/** What a user says, in its one stored form. Throws `invalid_input` for anything that is not text or files. */
export function toUserMessage(content: unknown, what: string): UserMessage {
  if (typeof content === "string") return { text: content };
  const { text = "", files = [] } = isPlainObject(content) ? content : { text: null };
  if (typeof text !== "string" || !Array.isArray(files) || !files.every(isFile)) {
    throw new MillraceError("invalid_input", `${what} must be a string, or { text, files: [{ data, mediaType }] }.`);
  }
  if (files.length === 0) return { text };
  return {
    text,
    files: files.map(({ data, mediaType, filename }) => ({ data, mediaType, ...(filename && { filename }) })),
  };
}

/** Validates an action's input, and gives the message that the action makes of it. */
export async function checkInput(
  name: string,
  action: ActionDefinition,
  input: unknown,
): Promise<UserMessage | undefined> {
  const schema = inputSchemaOf(action.block);
  const parsed = schema ? await validate(schema, copy(input)) : { value: copy(input) };
  if (parsed.issues) {
    const { issues } = parsed;
    throw new MillraceError("invalid_input", `The input of action "${name}" is invalid. ${formatIssues(issues)}`, {
      issues,
    });
  }
  if (!action.userMessage) return undefined;
  let content: unknown;
  try {
    content = action.userMessage(parsed.value);
  } catch (cause) {
    const publicMessage = `Action "${name}" cannot make a message of this input.`;
    throw new MillraceError("invalid_input", `${publicMessage} Its userMessage threw: ${String(cause)}`, {
      cause,
      publicMessage,
    });
  }
  return toUserMessage(content, `The user message of action "${name}"`);
}
