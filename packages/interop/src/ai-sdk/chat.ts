import type { Item } from "@millrace/core";
import { eventStream, type FrameSource, jsonResponse, readJsonObject } from "@millrace/server/internal";
import type { UIMessage } from "ai";
import { assertChatOptions, type ChatOptions, Conversation, RECENT_TURNS } from "../shared/conversation.ts";
import { type Endpoint, endpoint, notAllowed, type Visit } from "../shared/endpoint.ts";
import { itemsSoFar, Progress } from "../shared/progress.ts";
import { invalidInput, toFrames } from "../shared/wire.ts";
import { messagesOf } from "./history.ts";
import { type Chat, send, type Turn } from "./post.ts";
import { Reply } from "./reply.ts";

/** The options of {@link aiSdkChat}. */
export interface AiSdkChatOptions extends ChatOptions<UIMessage> {}

const ROUTES = "Use POST for a message, GET or DELETE on <chat id>/stream, or GET on <chat id>/messages.";
const UNFINISHED = ["queued", "running", "suspended"];

function framesOf({ request, seen }: Turn, signal: AbortSignal): FrameSource<Item | undefined> {
  const reply = new Reply();
  const progress = new Progress();
  for (const item of seen ?? []) {
    reply.add(item);
    progress.add(item);
  }
  if (seen) reply.chunks.take();
  async function* values(): AsyncGenerator<Item | undefined> {
    yield undefined;
    yield* progress.follow(request, signal);
  }
  return {
    headers: { "x-vercel-ai-ui-message-stream": "v1", "millrace-request-id": request.requestId },
    values: values(),
    frame(item) {
      if (!item) return toFrames([{ type: "start", messageId: request.requestId }]);
      reply.add(item);
      return toFrames(reply.chunks.take());
    },
    end: () => `${toFrames(Reply.ending(progress.stop))}data: [DONE]\n\n`,
  };
}

async function history(chat: Chat, { url }: Request): Promise<Response> {
  const requests = await chat.requests(Number(new URL(url).searchParams.get("limit") ?? 100));
  const messages: UIMessage[] = [];
  for (const { requestId } of requests.reverse()) {
    messages.push(...(await messagesOf(requestId, await itemsSoFar(chat.request(requestId)))));
  }
  // Through text, since the page must get no tags for fields that are `undefined`.
  return new Response(JSON.stringify(messages), { headers: jsonResponse(null).headers });
}

async function cancel(chat: Chat): Promise<Response> {
  for (const { requestId, status } of await chat.requests(1000)) {
    if (UNFINISHED.includes(status)) await chat.request(requestId).cancel();
  }
  return new Response(null, { status: 204 });
}

function routeOf({ method, url }: Request): { route: string; chatId: string } {
  const [id = "", name] = new URL(url).pathname.split("/").slice(-2);
  try {
    return { route: `${method} ${name}`, chatId: decodeURIComponent(id) };
  } catch {
    throw invalidInput("The chat's id in the path is not percent-encoded text.");
  }
}

/**
 * Serves an action to the AI SDK's `useChat`. The chat's id is the session's id, and the session's log is the history:
 * of the messages that a page sends, only the new one is read.
 */
export function aiSdkChat(options: AiSdkChatOptions): Endpoint {
  assertChatOptions(options, "aiSdkChat");
  const { runtime } = options;

  async function answer(visit: Visit): Promise<Response> {
    const { request, identity } = visit;
    const context = { runtime, request, userId: identity.userId };
    if (request.method === "POST") {
      const body = await readJsonObject(request, runtime.limits, JSON.parse);
      if (typeof body.id !== "string") throw invalidInput("The body needs the chat's id, as a string.");
      const chat = new Conversation(options, visit, body.id);
      return eventStream(context, async (signal) => framesOf(await send(chat, body), signal));
    }
    const { route, chatId } = routeOf(request);
    const chat = new Conversation(options, visit, chatId);
    if (route === "GET messages") return history(chat, request);
    if (route === "DELETE stream") return cancel(chat);
    if (route !== "GET stream") throw notAllowed(request, ROUTES);
    return eventStream(context, async (signal) => {
      const [newest] = await chat.requests(RECENT_TURNS);
      if (!newest || !UNFINISHED.includes(newest.status)) return undefined;
      return framesOf({ request: chat.request(newest.requestId) }, signal);
    });
  }

  return endpoint(options, "aiSdkChat", answer);
}
