import { handler, sequencer } from "@millrace/core";
import type { RequestHandle } from "@millrace/server";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { itemWhere, serve, stores, traced } from "./support/harness.ts";

async function answer(request: RequestHandle, value: unknown) {
  const { suspensions } = await request.result();
  await request.resume(suspensions[0]?.id ?? "none is open", value);
  return request.result();
}

describe.each(stores)("a handler that is entered again, on $name", ({ place }) => {
  test("repeats none of what it did through its context", async () => {
    const calls: string[] = [];
    const child = traced(calls, "child", (n: number) => n + 1);
    const block = handler({
      name: "main",
      sessionStateSchema: z.object({ n: z.number().default(0), log: z.array(z.string()).default([]) }),
      execute: async (_, ctx) => {
        ctx.emitMessage(`at ${Math.random()}`);
        const card = ctx.emitComponent("card", { step: 0 });
        await ctx.session.incState("n");
        const when = await ctx.step("clock", async () => {
          await ctx.session.incState("n");
          return new Date(calls.push("clock"));
        });
        card.update({ step: await ctx.run(child, 1) });
        const name = await ctx.suspend({ prompt: "Name?", answerSchema: z.string() });
        await ctx.session.incState("n");
        await ctx.session.pushState("log", name);
        card.done();
        return when;
      },
    });
    const open = place();
    const first = serve(block, { store: open() });
    const { requestId, status } = await first.run();
    expect(status).toBe("suspended");
    await first.runtime.close();
    const { runtime, snapshot } = serve(block, { store: open() });
    expect((await answer(runtime.request(requestId), "Ada")).output).toEqual(new Date(1));
    expect(calls).toEqual(["clock", "child"]);
    expect(await snapshot()).toMatchObject({
      state: { n: 3, log: ["Ada"] },
      items: [
        { type: "message" },
        { data: { step: 2 }, done: true },
        { outcome: "answered", answer: "Ada" },
        { status: "completed" },
      ],
    });
  });
});

test("concurrent branches get their own results back, whatever order they first finished in", async () => {
  const block = handler({
    name: "main",
    execute: async (_, ctx) => {
      const results = await Promise.all(
        [30, 1, 15].map(async (ms) => {
          await ctx.step("wait", () => new Promise((resolve) => setTimeout(resolve, ms)));
          return ctx.step("then", () => ms);
        }),
      );
      await ctx.suspend({ prompt: "Go on?" });
      return results;
    },
  });
  expect((await answer(await serve(block).start(), true)).output).toEqual([30, 1, 15]);
});

test("a write that the first entry's state now skips is not taken for a later one", async () => {
  const block = handler({
    name: "main",
    sessionStateSchema: z.object({ status: z.string().default("new") }),
    execute: async (_, ctx) => {
      if (ctx.session.state.status === "new") await ctx.session.patchState({ status: "asking" });
      await ctx.suspend({ prompt: "Sure?" });
      await ctx.session.patchState({ status: "done" });
    },
  });
  const { start, snapshot } = serve(block);
  await answer(await start(), true);
  expect((await snapshot()).state).toEqual({ status: "done" });
});

test("a sequencer goes on with the value that it had, after each kind of method", async () => {
  const calls: string[] = [];
  const add = traced(calls, "add", (n: number) => n + 1);
  const ask = handler({ name: "ask", execute: (_, ctx) => ctx.suspend({ prompt: "Next?" }) });
  const block = sequencer({
    name: "main",
    inputSchema: z.number(),
    stateSchema: z.object({ seen: z.array(z.unknown()).default([]) }),
  })
    .tap(ask)
    .parallel({ a: add, b: { connector: (n) => n * 10, block: add } })
    .tap(ask)
    .map(({ a, b }) => [a, b, calls.length])
    .tap((list, ctx) => ctx.sequencer.pushState("seen", list))
    .tap(ask)
    .forEach(add)
    .tap(ask)
    .doWhile(
      (list) => list.length < 5,
      traced(calls, "grow", (list: number[]) => [...list, 0]),
    )
    .thenIf(() => false, ask)
    .tap(ask)
    .map((value, ctx) => [value, ctx.sequencer.state.seen]);
  const request = await serve(block).start(1);
  for (let round = 0; round < 4; round++) expect((await answer(request, round)).status).toBe("suspended");
  expect((await answer(request, 4)).output).toEqual([[3, 12, 3, 0, 0], [[2, 11, 2]]]);
  expect(calls).toEqual(["add", "add", "add", "add", "add", "grow", "grow"]);
});

test("an answer reaches a request that another branch keeps running", async () => {
  const answered = Promise.withResolvers<unknown>();
  const ask = handler({
    name: "ask",
    execute: async (_, ctx) => answered.resolve(await ctx.suspend({ prompt: "Colour?" })),
  });
  const request = await serve(
    sequencer({ name: "main" }).parallel({ ask, busy: handler({ name: "busy", execute: () => answered.promise }) }),
  ).start();
  const suspension = await itemWhere(request, (item) => item.type === "suspension");
  await request.resume("id" in suspension ? suspension.id : "", "red");
  expect((await request.result()).output).toEqual({ ask: undefined, busy: "red" });
});

test("a question that loses a race to a timer is withdrawn", async () => {
  const block = handler({
    name: "main",
    execute: (_, ctx) => Promise.race([ctx.suspend({ prompt: "Well?" }), ctx.sleep(10).then(() => "late")]),
  });
  const { run, snapshot } = serve(block);
  expect((await run()).output).toBe("late");
  expect((await snapshot()).items).toMatchObject([
    { outcome: "withdrawn" },
    { kind: "timer", outcome: "expired" },
    { status: "completed" },
  ]);
});

test("a wait until a deadline that has passed by the next entry is no error", async () => {
  let left = 5;
  const block = handler({
    name: "main",
    execute: async (_, ctx) => {
      await ctx.sleep(left);
      return ctx.suspend({ prompt: "Well?", timeoutMs: left * 60_000 });
    },
  });
  const request = await serve(block).start();
  await request.result();
  left = -5;
  expect((await answer(request, "yes")).output).toBe("yes");
});

test.each([1, 3])(
  "a new attempt reuses only the calls with the same argument (maxAttempts %i)",
  async (maxAttempts) => {
    const calls: string[] = [];
    const echo = handler({ name: "echo", execute: (text: string) => calls.push(text) && text });
    const block = handler({
      name: "main",
      retry: maxAttempts > 1 ? { maxAttempts, baseDelayMs: 0 } : undefined,
      execute: async (_, ctx) => {
        const texts = [await ctx.run(echo, `try ${ctx.attempt}`), await ctx.run(echo, "same")];
        const said = await ctx.suspend({ prompt: `Send ${texts[0]}?` });
        if (ctx.attempt === 1) throw new Error("down");
        return [...texts, said];
      },
    });
    const request = await serve(block).start();
    if ((await answer(request, "first")).status === "failed") await request.retry();
    expect((await answer(request, "second")).output).toEqual(["try 2", "same", "second"]);
    expect(calls).toEqual(["try 1", "same", "try 2"]);
  },
);
