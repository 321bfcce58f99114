import { type Context, MillraceError, type Model, type RecordedPrompt } from "@millrace/core";
import {
  type Dynamic,
  type GeneratorDefinition,
  invalidDefinition,
  isPlainObject,
  type Prompt,
  repairMessages,
  toPlainJson,
  userModelMessage,
} from "@millrace/core/internal";
import { recordHistory, restoreHistory } from "../../model/history.ts";
import { toUserMessage, type UserMessage } from "../../model/user-message.ts";
import { aside, invoke } from "../callback.ts";
import type { Frame } from "../frame.ts";
import { isSame, ownCopy } from "../values.ts";
import { compact } from "./compact.ts";

/** The value of an option that may be a function of the input and the context. */
export async function evaluate<Value>(
  frame: Frame,
  name: string,
  option: Dynamic<Value, unknown, Context>,
  input: unknown,
): Promise<Value> {
  if (typeof option !== "function") return option;
  // No option's value is itself a function.
  const callback = option as (input: unknown, ctx: Context) => Value;
  return aside(frame, { segment: `:${name}` }, (own) => invoke(own, callback, ownCopy(input)));
}

function wrong(frame: Frame, name: string, wanted: string): MillraceError {
  return invalidDefinition(`The ${name} of generator "${frame.block.name}" must be ${wanted}.`);
}

export async function modelsOf(frame: Frame, block: GeneratorDefinition, input: unknown): Promise<readonly Model[]> {
  const given = (await evaluate(frame, "model", block.model, input)) ?? frame.run.engine.models.defaultModel ?? [];
  const models = [given].flat();
  if (models.length) return models;
  throw new MillraceError(
    "model_not_found",
    `Generator "${block.name}" has no model. Give it one, or give the runtime a defaultModel.`,
  );
}

/** `undefined` stands for the action's user message, which the log has already. */
async function userOf(frame: Frame, block: GeneratorDefinition, input: unknown): Promise<UserMessage | undefined> {
  const { userMessage, root } = frame.run;
  if (block.user !== undefined) {
    return toUserMessage(await evaluate(frame, "user", block.user, input), `The user of generator "${block.name}"`);
  }
  if (userMessage && frame.parent === root && (typeof input !== "string" || input === userMessage.text))
    return undefined;
  if (typeof input === "string") return { text: input };
  return { text: input === undefined ? "" : JSON.stringify(toPlainJson(input)) };
}

const isMessage = (message: unknown): boolean =>
  isPlainObject(message) &&
  typeof message.role === "string" &&
  (typeof message.content === "string" || Array.isArray(message.content));

const sessionHistory: GeneratorDefinition["history"] = (_input, ctx) => ctx.session.items.llm();

function follow(frame: Frame, recorded: RecordedPrompt, history: Prompt["history"]): Prompt {
  const user = userModelMessage(recorded.user ?? frame.run.userMessage ?? { text: "" });
  return { ...recorded, history: repairMessages(history), user };
}

/** A prompt, with its recorded form where the log does not have that yet. */
interface Prepared {
  prompt: Prompt;
  unrecorded?: RecordedPrompt;
}

/** Asks the generator's options for its prompt. */
export async function buildPrompt(
  frame: Frame,
  block: GeneratorDefinition,
  input: unknown,
  outputSchema: RecordedPrompt["outputSchema"],
): Promise<Prepared> {
  if (block.compact) await compact(frame, block.compact);
  const instructions = (await evaluate(frame, "prompt", block.prompt, input)) ?? "";
  if (typeof instructions !== "string") throw wrong(frame, "prompt", "a string");
  const context = [(await evaluate(frame, "context", block.context, input)) ?? []].flat().filter((text) => text !== "");
  if (context.some((text) => typeof text !== "string")) throw wrong(frame, "context", "a string or a list of strings");
  const given = (await evaluate(frame, "history", block.history ?? (block.compact && sessionHistory), input)) ?? [];
  if (!Array.isArray(given) || !given.every(isMessage)) throw wrong(frame, "history", "a list of model messages");
  const history = recordHistory(frame, given);
  const user = await userOf(frame, block, input);
  const recorded = {
    ...(instructions && { instructions }),
    ...(given.length > 0 && { history: history.recorded }),
    ...(context.length > 0 && { context }),
    ...(user && { user }),
    ...(outputSchema && { outputSchema }),
  };
  return { prompt: follow(frame, recorded, history.messages), unrecorded: recorded };
}

/** The prompt that a loop began with. Its answers so far were made for that one, whatever the options would say now. */
export async function restorePrompt(
  frame: Frame,
  begun: RecordedPrompt,
  outputSchema: RecordedPrompt["outputSchema"],
): Promise<Prepared> {
  const recorded = { ...begun, outputSchema };
  const prompt = follow(frame, recorded, await restoreHistory(frame.run, recorded.history ?? []));
  return { prompt, unrecorded: isSame(begun.outputSchema, outputSchema) ? undefined : recorded };
}
