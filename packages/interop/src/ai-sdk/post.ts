import { type Item, MillraceError } from "@millrace/core";
import { isPlainObject } from "@millrace/core/internal";
import type { RequestHandle } from "@millrace/server";
import type { UIMessage } from "ai";
import { type Conversation, findSuspension, RECENT_TURNS } from "../shared/conversation.ts";
import { itemsSoFar } from "../shared/progress.ts";
import { type Fields, hasCode, invalidInput, objectsOf } from "../shared/wire.ts";
import { QUESTION_TOOL } from "./reply.ts";

export type Chat = Conversation<UIMessage>;

/** A request to stream, and those of its items that the page has already. */
export interface Turn {
  request: RequestHandle;
  seen?: Item[];
}

function readMessage(given: Fields): { text: string; message: UIMessage } {
  const parts = objectsOf(given.parts, "The message's parts");
  const texts = parts.filter(({ type }) => type === "text").map(({ text }) => text);
  if (parts.length === 0 || texts.some((text) => typeof text !== "string")) {
    throw invalidInput('The new message needs parts, such as [{ "type": "text", "text": "Hello" }].');
  }
  // What the adapter reads is checked. The rest goes to `input`, and the action's schema checks what that gives.
  return { text: texts.join("\n"), message: given as Fields & UIMessage };
}

/** Retries a request that has failed or is blocked, and leaves any other as it is. */
async function takeUp(request: RequestHandle, status: string | undefined): Promise<RequestHandle> {
  if (status !== "failed" && status !== "blocked") return request;
  await request.retry().catch((error: unknown) => {
    if (!hasCode(error, "not_retryable")) throw error;
  });
  return request;
}

/**
 * A page's second press of "regenerate" sends the same body as its first. So the tries of one message are numbered,
 * and the next begins only once the latest has ended: until then, a repeat meets it. A repeated edit meets it even
 * then, since the same edit twice in a row changes nothing.
 */
async function sendAgain(chat: Chat, text: string, message: UIMessage, isEdit: boolean): Promise<RequestHandle> {
  const known = await chat.requests(1000);
  const [newest] = known;
  if (!isEdit && newest && newest.status !== "completed" && newest.status !== "cancelled") {
    // After a reload the message has the id that the log gave it, and no key leads from that to its request.
    const request = chat.request(newest.requestId);
    const isOwn = (await itemsSoFar(request)).some((item) => item.type === "message" && item.id === message.id);
    if (isOwn) return takeUp(request, newest.status);
  }
  for (let number = 0; ; number++) {
    const request = await chat.start(text, message, [message.id, message.parts, number]).catch((error: unknown) => {
      if (!hasCode(error, "idempotency_conflict")) throw error;
    });
    if (!request) continue;
    const position = known.findIndex(({ requestId }) => requestId === request.requestId);
    const status = known[position]?.status;
    if (position > 0 || (status === "completed" && !isEdit) || status === "cancelled") continue;
    return takeUp(request, status);
  }
}

/** The answers in an assistant message, by the id of their suspension. */
function answersIn(message: Fields): [id: unknown, value: unknown][] {
  return objectsOf(message.parts, "The message's parts").flatMap((part): [unknown, unknown][] => {
    const { type, state, approval, toolCallId, output, providerExecuted } = part;
    if (state === "approval-responded" && isPlainObject(approval)) {
      const { id, approved, reason } = approval;
      return [[id, reason === undefined ? { approved } : { approved, reason }]];
    }
    const isAnswer = type === `tool-${QUESTION_TOOL}` && state === "output-available" && !providerExecuted;
    return isAnswer ? [[toolCallId, output]] : [];
  });
}

async function sendAnswers(chat: Chat, message: Fields): Promise<Turn> {
  const given = answersIn(message);
  if (given.length === 0)
    throw invalidInput("The last message is not the user's, and answers no approval or question.");
  const snapshot = await chat.snapshot({ limit: RECENT_TURNS });
  const answers = given.map(([id, value]) => {
    const suspension = findSuspension(snapshot?.items ?? [], id);
    if (!suspension) throw new MillraceError("not_found", "The chat has no such approval or question.");
    return { suspension, value };
  });
  const [requestId = "", other] = new Set(answers.map(({ suspension }) => suspension.requestId));
  if (other) throw invalidInput("The answers of one message must belong to one request.");
  const request = chat.request(requestId);
  const items = await itemsSoFar(request);
  await chat.answer(answers);

  // The page has the message as far as the pause that it answers, which for a repeated POST lies further back.
  const ids = new Set(answers.map(({ suspension }) => suspension.id));
  const isRepeat = answers.every(({ suspension }) => suspension.outcome);
  const end = isRepeat ? items.findLastIndex((item) => item.type === "resumption" && ids.has(item.id)) : items.length;
  const pause = items.slice(0, end).findLastIndex((item) => item.type === "request" && item.status === "suspended");
  return { request, seen: pause < 0 ? undefined : items.slice(0, pause + 1) };
}

/** Acts on the one message of a POST that is new. The others are never read. */
export async function send(chat: Chat, body: Fields): Promise<Turn> {
  const messages = objectsOf(body.message === undefined ? body.messages : [body.message], "messages");
  const named = body.messageId == null ? undefined : messages.findLast(({ id }) => id === body.messageId);
  const given = named ?? messages.at(-1);
  if (given?.role === "assistant") return sendAnswers(chat, given);
  if (given?.role !== "user") throw invalidInput("messages must end with the user's new message.");
  const { text, message } = readMessage(given);
  const regenerates = body.trigger === "regenerate-message";
  if (named || regenerates) return { request: await sendAgain(chat, text, message, !regenerates) };
  // Without an id, a repeat cannot be told from a user who says the same again.
  return { request: await chat.start(text, message, [message.id ?? crypto.randomUUID(), message.parts, 0]) };
}
