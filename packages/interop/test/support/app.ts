import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { serve } from "@hono/node-server";
import { type AnyBlock, defineFlow, generator, handler } from "@millrace/core";
import { createRuntime, memoryStore, type RuntimeOptions } from "@millrace/server";
import { scriptedModel } from "@millrace/testing";
import { onTestFinished } from "vitest";
import { z } from "zod";

export const SECRET = "hunter2";
export const messageSchema = z.object({ message: z.string() });
export const stateSchema = z.object({
  topic: z.string().default("none"),
  notes: z.array(z.string()).default([]),
  scores: z.record(z.string(), z.number()).default({}),
  token: z.string().default(""),
});

export const authenticate = (request: Request) => {
  const userId = request.headers.get("authorization");
  return userId ? { userId, trace: true } : null;
};

/** Serves on loopback until the test ends, or until `close`. */
export async function listen(fetch: (request: Request) => Response | Promise<Response>, port = 0) {
  const server = serve({ fetch, port, hostname: "127.0.0.1", overrideGlobalObjects: false });
  await once(server, "listening");
  const close = () => {
    const closed = new Promise((resolve) => server.close(resolve));
    server.closeAllConnections();
    return closed;
  };
  onTestFinished(async () => void (await close()));
  const bound = (server.address() as AddressInfo).port;
  return { url: `http://127.0.0.1:${bound}`, port: bound, close };
}

export function agent(turns: Parameters<typeof scriptedModel>[0], tools: readonly AnyBlock[] = [], more = {}) {
  const model = scriptedModel(turns);
  const history = (_input, ctx) => ctx.session.items.llm();
  const retry = { baseDelayMs: 1, when: (error) => error.isRetryable === true };
  const block = generator({ name: "agent", inputSchema: messageSchema, model, tools, history, retry, ...more });
  return { model, block };
}

/** A runtime with the flow "test", whose action "chat" runs the block. */
export function runtimeOf(block: AnyBlock, options: Partial<RuntimeOptions> = {}) {
  const flow = defineFlow({
    kind: "test",
    actions: { chat: { block, userMessage: (input) => input.message } },
    session: { stateSchema, expose: ["topic", "notes", "scores"] },
  });
  const runtime = createRuntime({ flows: [flow], store: memoryStore(), logger: false, ...options });
  onTestFinished(() => runtime.close());
  return runtime;
}

/** A tool that keeps its inputs in `runs`. */
export function counted(name: string, options = {}) {
  const runs: unknown[] = [];
  const execute = (input: unknown) => ({ run: runs.push(input) });
  return { runs, block: handler({ name, inputSchema: z.object({ id: z.number() }), execute }).with(options) };
}

/** A tool that waits until `release` is called. */
export function held(name = "wait") {
  const entered = Promise.withResolvers<AbortSignal>();
  const released = Promise.withResolvers<string>();
  const block = handler({
    name,
    execute(_input, ctx) {
      entered.resolve(ctx.signal);
      return released.promise;
    },
  });
  return { block, entered: entered.promise, release: () => released.resolve("released") };
}

/** Writes a secret to a field that is not exposed, and throws it in a connection string. */
export const leaky = handler({
  name: "leaky",
  sessionStateSchema: stateSchema,
  async execute(_input, ctx) {
    await ctx.session.patchState({ topic: "billing", token: SECRET });
    throw new Error(`Cannot reach postgres://admin:${SECRET}@db.internal/app`);
  },
});

export const asker = handler({
  name: "asker",
  execute: (_input, ctx) => ctx.suspend({ prompt: "Which city?", answerSchema: z.string() }),
});

export const calling = (name: string, input: unknown = { id: 1 }) => ({ toolCalls: [{ name, input }] });

export async function requestsOf(runtime: ReturnType<typeof runtimeOf>) {
  return (await runtime.listRequests()).requests;
}

export async function statusesOf(runtime: ReturnType<typeof runtimeOf>) {
  return (await requestsOf(runtime)).map(({ status }) => status);
}

export function post(url: string, body: unknown, user: string | null = "ann", headers = {}) {
  return fetch(url, {
    method: "POST",
    headers: { "content-type": "application/json", ...(user && { authorization: user }), ...headers },
    body: typeof body === "string" ? body : JSON.stringify(body),
  });
}
