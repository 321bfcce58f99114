import { MillraceError } from "@millrace/core";
import { type ActionDefinition, copy, formatIssues, inputSchemaOf, serialize, validate } from "@millrace/core/internal";
import { assertSize, type Limits } from "../limits.ts";
import { toUserMessage, type UserMessage } from "../model/user-message.ts";

/** A copy of a value from a caller. Throws unless the log can take it. */
export function accept(value: unknown, what: string, limits: Limits): unknown {
  assertSize(serialize(value), what, limits, "itemBytes");
  return copy(value);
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
