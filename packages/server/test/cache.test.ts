import {
  type AnyBlock,
  type Block,
  defineFlow,
  defineResource,
  foldItems,
  generator,
  handler,
  sequencer,
} from "@millrace/core";
import { scriptedModel } from "@millrace/testing";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { itemsOf, serve, stores, traced } from "./support/harness.ts";

const state = z.object({
  tone: z.string().default("plain"),
  other: z.number().default(0),
  extra: z.string().optional(),
});
const declares = { sessionStateSchema: state, sessionResources: { docs: defineResource() } };
const inSession = { scope: "session" } as const;

/** A flow with the block as "go", and with actions that change what it may read. */
function bench(block: AnyBlock, options = {}) {
  const set = handler({ name: "set", ...declares, execute: (fields: object, ctx) => ctx.session.patchState(fields) });
  const write = handler({
    name: "write",
    ...declares,
    execute: ([path, text]: string[], ctx) => ctx.session.resources.docs.writeFile(path ?? "", text ?? ""),
  });
  const served = serve(
    defineFlow({ kind: "test", actions: { go: { block }, set: { block: set }, write: { block: write } } }),
    options,
  );
  return {
    ...served,
    set: (fields: object) => served.run(fields, { action: "set" }),
    write: (...file: string[]) => served.run(file, { action: "write" }),
  };
}

describe.each(stores)("on $name", ({ place }) => {
  test("a result is reused, across a restart, until something that it really read changes", async () => {
    let runs = 0;
    const child = handler({
      name: "child",
      ...declares,
      execute: (path: string, ctx) => ctx.session.resources.docs.readFile(path),
    });
    const block = handler({
      name: "main",
      ...declares,
      execute: async (path: string, ctx) => `${++runs} ${ctx.session.state.tone} ${await ctx.run(child, path)}`,
    }).cached(inSession);
    const open = place();
    const first = bench(block, { store: open() });
    expect((await first.run("a")).output).toBe("1 plain undefined");
    await first.runtime.close();

    const { run, set, write } = bench(block, { store: open() });
    await set({ other: 1, extra: "x" });
    await write("b", "unread");
    expect((await run("a")).output).toBe("1 plain undefined");
    await write("a", "text");
    expect((await run("a")).output).toBe("2 plain text");
    await write("a", "text");
    expect((await run("a")).output).toBe("2 plain text");
    await set({ tone: "warm" });
    expect((await run("a")).output).toBe("3 warm text");
    expect((await run("b")).output).toBe("4 warm unread");
  });

  test("the oldest entries go once there are too many", async () => {
    const calls: string[] = [];
    const { run } = bench(traced(calls, "main", (n) => n).cached(inSession), {
      store: place()(),
      limits: { cacheEntries: 2 },
    });
    for (const n of [1, 2, 3, 3, 2]) await run(n);
    expect(calls).toHaveLength(3);
    await run(1);
    expect(calls).toHaveLength(4);
  });
});

test("an outer block depends on what an inner hit had read", async () => {
  const inner = handler({ name: "inner", ...declares, execute: (_, ctx) => ctx.session.state.tone }).cached(inSession);
  const { run, set } = bench(
    sequencer({ name: "outer" })
      .then(() => "same", inner)
      .cached(inSession),
  );
  await run(1);
  await run(2);
  await set({ tone: "warm" });
  expect((await run(2)).output).toBe("warm");
});

test("reading the whole state, or the list of files, depends on what is not there yet", async () => {
  const block = handler({
    name: "main",
    ...declares,
    execute: async (_, { session }) => [{ ...session.state }.extra, await session.resources.docs.listFiles()],
  });
  const { run, set, write } = bench(block.cached(inSession));
  await run();
  await set({ extra: "new" });
  expect((await run()).output).toEqual(["new", []]);
  await write("a", "");
  expect((await run()).output).toEqual(["new", ["a"]]);
});

test("entries are shared within their scope, and never beyond it", async () => {
  const counts = [];
  for (const scope of ["session", "user", "project"] as const) {
    const calls: string[] = [];
    const { run } = bench(traced(calls, "main", () => 1).cached({ scope }));
    for (const [sessionId, userId, projectId] of ["1ap", "1ap", "2ap", "3bp", "4cq"])
      await run(0, { sessionId, userId, projectId });
    counts.push(calls.length);
  }
  expect(counts).toEqual([4, 3, 2]);
});

test("a result that depends on who asked is not given to another", async () => {
  const { run } = bench(
    handler({ name: "main", execute: (_, ctx) => ctx.user.identity.id }).cached({ scope: "project" }),
  );
  expect([(await run()).output, (await run(undefined, { userId: "bob", sessionId: "s2" })).output]).toEqual([
    "ann",
    "bob",
  ]);
});

test("concurrent identical calls run once, whatever the order of their keys", async () => {
  const calls: string[] = [];
  const slow = traced(
    calls,
    "slow",
    (input: object) => new Promise((resolve) => setTimeout(resolve, 10, input)),
  ).cached({ scope: "user" });
  const { run } = bench(sequencer({ name: "all" }).forEach(slow));
  const list = [{ a: 1, b: 2 }, { b: 2, a: 1 }, { a: 1, b: 2 }, { a: 2 }];
  const results = await Promise.all([run(list), run(list, { sessionId: "s2" })]);
  expect(results.map((result) => result.output)).toEqual([list, list]);
  expect(calls).toHaveLength(2);
});

test("a hit shows in the trace, and puts messages and components on the stream again", async () => {
  const block = handler({
    name: "main",
    execute: (_, ctx) => {
      ctx.emitStatus("Working");
      ctx.emitMessage("Done");
      ctx.emitComponent("card", 1).update(2);
    },
  });
  const { start } = bench(block.cached(inSession));
  const [miss, hit] = [await itemsOf(await start()), await itemsOf(await start())];
  expect(foldItems(hit)).toMatchObject([{ text: "Done" }, { component: "card", data: 2 }, { status: "completed" }]);
  expect([miss, hit].map((items) => items.find((item) => item.type === "block-end")?.cached)).toEqual([
    undefined,
    true,
  ]);
});

test("a run that fails, writes or pauses is not kept", async () => {
  const calls: string[] = [];
  const block: Block<string, unknown> = handler({
    name: "main",
    ...declares,
    execute: async (what: string, ctx) => {
      await ctx.step("count", () => calls.push(what));
      if (what === "fail") throw new Error("no");
      if (what === "state") await ctx.session.incState("other");
      if (what === "file") await ctx.session.resources.docs.writeFile("a", "");
      if (what === "pause") await ctx.suspend({ prompt: "Sure?" });
    },
  }).cached(inSession);
  const { start } = bench(block);
  const kinds = ["fail", "state", "file", "pause"];
  for (const what of [...kinds, ...kinds]) {
    const request = await start(what);
    for (const { id } of (await request.result()).suspensions) await request.resume(id, true);
    await request.result();
  }
  expect(calls).toEqual([...kinds, ...kinds]);
});

test("a sequencer's own state does not keep it from being cached, and an outer one's is a dependency", async () => {
  const calls: string[] = [];
  const stateSchema = z.object({ n: z.number().default(0) });
  const own = sequencer({ name: "own", stateSchema })
    .tap((_, ctx) => ctx.sequencer.incState("n"))
    .then(traced(calls, "inside", () => 0))
    .cached(inSession);
  const reader = handler({ name: "reader", execute: (_, ctx) => ctx.sequencer.state.n }).cached(inSession);
  const { run } = bench(
    sequencer({ name: "main", inputSchema: z.number(), stateSchema })
      .tap((n, ctx) => ctx.sequencer.patchState({ n }))
      .then(() => 0, own)
      .then(reader),
  );
  expect([(await run(1)).output, (await run(2)).output, calls]).toEqual([1, 2, ["inside"]]);
});

test("a new version, new code or an expired entry runs the block again", async () => {
  const open = stores[0]?.place();
  let runs = 0;
  const count = handler({ name: "main", execute: () => ++runs });
  const outputOf = async (block: AnyBlock) => {
    const { run, runtime } = bench(block, { store: open?.() });
    const { output } = await run();
    await runtime.close();
    return output;
  };
  expect([
    await outputOf(count.cached(inSession)),
    await outputOf(count.with({ timeoutMs: 9000 }).cached(inSession)),
  ]).toEqual([1, 1]);
  expect(await outputOf(count.cached({ ...inSession, version: 2 }))).toBe(2);
  expect(await outputOf(handler({ name: "main", execute: () => -++runs }).cached(inSession))).toBe(-3);
  const now = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 60_000);
  expect([
    await outputOf(count.cached({ ...inSession, ttlMs: 600_000 })),
    await outputOf(count.cached({ ...inSession, ttlMs: 1000 })),
  ]).toEqual([1, 4]);
  now.mockRestore();
});

test("actions that ask one generator different things of the same input share no entry", async () => {
  const block = generator({ name: "main", model: scriptedModel([{ text: "short" }, { text: "kurz" }]) }).cached(
    inSession,
  );
  const actions = { go: { block, userMessage: () => "Summarise" }, other: { block, userMessage: () => "Translate" } };
  const { run } = serve(defineFlow({ kind: "test", actions }));
  const results = [await run({}), await run({}, { action: "other" }), await run({})];
  expect(results.map(({ output }) => output)).toEqual(["short", "kurz", "short"]);
});
