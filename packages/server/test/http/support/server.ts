import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { createAdaptorServer } from "@hono/node-server";
import { deserialize, type Item, serialize } from "@millrace/core";
import { createFlowApiRouter, type FlowApiRouterOptions, memoryStore } from "@millrace/server";
import { onTestFinished } from "vitest";
import { testFlow } from "./flow.ts";

/** Serves on loopback until the test ends. */
export async function listen(fetch: (request: Request) => Response | Promise<Response>) {
  const server = createAdaptorServer({ fetch }) as Server;
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  const { port } = server.address() as AddressInfo;
  return { server, port, origin: `http://127.0.0.1:${port}` };
}

interface CallOptions {
  user?: string | null;
  body?: unknown;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

/** The test flow behind a real socket. */
export async function startServer(options: FlowApiRouterOptions = {}, levers = testFlow()) {
  const router = createFlowApiRouter({ flows: [levers.flow], store: memoryStore(), logger: false, ...options });
  onTestFinished(async () => {
    levers.release();
    await router.runtime.close();
  });
  const listening = await listen(router.fetch);
  const baseUrl = `${listening.origin}/api`;

  /** `route` is a method and a path, such as `"GET /sessions"`. */
  function call(route: string, { user = "ann", body, headers, signal }: CallOptions = {}) {
    const [method, path] = route.split(" ");
    return fetch(baseUrl + path, {
      method,
      signal,
      body: body === undefined ? undefined : serialize(body),
      headers: {
        ...(user && { "x-user-id": user }),
        ...(body !== undefined && { "content-type": "application/json" }),
        ...headers,
      },
    });
  }
  const read = async (route: string, given?: CallOptions) => bodyOf(await call(route, given));
  const start = (action: string, input?: unknown, sessionId?: string) =>
    read(`POST /flows/desk/actions/${action}`, { body: { input, sessionId } });
  const run = (action: string, input?: unknown, sessionId?: string) =>
    read(`POST /flows/desk/actions/${action}?wait=true`, { body: { input, sessionId } });

  return { ...levers, ...listening, router, runtime: router.runtime, baseUrl, call, read, start, run };
}

// biome-ignore lint/suspicious/noExplicitAny: the tests assert the shape
export async function bodyOf(response: Response): Promise<any> {
  return deserialize(await response.text());
}

export async function refusalOf(pending: Response | Promise<Response>) {
  const response = await pending;
  return [response.status, (await bodyOf(response)).error?.code];
}

export function itemsIn(text: string) {
  return [...text.matchAll(/^data: (.*)$/gm)].map(([, data]) => deserialize(data ?? "") as Item);
}

/** Reads a stream by hand. `until` gives all the text so far, once it holds the needle or the stream has ended. */
export function reading(response: Response) {
  const reader = (response.body as ReadableStream<BufferSource>).pipeThrough(new TextDecoderStream()).getReader();
  let text = "";
  return {
    async until(needle?: string) {
      while (needle === undefined || !text.includes(needle)) {
        const { done, value } = await reader.read();
        if (done) break;
        text += value;
      }
      return text;
    },
    cancel: () => reader.cancel(),
  };
}
