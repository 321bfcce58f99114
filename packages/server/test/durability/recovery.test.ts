import { defineResource, handler, sequencer } from "@millrace/core";
import { memoryStore } from "@millrace/server";
import { crashEverywhere, testBlock } from "@millrace/testing";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { flowOf, itemsOf, serve, stores, traced } from "../support/harness.ts";
import { answer, endLeases, held, intercept, outage, type Untyped } from "./support/helpers.ts";

describe.each(stores)("on $name", ({ place }) => {
  /** Starts the block, closes its runtime inside the held step, and gives the request in a second runtime. */
  async function handOver(work: ReturnType<typeof held>, block = work.block) {
    const open = place();
    const first = serve(block, { store: open(), limits: { recoveries: 1 } });
    const started = await first.start("in");
    const waiting = started.result();
    await work.entry(0);
    await first.runtime.close();
    expect((await waiting).status).toBe("queued");
    return serve(block, { store: open() }).runtime.request(started.requestId);
  }

  test("close() aborts the step and hands the request over with no lease to wait for, under the same key", async () => {
    const [calls, work] = [[] as string[], held()];
    const request = await handOver(
      work,
      sequencer({ name: "main" })
        .then(traced(calls, "first", String))
        .then(work.block),
    );
    const [before, after] = [await work.entry(0), await work.entry(1)];
    before.finish("late");
    after.finish("done");
    expect([(await request.result()).output, calls, before.signal.aborted, after.key]).toEqual([
      "done",
      ["first"],
      true,
      before.key,
    ]);
    const statuses = (await itemsOf(request)).flatMap((item) => (item.type === "request" ? item.status : []));
    expect(statuses).toEqual(["running", "queued", "running", "completed"]);
  });

  test('onInterrupted "fail" does not enter the handler again until retry()', async () => {
    const work = held("charge", { onInterrupted: "fail" });
    const request = await handOver(work, work.block.with({ retry: { baseDelayMs: 0 } }));
    expect([(await request.result()).error, work.inputs]).toMatchObject([
      { code: "outcome_unknown", blockName: "charge" },
      ["in"],
    ]);
    await request.retry();
    (await work.entry(1)).finish("paid");
    expect((await request.result()).output).toBe("paid");
  });

  test.each([
    [{ approved: true }, { output: "again" }, 2],
    [{ approved: false, output: "by hand" }, { output: "by hand" }, 1],
    [{ approved: false }, { error: { code: "outcome_unknown" } }, 1],
  ])('onInterrupted "ask" follows the answer %o', async (verdict, result, entries) => {
    const work = held("charge", { onInterrupted: "ask" });
    const request = await handOver(work);
    expect((await request.result()).suspensions).toMatchObject([{ kind: "interrupted", input: "in" }]);
    void work.entry(1).then(({ finish }) => finish("again"));
    expect(await answer(request, verdict)).toMatchObject(result);
    expect(work.inputs).toHaveLength(entries);
  });
});

test('no crash makes a handler with onInterrupted "fail" run twice, and a pause is no interruption', async () => {
  let runs = 0;
  const charge = handler({ name: "charge", onInterrupted: "fail", execute: () => void runs++ });
  const seen = new Set<number>();
  const beforeEach = () => {
    seen.add(runs);
    runs = 0;
  };
  await crashEverywhere(
    flowOf(
      sequencer({ name: "main" })
        .tap(() => {})
        .then(charge),
    ),
    { beforeEach },
  );
  expect(Math.max(...seen, runs)).toBe(1);
  const asking = handler({
    name: "asking",
    onInterrupted: "fail",
    execute: (_, ctx) => ctx.suspend({ prompt: "Sure?" }),
  });
  expect((await testBlock(asking, null, { answers: ["yes"] })).output).toBe("yes");
});

test("fifty parallel branches each add one, whichever commit crashes", async () => {
  const sessionStateSchema = z.object({ count: z.number().default(0) });
  const add = handler({
    name: "add",
    sessionStateSchema,
    execute: async (index: number, ctx) => {
      for (let wait = 0; wait < index % 4; wait++) await ctx.step("wait", () => {});
      await ctx.session.incState("count");
    },
  });
  const block = sequencer({ name: "main" }).forEach(() => Array.from({ length: 50 }, (_, index) => index), add, {
    maxConcurrency: 50,
  });
  const { unbroken, crashes } = await crashEverywhere(flowOf(block));
  expect(unbroken.state).toEqual({ count: 50 });
  expect(crashes).toBeGreaterThan(5);
});

test("a live run and a recovered one see the same rich values", async () => {
  const value = {
    date: new Date(5),
    big: 2n ** 64n,
    map: new Map([["a", new Set([1])]]),
    bytes: new Uint8Array([0]),
    none: undefined,
    nan: Number.NaN,
  };
  const block = sequencer({ name: "main" })
    .then(handler({ name: "make", execute: (_, ctx) => ctx.step("inner", () => value) }))
    .then(handler({ name: "look", execute: (seen) => seen }));
  expect((await crashEverywhere(flowOf(block))).unbroken.output).toStrictEqual(value);
});

test("what a connector, a condition and a map gave holds through a crash, though they would now give otherwise", async () => {
  let clock = 0;
  const seen = new Set<string>();
  const use = (name: string) => handler({ name, execute: (value) => void seen.add(`${name} ${value}`) });
  const block = sequencer({ name: "main" })
    .then(() => ++clock, use("connected"))
    .map(() => ++clock)
    .tap(use("mapped"))
    .thenIf(() => ++clock % 2 === 0, use("even"))
    .thenIf((value) => value !== undefined, use("odd"));
  await crashEverywhere(flowOf(block), { beforeEach: () => seen.clear(), compare: () => seen.size });
  expect(seen.size).toBe(3);
});

test("a failure that a handler catches is committed before its next step runs", async () => {
  const order: string[] = [];
  const failing = handler({ name: "failing", execute: () => Promise.reject(new Error("No.")) });
  const block = handler({
    name: "main",
    execute: (_, ctx) => ctx.run(failing, null).catch(() => ctx.step("next", () => order.push("next runs"))),
  });
  const { runtime, run } = serve(block);
  runtime.observe((item) => void (item.type === "block-end" && item.error && order.push("failure committed")));
  await run();
  expect(order).toEqual(["failure committed", "next runs"]);
});

test("crashes that each get a step further are no crash loop, and retry() forgives one that is", async () => {
  const steps = sequencer({ name: "main" }).forEach(
    () => [1, 2, 3, 4],
    handler({ name: "step", execute: (n: number) => n }),
    { maxConcurrency: 1 },
  );
  const limits = { recoveries: 1 };
  expect((await testBlock(steps, null, { limits, crashAt: [4, 7, 10] })).output).toEqual([1, 2, 3, 4]);
  const looped = await testBlock(steps, null, { limits, crashAt: [4, 6] });
  expect(looped.error?.code).toBe("crash_loop");
  expect((await looped.retry()).output).toEqual([1, 2, 3, 4]);
});

test.each([
  ["append", (ctx: Untyped) => ctx.step("step", () => "done")],
  ["change", (ctx: Untyped) => ctx.sleep(0).then(() => "done")],
  ["readDocuments", (ctx: Untyped) => ctx.session.resources.notes.readFile("a.md").then(() => "done")],
])("a failure of the store's %s is neither caught nor rescued into an outcome", async (method, act) => {
  let [entries, down] = [0, false];
  const store = intercept(memoryStore(), (called, call) =>
    down && called === method ? Promise.reject(outage()) : call(),
  );
  const careful = handler({
    name: "careful",
    sessionResources: { notes: defineResource({}) },
    execute: async (_, ctx) => {
      await ctx.step("begin", () => {});
      down = entries++ === 0;
      return act(ctx).catch(() => "caught");
    },
  });
  const request = await serve(
    sequencer({ name: "main" })
      .then(careful)
      .rescue(traced([], "rescue", () => "rescued")),
    { store },
  ).start();
  await expect(request.result()).rejects.toMatchObject({ code: "store_unavailable" });
  down = false;
  await endLeases(store);
  expect((await request.result()).output).toBe("done");
});
