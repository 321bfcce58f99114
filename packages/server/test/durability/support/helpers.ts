import { setTimeout as sleep } from "node:timers/promises";
import { handler, MillraceError } from "@millrace/core";
import type { RequestHandle, Store } from "@millrace/server";
import { z } from "zod";

// biome-ignore lint/suspicious/noExplicitAny: flows that are put together at run time have no static types
export type Untyped = any;

export const never = () => new Promise<never>(() => {});

export const ask = (name = "ask", options: { timeoutMs?: number } = {}) =>
  handler({ name, execute: (_, ctx) => ctx.suspend({ prompt: `${name}?`, answerSchema: z.string(), ...options }) });

/** The id of a request's first open suspension, once it has paused. */
export async function openId(request: RequestHandle) {
  const result = await request.result();
  if (!result.suspensions[0]) throw new Error(`The request is not paused: ${JSON.stringify(result)}`);
  return result.suspensions[0].id;
}

/** A request's first suspension, as soon as it is committed. */
export async function firstSuspension(request: RequestHandle) {
  for await (const item of request.items({ until: "end" })) if (item.type === "suspension") return item;
  throw new Error("The request ended without a suspension.");
}

/** Answers the first open suspension, and waits for the next stop. */
export async function answer(request: RequestHandle, value: unknown) {
  await request.resume(await openId(request), value);
  return request.result();
}

/** A handler whose entries stay open until the test ends them. */
export function held(name = "held", options: { onInterrupted?: "fail" | "ask" } = {}) {
  type Entry = { input: unknown; signal: AbortSignal; key: string; finish(output?: unknown): void };
  const slots: PromiseWithResolvers<Entry>[] = [];
  const slot = (index: number) => (slots[index] ??= Promise.withResolvers());
  const inputs: unknown[] = [];
  const block = handler({
    name,
    ...options,
    execute: (input, { signal, idempotencyKey: key }) =>
      new Promise((finish) => slot(inputs.push(input) - 1).resolve({ input, signal, key, finish })),
  });
  return { block, inputs, entry: (index = 0) => slot(index).promise };
}

/** The same store, with `around` wrapped about each call that goes to its database. */
export function intercept(
  store: Store,
  around: (method: string, call: () => Promise<unknown>) => Promise<unknown>,
): Store {
  return new Proxy(store, {
    get(_, name: keyof Store) {
      const method: ((...args: Untyped[]) => Untyped) | undefined = store[name]?.bind(store);
      if (!method || ["subscribe", "dispatch", "close"].includes(name)) return method;
      return (...args: unknown[]) => around(name, () => method(...args));
    },
  });
}

/** Every call takes a while to arrive, and as long to answer. */
export const slow = (store: Store, ms = 5) =>
  intercept(store, async (_, call) => {
    await sleep(ms);
    return call().finally(() => sleep(ms));
  });

export const outage = () => new MillraceError("store_unavailable", "The store is down.");

/** Lets the lease of a session's running requests run out now. */
export const endLeases = (store: Store, sessionId = "s1") =>
  store.change(sessionId, {}, ({ session, requests }) => {
    const due = requests
      .filter(({ status, stopping }) => status === "running" || stopping)
      .map((request) => ({ ...request, dueAt: 0 }));
    return session && { session, rows: [], requests: due };
  });
