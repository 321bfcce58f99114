import { join } from "node:path";
import { type AnyBlock, defineFlow, type Flow, handler, type Item } from "@millrace/core";
import { createRuntime, memoryStore, type RequestHandle, type RuntimeOptions, sqliteStore } from "@millrace/server";
import { onTestFinished } from "vitest";
import { tempFolder } from "../../../../test/support/folders.ts";

export const tempDatabase = () => join(tempFolder(), "data.db");

/** For `describe.each`. Each gives a function that opens the same data again, as another process would. */
export const stores = [
  {
    name: "memory",
    place() {
      const store = memoryStore();
      return () => store;
    },
  },
  {
    name: "SQLite",
    place() {
      const path = tempDatabase();
      return () => sqliteStore({ path });
    },
  },
];

export function flowOf(block: AnyBlock, config: object = {}): Flow {
  return defineFlow({ kind: "test", actions: { go: { block } }, ...config });
}

/** A runtime that closes with the test, for a flow with the kind "test" and the action "go". */
export function serve(given: Flow | AnyBlock, options: Partial<RuntimeOptions> = {}) {
  const flow = typeof given === "function" ? given : flowOf(given);
  const runtime = createRuntime({ flows: [flow], store: memoryStore(), logger: false, ...options });
  onTestFinished(() => runtime.close());
  const start = (input?: unknown, more: object = {}) =>
    runtime.start({ flowKind: "test", action: "go", userId: "ann", sessionId: "s1", input, ...more });
  const run = async (input?: unknown, more: object = {}) => (await start(input, more)).result();
  const snapshot = (sessionId = "s1") => runtime.session(sessionId).snapshot();
  return { runtime, start, run, snapshot };
}

export function itemsOf(request: RequestHandle): Promise<Item[]> {
  return collect(request.items());
}

export async function collect<Value>(values: AsyncIterable<Value>) {
  const all: Value[] = [];
  for await (const value of values) all.push(value);
  return all;
}

/** The first item of a request that passes the test, once there is one. */
export async function itemWhere(request: RequestHandle, test: (item: Item) => boolean) {
  for await (const item of request.items({ until: "end" })) if (test(item)) return item;
  throw new Error("The request ended without such an item.");
}

/** A handler that notes its name in `calls` each time that it runs. */
export function traced<Input, Output>(
  calls: string[],
  name: string,
  work: (input: Input) => Output,
  options: object = {},
) {
  const execute = (input: Input) => {
    calls.push(name);
    return work(input);
  };
  return handler({ name, execute }).with(options);
}

/** Resolves when the signal aborts. */
export const aborted = (signal: AbortSignal) =>
  new Promise<void>((resolve) => (signal.aborted ? resolve() : signal.addEventListener("abort", () => resolve())));
