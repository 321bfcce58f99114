import { type Block, foldItems, handler, sequencer } from "@millrace/core";
import { expect, test } from "vitest";
import { z } from "zod";
import { aborted, itemsOf, serve, traced } from "./support/harness.ts";

const quickly = { baseDelayMs: 0 };
const counter = z.object({ n: z.number().default(0) });

test("input and output are validated at each step, by name", async () => {
  const strict = handler({
    name: "strict",
    input: z.object({ n: z.number() }),
    output: z.string().min(2),
    run: ({ n }) => String(n),
  });
  const { run, start } = serve(sequencer({ name: "main", inputSchema: z.any() }).then(strict));
  expect((await run({ n: "x" })).error).toMatchObject({
    code: "invalid_input",
    blockName: "strict",
    issues: [{ path: ["n"] }],
  });
  expect((await run({ n: 1 })).error).toMatchObject({ code: "invalid_output", blockName: "strict" });
  await expect(serve(strict).start({})).rejects.toMatchObject({ code: "invalid_input", issues: [{ path: ["n"] }] });
  await expect(start(1, { action: "og" })).rejects.toThrow('Action "og" is not in flow "test". Its actions are: go.');
});

test("a retry retracts what the attempt showed, keeps its state writes and its finished children, and has the same key", async () => {
  const calls: string[] = [];
  const keys = new Set<string>();
  const block = handler({
    name: "flaky",
    retry: quickly,
    sessionStateSchema: counter,
    execute: async (_, ctx) => {
      keys.add(ctx.idempotencyKey);
      await ctx.step("once", () => calls.push("once"));
      ctx.emitMessage(`attempt ${ctx.attempt}`);
      await ctx.session.incState("n");
      if (ctx.attempt < 3) throw new Error("again");
    },
  });
  const { run, snapshot } = serve(block);
  await run();
  expect(await snapshot()).toMatchObject({ state: { n: 3 }, items: [{ text: "attempt 3" }, { status: "completed" }] });
  expect([calls, keys.size]).toEqual([["once"], 1]);
});

test("retries stop at maxAttempts, and where `when` says so", async () => {
  const calls: string[] = [];
  const bad = (retry: object) =>
    traced(
      calls,
      "bad",
      () => {
        throw new RangeError("no");
      },
      { retry: { ...quickly, ...retry } },
    );
  await serve(bad({ maxAttempts: 4 })).run();
  expect(calls).toHaveLength(4);
  await serve(bad({ when: (error: Error) => !(error instanceof RangeError) })).run();
  expect(calls).toHaveLength(5);
});

test("a sequencer's retry goes on at the step that failed, and the steps that it aborted write once", async () => {
  const calls: string[] = [];
  const wrote = Promise.withResolvers<void>();
  const patient = handler({
    name: "patient",
    sessionStateSchema: counter,
    execute: async (_, ctx) => {
      await ctx.session.incState("n");
      wrote.resolve();
      if (calls.length < 3) await aborted(ctx.signal);
    },
  });
  const flaky = traced(calls, "flaky", async () => {
    await wrote.promise;
    if (calls.length < 3) throw new Error("again");
  });
  const { run, snapshot } = serve(
    sequencer({ name: "main", retry: quickly })
      .then(traced(calls, "first", () => 1))
      .parallel({ flaky, patient }),
  );
  expect((await run()).status).toBe("completed");
  expect([calls, (await snapshot()).state]).toEqual([["first", "flaky", "flaky"], { n: 1 }]);
});

test("a timeout aborts the attempt, and what it does afterwards is dropped", async () => {
  const block = handler({
    name: "slow",
    timeoutMs: 20,
    retry: { ...quickly, maxAttempts: 2 },
    execute: async (_, ctx) => {
      await aborted(ctx.signal);
      ctx.emitMessage("late");
      return "late";
    },
  });
  const items = await itemsOf(await serve(block).start());
  expect(items.filter((item) => item.type === "block-end")).toMatchObject([
    { willRetry: true },
    { error: { code: "timeout" } },
  ]);
  expect(foldItems(items)).toMatchObject([{ status: "failed", error: { code: "timeout", blockName: "slow" } }]);
});

test("retry() goes on from the failed step, and leaves a rescued failure alone", async () => {
  const calls: string[] = [];
  let broken = true;
  const block = sequencer({ name: "main" })
    .then(
      traced(calls, "rescued", () => {
        throw new Error("old");
      }),
    )
    .rescue(traced(calls, "mend", () => 1))
    .then(handler, {
      name: "second",
      execute: (n, ctx) => {
        ctx.emitMessage(broken ? "half" : "whole");
        if (broken) throw new Error("down");
        return n + ctx.attempt;
      },
    });
  const { start, snapshot } = serve(block);
  const request = await start();
  expect((await request.result()).status).toBe("failed");
  broken = false;
  await request.retry();
  expect((await request.result()).output).toBe(3);
  expect([calls, (await snapshot()).items]).toMatchObject([
    ["rescued", "mend"],
    [{ text: "whole" }, { status: "completed" }],
  ]);
  await expect(request.retry()).rejects.toMatchObject({ code: "not_retryable" });
});

test("a value that the log cannot hold fails at once, with its block and its path", async () => {
  const loop = { list: [] as unknown[] };
  loop.list.push(loop);
  const { error } = await serve(handler({ name: "knot", execute: () => loop })).run();
  expect(error).toMatchObject({ code: "not_serializable", blockName: "knot" });
  expect(error?.message).toMatch(/"knot".*cycle at list\[0\]/);
});

test("blocks cannot nest without end", async () => {
  const deeper: Block<number, unknown> = handler({
    name: "deeper",
    execute: (n: number, ctx) => ctx.run(deeper, n + 1),
  });
  expect((await serve(deeper, { limits: { nesting: 10 } }).run(0)).error?.code).toBe("nesting_limit");
});

test("a write that nobody awaits is still committed before the step ends, or fails it", async () => {
  const block = handler({
    name: "hasty",
    sessionStateSchema: counter,
    execute: (n: number, ctx) => void ctx.session.patchState({ n }),
  });
  const { run, snapshot } = serve(block);
  await run(4);
  expect((await run("four")).error?.code).toBe("invalid_state");
  expect((await snapshot()).state).toEqual({ n: 4 });
});

test("runtime.run gives a block's output, or throws its error", async () => {
  const { runtime } = serve(handler({ name: "unused", execute: () => 0 }));
  const half = handler({
    name: "half of",
    execute: (n: number) => {
      if (n % 2) throw new RangeError("odd");
      return n / 2;
    },
  });
  expect(await runtime.run(half, 4)).toBe(2);
  await expect(runtime.run(half, 3)).rejects.toMatchObject({ name: "RangeError", message: "odd" });
  await expect(runtime.run(half.with({ needsApproval: true }), 4)).rejects.toThrow("waits for a person");
});

test("a start is the same one in whatever order its input's keys come", async () => {
  const { start } = serve(handler({ name: "main", execute: () => {} }));
  const first = await start({ a: 1, b: { c: 2, d: 3 } }, { idempotencyKey: "k" });
  expect((await start({ b: { d: 3, c: 2 }, a: 1 }, { idempotencyKey: "k" })).requestId).toBe(first.requestId);
});
