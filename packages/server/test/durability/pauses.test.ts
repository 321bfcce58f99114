import { handler, MillraceError, sequencer } from "@millrace/core";
import { memoryStore } from "@millrace/server";
import { testBlock } from "@millrace/testing";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { serve, stores, traced } from "../support/harness.ts";
import { answer, ask, firstSuspension, held, openId, slow } from "./support/helpers.ts";

const gated = (calls: string[], name = "pay") =>
  traced(calls, name, (input: unknown) => input, { needsApproval: true });

describe.each(stores)("on $name", ({ place }) => {
  test("an old tab cannot approve what was denied, nor anything else in its place", async () => {
    const calls: string[] = [];
    const block = sequencer({ name: "main" }).then(gated(calls)).rescue(gated(calls, "refund"));
    const request = await serve(block, { store: place()() }).start();
    const old = await openId(request);
    await answer(request, { approved: false });
    await expect(request.resume(old, { approved: true })).rejects.toMatchObject({ code: "already_settled" });
    await expect(request.resume("unknown", { approved: true })).rejects.toMatchObject({ code: "not_found" });
    expect(await request.result()).toMatchObject({ status: "suspended", suspensions: [{ blockName: "refund" }] });
    expect(calls).toEqual([]);
  });

  test.each([() => false, false, undefined])(
    "a recorded gate governs after needsApproval has become %s",
    async (needsApproval) => {
      const [open, calls] = [place(), [] as string[]];
      const first = serve(gated(calls).with({ needsApproval: () => true }), { store: open() });
      const { requestId } = await first.run();
      await first.runtime.close();
      const { runtime } = serve(gated(calls).with({ needsApproval }), { store: open() });
      const { error } = await answer(runtime.request(requestId), { approved: false, reason: "Too much." });
      expect(error).toMatchObject({
        code: "approval_denied",
        blockName: "pay",
        message: expect.stringContaining("Too much."),
      });
      expect(calls).toEqual([]);
    },
  );

  test.each([0, 3, 10])("an approval works the instant its item arrives, on a store that takes %i ms", async (ms) => {
    const [open, calls] = [place(), [] as string[]];
    const block = sequencer({ name: "main" }).then(gated(calls, "a")).then(gated(calls, "b"));
    const { requestId } = await serve(block, { store: slow(open(), ms) }).start(1);
    const request = serve(block, { store: open(), worker: false }).runtime.request(requestId);
    for await (const item of request.items({ until: "end" }))
      if (item.type === "suspension") await request.resume(item.id, { approved: true });
    expect([(await request.result()).output, calls]).toEqual([1, ["a", "b"]]);
  });

  test("of two runtimes that answer oppositely at once, one wins, and later steps run once", async () => {
    const [open, calls] = [place(), [] as string[]];
    const block = sequencer({ name: "main" })
      .then(ask())
      .then(traced(calls, "after", (word: string) => word));
    const [first, second] = [serve(block, { store: slow(open(), 2) }), serve(block, { store: slow(open(), 2) })];
    const request = await first.start();
    const id = await openId(request);
    const [yes, no] = await Promise.allSettled([
      request.resume(id, "yes"),
      second.runtime.request(request.requestId).resume(id, "no"),
    ]);
    expect([yes, no].filter(({ status }) => status === "rejected")).toMatchObject([
      { reason: { code: "already_settled" } },
    ]);
    expect((await request.result()).output).toBe(yes.status === "fulfilled" ? "yes" : "no");
    expect(calls).toEqual(["after"]);
  });

  test("a question that expires while no runtime is up fails in the next, and takes no late answer", async () => {
    const open = place();
    const block = ask("ask", { timeoutMs: 300 });
    const first = serve(block, { store: open() });
    const started = await first.start();
    const suspension = await firstSuspension(started);
    await first.runtime.close();
    const request = serve(block, { store: open() }).runtime.request(started.requestId);
    expect((await request.result({ until: "end" })).error?.code).toBe("suspension_expired");
    await expect(request.resume(suspension.id, "late")).rejects.toMatchObject({
      code: "already_settled",
    });
  });

  test("a sleep outlives its runtime, keeps its deadline and takes no answer", async () => {
    const open = place();
    const block = sequencer({ name: "main" })
      .sleep(1300)
      .map(() => Date.now());
    const first = serve(block, { store: open() });
    const started = await first.start();
    const timer = await firstSuspension(started);
    await expect(started.resume(timer.id, true)).rejects.toMatchObject({ code: "invalid_input" });
    await first.runtime.close();
    const { runtime, snapshot } = serve(block, { store: open() });
    expect((await runtime.request(started.requestId).result({ until: "end" })).output).toBeGreaterThanOrEqual(
      timer.expiresAt ?? Infinity,
    );
    expect((await snapshot()).items).toMatchObject([{ id: timer.id, outcome: "expired" }, { status: "completed" }]);
  });
});

test("a loop asks afresh in each round", async () => {
  const loop = sequencer({ name: "main" }).doUntil((word) => word === "stop", ask());
  const inside = handler({
    name: "main",
    execute: async (_, ctx) => {
      const words = [];
      while (words.at(-1) !== "stop") words.push(await ctx.suspend({ prompt: "More?" }));
      return words;
    },
  });
  const answers = ["a", "a", "stop"];
  expect((await testBlock(loop, null, { answers })).transcript).toMatchObject([
    ...answers.map((answer) => ({ answer })),
    { output: "stop" },
  ]);
  expect((await testBlock(inside, null, { answers })).output).toEqual(answers);
});

test("parallel and nested questions are all listed, and answerable in any order", async () => {
  const nested = handler({
    name: "outer",
    execute: (_, ctx) => ctx.run(sequencer({ name: "inner" }).then(ask("deep")), null),
  });
  let result = await testBlock(sequencer({ name: "main" }).parallel({ a: ask("a"), b: ask("b"), nested }), null);
  for (const [index, name] of ["deep", "a", "b"].entries()) {
    expect(result.suspensions).toHaveLength(3 - index);
    result = await result.resume(result.suspensions.find(({ blockName }) => blockName === name)?.id ?? "", name);
  }
  expect(result.output).toEqual({ a: "a", b: "b", nested: "deep" });
});

describe("a try/catch around ctx.suspend", () => {
  const catching = (caught: unknown[]) =>
    handler({
      name: "careful",
      execute: (_, ctx) =>
        ctx.suspend({ prompt: "Well?", timeoutMs: 60_000 }).catch((error) => caught.push(error.code)),
    });

  test("does not swallow the pause, and does catch its expiry", async () => {
    const caught: unknown[] = [];
    const paused = await testBlock(catching(caught), null);
    expect([paused.status, caught]).toEqual(["suspended", []]);
    expect([(await paused.expire()).status, caught]).toEqual(["completed", ["suspension_expired"]]);
  });

  test("sees nothing of a hand-over while another branch is running", async () => {
    const caught: unknown[] = [];
    const { runtime, start } = serve(sequencer({ name: "main" }).parallel({ a: catching(caught), b: held().block }));
    await firstSuspension(await start());
    await new Promise(setImmediate);
    await runtime.close();
    expect(caught).toEqual([]);
  });
});

describe("an answer that is invalid", () => {
  test.each([
    ["zod", z.object({ cents: z.number().refine((cents) => cents <= 100) })],
    ["valibot", v.object({ cents: v.pipe(v.number(), v.maxValue(100)) })],
  ])("is refused for an approval, by the block's own %s schema, and leaves it open", async (_, inputSchema) => {
    const pay = handler({ name: "pay", inputSchema, needsApproval: true, execute: ({ cents }) => cents });
    const request = await serve(sequencer({ name: "main" }).then(pay)).start({ cents: 1 });
    const id = await openId(request);
    for (const wrong of [
      undefined,
      true,
      {},
      { approved: "yes" },
      { approved: true, inptu: {} },
      { approved: true, input: { cents: "1" } },
    ]) {
      await expect(request.resume(id, wrong)).rejects.toMatchObject({ code: "invalid_input" });
    }
    await expect(request.resume(id, { approved: true, input: { cents: 101 } })).rejects.toMatchObject({
      issues: [{ path: ["input", "cents"] }],
    });
    await request.resume(id, { approved: true, input: { cents: 99 } });
    expect((await request.result()).output).toBe(99);
  });

  test("is refused for a question by its JSON Schema, and asked again where only a refinement refuses it", async () => {
    const answerSchema = z.number().refine((n) => n % 2 === 0, "Give an even number.");
    const request = await serve(
      handler({ name: "ask", execute: (_, ctx) => ctx.suspend({ prompt: "N?", answerSchema }) }),
    ).start();
    await expect(answer(request, "2")).rejects.toMatchObject({ code: "invalid_input" });
    expect((await answer(request, 3)).suspensions).toMatchObject([{ issues: [{ message: "Give an even number." }] }]);
    expect((await answer(request, 4)).output).toBe(4);
  });
});

test("an edited input holds through a retry and a later pause, and nobody is asked twice", async () => {
  const block = handler({
    name: "pay",
    needsApproval: true,
    retry: { baseDelayMs: 0 },
    execute: async (cents: number, ctx) => {
      if (ctx.attempt === 1) throw new Error("Busy.");
      return [cents, await ctx.suspend({ prompt: "Note?" })];
    },
  });
  expect((await testBlock(block, 500, { answers: [{ approved: true, input: 5 }, "thanks"] })).output).toEqual([
    5,
    "thanks",
  ]);
});

test("retry() asks again after a denial", async () => {
  const request = await serve(gated([])).start(1);
  expect((await answer(request, { approved: false })).status).toBe("failed");
  await request.retry();
  expect((await answer(request, { approved: true })).output).toBe(1);
});

test("time spent waiting for a person does not count against a timeout", async () => {
  const other = held();
  const request = await serve(
    sequencer({ name: "main" }).parallel({ a: ask().with({ timeoutMs: 150 }), b: other.block }),
    { store: memoryStore() },
  ).start();
  const suspension = await firstSuspension(request);
  await new Promise((resolve) => setTimeout(resolve, 400));
  await request.resume(suspension.id, "here");
  (await other.entry()).finish(1);
  expect((await request.result()).output).toEqual({ a: "here", b: 1 });
});

test("result() does not report a pause whose deadline has passed", async () => {
  const request = await serve(ask("ask", { timeoutMs: 60 })).start();
  const { expiresAt = 0 } = await firstSuspension(request);
  await new Promise((resolve) => setTimeout(resolve, expiresAt + 5 - Date.now()));
  expect((await request.result()).error?.code).toBe("suspension_expired");
});

test.each([true, (cents: number) => cents > 10])(
  "a gate that one input passed lets no other by",
  async (needsApproval) => {
    let cents = 1;
    const seen: number[] = [];
    const execute = (given: number) => {
      if (seen.push(given) === 1) throw new MillraceError("invalid_input", "The bank refused.");
    };
    const pay = handler({ name: "pay", inputSchema: z.number(), needsApproval, execute });
    const request = await serve(sequencer({ name: "main" }).then(() => cents, pay)).start();
    if ((await request.result()).status === "suspended") await answer(request, { approved: true });
    cents = 1000;
    await request.retry();
    await request.result();
    expect(seen).toEqual([1, 1]);
  },
);
