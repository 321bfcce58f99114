import { foldItems, handler, MillraceError, router, sequencer } from "@millrace/core";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { aborted, itemsOf, serve, stores, traced } from "./support/harness.ts";

const double = handler({ name: "double", inputSchema: z.number(), execute: (n) => n * 2 });
const show = handler({ name: "show", inputSchema: z.number(), execute: (n) => `#${n}` });
const numbers = () => sequencer({ name: "main", inputSchema: z.number() });
const failing = (name: string, error: unknown = new Error(name)) =>
  handler({
    name,
    execute: (_: number): number => {
      throw error;
    },
  });

describe.each(stores)("on $name", ({ place }) => {
  test("every method passes its value on", async () => {
    const tapped: unknown[] = [];
    const block = numbers()
      .then(double)
      .then((n) => n + 1, double)
      .thenIf((n) => n > 100, double)
      .thenIf(
        (n) => n > 0,
        (n) => n - 5,
        double,
      )
      .tap((n) => void tapped.push(n))
      .parallel({ same: double, text: { connector: (n) => n + 1, block: show } })
      .map(({ same, text }) => [same, text.length])
      .forEach(double)
      .map((list) => list.reduce((sum, n) => sum + n))
      .doUntil((n) => n > 150, double)
      .doWhile((n) => n < 0, double)
      .race({ only: double })
      .sleep(1)
      .then(handler, { name: "inline", execute: (n) => n + 1 })
      .exitIf((n) => n < 0)
      .then(show.connectInput((n: number) => -n).connectOutput((text) => `${text}!`));
    expect(await serve(block, { store: place()() }).run(2)).toMatchObject({ status: "completed", output: "#-369!" });
    expect(tapped).toEqual([10]);
  });
});

test("a step's key is the path of names, with what tells repeats apart", async () => {
  const pick = router({ name: "pick", routes: { big: double, "a/b": show }, select: () => "a/b" });
  const block = numbers()
    .then(double)
    .then(double)
    .parallel({ x: double })
    .forEach(({ x }) => [x], double)
    .map(([n]) => n ?? 0)
    .doUntil(() => true, double)
    .then(pick);
  const items = await itemsOf(await serve(block).start(1));
  expect(
    items
      .filter((item) => item.type === "block-start")
      .map(({ stepKey, parentBlockName, stepIndex }) => [stepKey, parentBlockName, stepIndex]),
  ).toEqual([
    ["main", undefined, undefined],
    ["main/double", "main", 0],
    ["main/double#2", "main", 1],
    ["main/double#3[x]", "main", 2],
    ["main/double#4[0]", "main", 3],
    ["main/double#5@0", "main", 5],
    ["main/pick", "main", 6],
    ["main/pick/show[a%2Fb]", "pick", undefined],
  ]);
  expect(items.map((item) => item.sequenceNumber)).toEqual(items.map((_, index) => index + 1));
});

test("exitIf ends the sequencer with the current value", async () => {
  expect(
    (
      await serve(
        numbers()
          .then(double)
          .exitIf((n) => n === 2)
          .then(show),
      ).run(1)
    ).output,
  ).toBe(2);
});

test("forEach keeps the order and the concurrency", async () => {
  let [running, most] = [0, 0];
  const slow = handler({
    name: "slow",
    execute: async (n: number) => {
      most = Math.max(most, ++running);
      await new Promise((resolve) => setTimeout(resolve, n % 3));
      running--;
      return n;
    },
  });
  const list = Array.from({ length: 40 }, (_, index) => index);
  expect((await serve(sequencer({ name: "all" }).forEach(slow)).run(list)).output).toEqual(list);
  expect(most).toBe(16);
  most = 0;
  await serve(sequencer({ name: "all" }).forEach(slow, { maxConcurrency: 3 })).run(list);
  expect(most).toBe(3);
});

test("one failure in parallel aborts the rest, even a branch that ignores its signal", async () => {
  const reasons: unknown[] = [];
  const deaf = handler({
    name: "deaf",
    execute: (_: number, ctx) =>
      aborted(ctx.signal).then(() => new Promise(() => reasons.push(ctx.signal.reason.code))),
  });
  const result = await serve(numbers().parallel({ deaf, bad: failing("bad") })).run(1);
  expect(result.error).toMatchObject({ code: "block_failed", message: "bad", blockName: "bad" });
  expect(reasons).toEqual(["cancelled"]);
});

test("a race takes the first success, and takes back what the others showed", async () => {
  const talker = (name: string, finish: boolean) =>
    handler({
      name,
      execute: async (_: number, ctx) => {
        ctx.emitMessage(name);
        await (finish ? new Promise((resolve) => setTimeout(resolve, 5)) : aborted(ctx.signal));
        return name;
      },
    });
  const request = await serve(
    numbers().race({ a: failing("bad"), b: talker("slow", false), c: talker("fast", true) }),
  ).start(1);
  expect(foldItems(await itemsOf(request))).toMatchObject([{ text: "fast" }, { status: "completed", output: "fast" }]);
  expect((await serve(numbers().race({ a: failing("one"), b: failing("two") })).run(1)).error?.message).toBe("one");
});

test("loops fail past their limit", async () => {
  const calls: string[] = [];
  const same = traced(calls, "same", (n: number) => n);
  expect((await serve(numbers().doUntil(() => false, same)).run(1)).error?.code).toBe("loop_limit");
  expect(calls).toHaveLength(100);
  expect((await serve(numbers().doWhile(() => true, same, { maxIterations: 3 })).run(1)).error?.code).toBe(
    "loop_limit",
  );
  expect(calls).toHaveLength(103);
  expect((await serve(numbers().doUntil((n) => n === 8, double, { maxIterations: 3 })).run(1)).output).toBe(8);
});

test("rescue skips to the first block that takes the error", async () => {
  const calls: string[] = [];
  const mend = (name: string) =>
    handler({
      name,
      execute: (given: unknown, ctx) => {
        ctx.emitStatus(name);
        return given;
      },
    });
  const block = numbers()
    .then(double)
    .then(failing("bad", new MillraceError("no_stock", "None left.")))
    .then(traced(calls, "skipped", (n: number) => n))
    .rescue(mend("other"), { when: (error) => error instanceof TypeError })
    .rescue(mend("right"))
    .rescue(mend("needless"));
  const items = await itemsOf(await serve(block).start(1));
  expect(foldItems(items)).toMatchObject([
    { text: "right", phase: "rescue" },
    { output: { input: 1, error: { code: "no_stock", message: "None left.", blockName: "bad" } } },
  ]);
  expect(calls).toEqual([]);
});

test("sequencer state lasts for one run of the sequencer", async () => {
  const count = handler({ name: "count", execute: (_: number, ctx) => ctx.sequencer.incState("n") });
  const inner = sequencer({
    name: "inner",
    inputSchema: z.number(),
    stateSchema: z.object({ n: z.number().default(10) }),
  })
    .parallel({ a: count, b: count })
    .map((_, ctx) => ctx.sequencer.state.n);
  expect((await serve(sequencer({ name: "outer" }).forEach(inner)).run([1, 2])).output).toEqual([12, 12]);
});

test("a router runs the route that it selects, and names an unknown one", async () => {
  const block = router({
    name: "pick",
    routes: { double, show },
    select: (n) => (n === 0 ? ("lost" as "show") : n > 1 ? "double" : "show"),
  });
  const { run } = serve(block);
  expect([(await run(2)).output, (await run(1)).output]).toEqual([4, "#1"]);
  expect((await run(0)).error?.message).toContain('"lost". Its routes are: double, show.');
});

test("a block that changes its input changes nobody else's", async () => {
  const spoil = handler({ name: "spoil", execute: (list: number[]) => list.push(9) });
  const block = sequencer({ name: "main", inputSchema: z.array(z.number()) })
    .tap(spoil)
    .parallel({ a: spoil, b: spoil });
  expect((await serve(block).run([1])).output).toEqual({ a: 2, b: 2 });
});
