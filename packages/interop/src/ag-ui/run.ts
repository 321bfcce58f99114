import { type Item, MillraceError, type SessionSnapshot } from "@millrace/core";
import type { RequestHandle } from "@millrace/server";
import { type Answer, type Conversation, findSuspension, RECENT_TURNS } from "../shared/conversation.ts";
import { itemsSoFar } from "../shared/progress.ts";
import { type Fields, invalidInput, objectsOf } from "../shared/wire.ts";
import type { AgUiMessage } from "./types.ts";

type Chat = Conversation<AgUiMessage>;

/** The most turns that a client with no messages is sent. */
const HISTORY_TURNS = 100;

/** What a run follows. */
export interface Run {
  /** The session before the run did anything, if there is one. */
  snapshot?: SessionSnapshot;
  request?: RequestHandle;
  /** Set where the run joins a request: its items through the snapshot's cursor. */
  past?: Item[];
}

function textOf({ content }: Fields): string {
  if (typeof content === "string") return content;
  const parts = objectsOf(content ?? "", "The message's content, unless it is text,");
  return parts.flatMap(({ type, text }) => (type === "text" && typeof text === "string" ? text : [])).join("\n");
}

function start(chat: Chat, message: Fields): Promise<RequestHandle> {
  if (typeof message.id !== "string") throw invalidInput("The new message needs an id, as a string.");
  // `textOf` checks the content, and the caller has looked at the role.
  return chat.start(textOf(message), message as AgUiMessage, [message.id, message.content]);
}

async function join(chat: Chat, snapshot: SessionSnapshot, requestId: string): Promise<Run> {
  const request = chat.request(requestId);
  const past = (await itemsSoFar(request)).filter(({ sequenceNumber }) => sequenceNumber <= snapshot.cursor);
  return { snapshot, request, past };
}

async function resume(chat: Chat, entries: Fields[], snapshot?: SessionSnapshot, message?: Fields): Promise<Run> {
  const given = entries.map(({ interruptId, status, payload }) => {
    const suspension = findSuspension(snapshot?.items ?? [], interruptId);
    if (!suspension) throw new MillraceError("not_found", "The thread has no such interrupt.");
    if (status === "resolved" || status === "cancelled") return { suspension, value: payload, status };
    throw invalidInput('The status of a resume entry must be "resolved" or "cancelled".');
  });
  const [requestId, other] = new Set(given.map(({ suspension }) => suspension.requestId));
  if (!snapshot || !requestId || other) throw invalidInput("The entries of resume must belong to one run.");
  const answers: Answer[] = given.filter(({ status }) => status === "resolved");
  const dropped = given.filter(({ status, suspension }) => status === "cancelled" && !suspension.outcome);

  // A client has to cancel its interrupts before it may send a new message. The message that led to them starts nothing.
  const next = answers.length === 0 && message ? await start(chat, message) : undefined;
  const isNew = next !== undefined && next.requestId !== requestId;
  if (dropped.some(({ suspension }) => isNew || suspension.kind === "question")) await chat.request(requestId).cancel();
  else
    await chat.answer([...answers, ...dropped.map(({ suspension }) => ({ suspension, value: { approved: false } }))]);
  return isNew ? { snapshot, request: next } : join(chat, snapshot, requestId);
}

/** Does what a `RunAgentInput` asks: answers interrupts, sends the user's new message, or only catches up. */
export async function beginRun(chat: Chat, messages: Fields[], entries: Fields[]): Promise<Run> {
  const snapshot = await chat.snapshot({ limit: messages.length ? RECENT_TURNS : HISTORY_TURNS });
  const last = messages.at(-1);
  const isRecorded = snapshot?.items.some((item) => item.type === "message" && item.id === last?.id);
  const message = last?.role === "user" && !isRecorded ? last : undefined;
  if (entries.length) return resume(chat, entries, snapshot, message);
  if (message) {
    const request = await start(chat, message);
    return { request, snapshot: snapshot ?? (await chat.snapshot({ limit: 1, cursor: 0 })) };
  }
  const [newest] = snapshot ? await chat.requests(RECENT_TURNS) : [];
  return snapshot && newest ? join(chat, snapshot, newest.requestId) : { snapshot };
}
