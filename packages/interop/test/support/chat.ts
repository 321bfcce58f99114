import "../../../react/test/support/dom.ts";
import { useChat } from "@ai-sdk/react";
import { aiSdkChat } from "@millrace/interop/ai-sdk";
import { cleanup, renderHook } from "@testing-library/react";
import {
  DefaultChatTransport,
  lastAssistantMessageIsCompleteWithApprovalResponses,
  lastAssistantMessageIsCompleteWithToolCalls,
} from "ai";
import { afterEach, expect, vi } from "vitest";
import { authenticate, listen, runtimeOf } from "./app.ts";

afterEach(cleanup);

export const until = (check: () => unknown) => vi.waitFor(check, { timeout: 20_000, interval: 5 });

/** A message's parts in short: a text as itself, a tool as its name and state, and anything else as its type. */
export function outline(message) {
  return message.parts
    .filter(({ type }) => type !== "step-start")
    .map((part) => (part.type === "text" ? part.text : part.toolCallId ? `${part.type}:${part.state}` : part.type));
}

export async function serveChat(block, { runtimeOptions = {}, ...options } = {}) {
  const runtime = runtimeOf(block, runtimeOptions);
  const chat = aiSdkChat({ runtime, flowKind: "test", action: "chat", authenticate, ...options });
  const api = `${(await listen(chat.fetch)).url}/api/chat`;
  const posts: string[] = [];
  const get = (path: string, user = "ann", method = "GET") =>
    fetch(`${api}/${path}`, { method, headers: { authorization: user } });
  const history = async (id = "c1") => (await get(`${id}/messages`)).json();

  /** The real hook, on a page that sends both kinds of answer by itself. */
  function open(more = {}) {
    const transport = new DefaultChatTransport({
      api,
      headers: { authorization: "ann" },
      fetch(url, init) {
        if (init.method === "POST") posts.push(init.body);
        return fetch(url, init);
      },
    });
    const sendAutomaticallyWhen = (state) =>
      lastAssistantMessageIsCompleteWithApprovalResponses(state) || lastAssistantMessageIsCompleteWithToolCalls(state);
    const { result, unmount } = renderHook(() => useChat({ id: "c1", transport, sendAutomaticallyWhen, ...more }));
    return {
      unmount,
      get chat() {
        return result.current;
      },
      get last() {
        return result.current.messages.at(-1);
      },
      /** Waits until the page is at rest and its last message has these parts. */
      shows(parts: string[], status = "ready") {
        return until(() => expect([result.current.status, outline(this.last)]).toEqual([status, parts]));
      },
    };
  }
  return { runtime, api, posts, get, history, open };
}
