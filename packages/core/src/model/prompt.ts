import type { ModelMessage, UserModelMessage } from "@ai-sdk/provider-utils";
import { getOwn } from "../codec.ts";
import { applyStateChange } from "../items/changes.ts";
import type { ModelCallItem, ModelStartItem, RecordedPrompt } from "../items/model.ts";
import type { Item } from "../items/types.ts";
import { toPlainJson } from "../plain-json.ts";
import { historyOf } from "./history.ts";
import { type Audience, forAudience } from "./portable.ts";
import { repairMessages, withUniqueIds } from "./repair.ts";
import { type Draft, ItemIndex } from "./steps.ts";
import { userModelMessage } from "./user.ts";

/** A recorded prompt with its references followed. */
export interface Prompt extends Omit<RecordedPrompt, "history" | "user"> {
  history: ModelMessage[];
  user: UserModelMessage;
}

/** What a model is sent. */
export interface SentPrompt {
  instructions: string | undefined;
  messages: ModelMessage[];
}

function preface(context: string[] = [], state: Record<string, unknown> | undefined): ModelMessage[] {
  const texts = context.map((text) => `<context>\n${text.toWellFormed()}\n</context>`);
  const json = state && JSON.stringify(toPlainJson(state));
  if (json && json !== "{}") {
    texts.push(
      `<session_state note="Current, with the effects of any tool calls that follow">\n${json}\n</session_state>`,
    );
  }
  return texts.length ? [{ role: "user", content: texts.join("\n") }] : [];
}

/** Some providers want the user to speak first, and a call to follow the user or a result directly. */
function inTurns(messages: ModelMessage[]): ModelMessage[] {
  const result: ModelMessage[] = [];
  for (const [index, message] of messages.entries()) {
    if (message.role === "assistant" && result.every(({ role }) => role === "system")) {
      result.push({ role: "user", content: "[The conversation starts here.]" });
    }
    if (message.role !== "assistant" || messages[index + 1]?.role !== "tool" || typeof message.content === "string") {
      result.push(message);
      continue;
    }
    let { content } = message;
    for (let last = result.at(-1); last?.role === "assistant"; last = result.at(-1)) {
      content = [
        ...(typeof last.content === "string" ? [{ type: "text", text: last.content } as const] : last.content),
        ...content,
      ];
      result.pop();
    }
    result.push({ ...message, content });
  }
  return result;
}

/**
 * The prompt of one call. What changes least comes first, so that providers can cache it: the instructions and the
 * history, then the context and the state, then the user's message and the steps since. The state is not last, because
 * a user message after a tool's result makes providers drop the model's reasoning.
 */
export function assemblePrompt(
  prompt: Prompt,
  steps: readonly ModelMessage[],
  call: Audience & { state?: Record<string, unknown>; schemaInPrompt?: boolean; historyFrom?: number },
): SentPrompt {
  const all = [
    ...prompt.history.slice(call.historyFrom),
    ...preface(prompt.context, call.state),
    prompt.user,
    ...steps,
  ];
  const { messages, foreignIds } = forAudience(all, prompt.user, call);
  const pattern = /mistral/i.test(call.provider) ? /^[A-Za-z0-9]{9}$/ : /^[\w-]{1,40}$/;
  const format =
    call.schemaInPrompt &&
    `Give your final answer as one JSON object that fits this JSON Schema, with no other text:\n${JSON.stringify(prompt.outputSchema)}`;
  return {
    instructions: [prompt.instructions, format].filter(Boolean).join("\n\n").toWellFormed() || undefined,
    messages: inTurns(withUniqueIds(messages, (id) => !foreignIds.has(id) || pattern.test(id))),
  };
}

/** A finished call as the later calls of the same generator see it. */
export function loopMessages(index: ItemIndex, call: Draft<ModelCallItem>): ModelMessage[] {
  const messages = index.stepMessages(call);
  return call.feedback ? [...messages, userModelMessage(call.feedback)] : messages;
}

/** The calls that a generator's loop stands on: of each round, the latest that gave an answer. */
export function keptCalls(items: readonly Item[]): ModelCallItem[] {
  const calls: ModelCallItem[] = [];
  for (const item of items) if (item.type === "model-call" && !item.error) calls[item.round] = item;
  return calls;
}

function stateAt(
  items: readonly Item[],
  { fields, values }: NonNullable<ModelStartItem["state"]>,
): Record<string, unknown> {
  let stored: Record<string, unknown> = {};
  for (const item of items)
    if (item.type === "state" && item.scope === "session") stored = applyStateChange(stored, item.change);
  const all = { ...stored, ...values };
  return Object.fromEntries(fields.map((field) => [field, getOwn(all, field)]));
}

/** What a model call was sent, rebuilt from the items of its session, from the first on and with the trace. */
export function promptOf(items: readonly Item[], start: ModelStartItem): SentPrompt & { tools: string[] } {
  const before = items.filter((item) => item.sequenceNumber < start.sequenceNumber);
  const turn = before.filter((item) => item.requestId === start.requestId);
  const own = turn.filter((item) => item.stepKey === start.stepKey);
  const starts = [...own.filter((item) => item.type === "model-start"), start];
  const recorded = starts.findLast((item) => item.prompt)?.prompt ?? {};
  const history = (recorded.history ?? []).flatMap((entry) =>
    "view" in entry ? historyOf(before, start.requestId, entry.view).slice(entry.start, entry.end) : [entry],
  );
  const said = recorded.user ?? turn.filter((item) => item.type === "message").find(({ role }) => role === "user");
  const prompt = { ...recorded, history: repairMessages(history), user: userModelMessage(said ?? { text: "" }) };
  const index = new ItemIndex(own);
  const steps = keptCalls(own)
    .slice(0, start.round)
    .flatMap((call) => loopMessages(index, call));
  const sent = assemblePrompt(prompt, steps, { ...start, state: start.state && stateAt(before, start.state) });
  return { ...sent, tools: starts.findLast((item) => item.tools)?.tools ?? [] };
}
