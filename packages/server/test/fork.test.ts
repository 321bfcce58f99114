import { defineFlow, defineResource, handler } from "@millrace/core";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { serve, stores } from "./support/harness.ts";

const counter = z.object({ n: z.number().default(0) });
const echo = handler({
  name: "echo",
  inputSchema: z.string(),
  sessionStateSchema: counter,
  userStateSchema: counter,
  sessionResources: { notes: defineResource() },
  execute: async (text, ctx) => {
    await ctx.session.incState("n");
    await ctx.user.incState("n");
    await ctx.session.resources.notes.updateFile("log.md", (log = "") => `${log}${text};`);
    if (text === "ask") await ctx.suspend({ prompt: "Sure?" });
    ctx.emitMessage(text.toUpperCase());
  },
});
const flow = defineFlow({ kind: "test", actions: { go: { block: echo, userMessage: (text) => text } } });
const texts = ({ items }: { items: object[] }) => items.flatMap((item) => ("text" in item ? [item.text] : []));

describe.each(stores)("on $name", ({ place }) => {
  test("a fork has the turns, state and resources of its moment, and shares nothing with its source", async () => {
    const { run, runtime, snapshot } = serve(flow, { store: place()() });
    const long = "long ".repeat(500);
    await run(long);
    const { cursor } = await snapshot();
    await run("two");
    const fork = await runtime.session("s1").fork({ cursor });
    expect(await runtime.session("s1").snapshot({ cursor })).toMatchObject({ state: { n: 1 }, cursor });
    await runtime.session("s1").delete();
    await run("three", { sessionId: fork.sessionId });

    const forked = await fork.snapshot();
    expect(texts(forked)).toEqual([long, long.toUpperCase(), "three", "THREE"]);
    expect(forked).toMatchObject({ state: { n: 2 }, userState: { n: 3 }, forkedFrom: { sessionId: "s1", cursor } });
    const notes = fork.resource("notes");
    expect([await notes.readFile("log.md"), await notes.readFile("log.md", { version: 1 })]).toEqual([
      `${long};three;`,
      `${long};`,
    ]);
    const [first] = await notes.history();
    expect((await runtime.request(first?.requestId ?? "").result()).sessionId).toBe(fork.sessionId);
  });

  test("a fork at any cursor opens, and can take a new request", async () => {
    const { run, runtime, snapshot } = serve(flow, { store: place()() });
    await run("one");
    const paused = await run("ask");
    const { cursor: last } = await snapshot();
    for (let cursor = 0; cursor <= last; cursor++) {
      const fork = await runtime.session("s1").fork({ cursor });
      const [then, forked] = [await runtime.session("s1").snapshot({ cursor }), await fork.snapshot()];
      expect([forked.state, texts(forked)]).toEqual([then.state, texts(then)]);
      const { requests } = await runtime.listRequests({ sessionId: fork.sessionId });
      expect(requests.filter(({ status }) => status !== "completed" && status !== "cancelled")).toEqual([]);
      expect((await run("next", { sessionId: fork.sessionId })).status).toBe("completed");
    }
    expect((await runtime.request(paused.requestId).result()).status).toBe("suspended");
    await expect(runtime.session("s1").fork({ cursor: last + 1 })).rejects.toMatchObject({ code: "invalid_input" });
  });
});

test("regenerate runs a request again in a fork, with its own input or an edited one", async () => {
  const { run, runtime, snapshot } = serve(flow);
  await run("one");
  const request = runtime.request((await run("two")).requestId);
  await run("three");
  const [again, edited] = [await request.regenerate(), await request.regenerate({ input: "2" })];
  await Promise.all([again.result(), edited.result()]);
  expect(texts(await snapshot(again.sessionId))).toEqual(["one", "ONE", "two", "TWO"]);
  expect(texts(await snapshot(edited.sessionId))).toEqual(["one", "ONE", "2", "2"]);
  await expect(request.regenerate({ input: 2 })).rejects.toMatchObject({ code: "invalid_input" });
  expect((await runtime.listSessions()).sessions).toHaveLength(3);
});

test("a snapshot pages through older turns, and always has the unfinished ones", async () => {
  const unsuperseded = defineFlow({
    kind: "test",
    actions: { go: { block: echo, userMessage: (text) => text, supersede: false } },
  });
  const { run, runtime } = serve(unsuperseded);
  for (const text of ["ask", "a", "b", "c", "d"]) await run(text);
  const session = runtime.session("s1");
  const newest = await session.snapshot({ limit: 2 });
  const middle = await session.snapshot({ limit: 2, before: newest.olderCursor });
  const oldest = await session.snapshot({ limit: 2, before: middle.olderCursor });
  expect([newest, middle, oldest].map((page) => texts(page).join())).toEqual(["ask,c,C,d,D", "a,A,b,B", "ask"]);
  expect(oldest.olderCursor).toBeUndefined();
});
