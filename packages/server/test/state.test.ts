import { handler, sequencer } from "@millrace/core";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { collect, flowOf, serve, stores } from "./support/harness.ts";

const shape = z.object({
  n: z.number().max(1000).default(0),
  list: z.array(z.string()).default(["first"]),
  map: z.record(z.string(), z.number()).default({}),
});

describe.each(stores)("on $name", ({ place }) => {
  test("each kind of write applies to the default, and then to what is stored", async () => {
    const block = handler({
      name: "write",
      sessionStateSchema: shape,
      execute: async (id: string, { session }) => {
        await session.incState("n", 2);
        await session.pushState("list", id);
        await session.setStateRecord("map", id, session.state.n);
        await session.deleteStateRecord("map", "a");
        await session.updateState(({ n }) => ({ n: n * 10 }));
      },
    });
    const { run, snapshot } = serve(block, { store: place()() });
    await run("a");
    await run("__proto__");
    const { state } = await snapshot();
    expect(state).toMatchObject({ n: 220, list: ["first", "a", "__proto__"] });
    expect(Object.entries(state.map as object)).toEqual([["__proto__", 22]]);
  });

  test("writes from many requests and two runtimes are never lost", async () => {
    const block = handler({
      name: "write",
      userStateSchema: shape,
      projectStateSchema: shape,
      execute: (id: string, { user, project }) =>
        Promise.all([
          user.incState("n"),
          user.pushState("list", id),
          user.setStateRecord("map", id, 1),
          project.updateState(({ n }) => ({ n: n + 1 })),
        ]),
    });
    const open = place();
    const servers = [serve(block, { store: open() }), serve(block, { store: open() })];
    await Promise.all(Array.from({ length: 40 }, (_, n) => servers[n % 2]?.run(`s${n}`, { sessionId: `s${n}` })));
    const { userState, projectState } = (await servers[0]?.snapshot()) ?? {};
    expect([userState?.n, projectState?.n, Object.keys(userState?.map ?? {}).length]).toEqual([40, 40, 40]);
    expect(userState?.list).toHaveLength(41);
  });

  test("a write that another request has made invalid is refused at its commit", async () => {
    const both = Promise.withResolvers<void>();
    let waiting = 0;
    const block = handler({
      name: "write",
      userStateSchema: shape,
      execute: async (_, ctx) => {
        if (++waiting === 2) both.resolve();
        await both.promise;
        await ctx.user.incState("n", 600);
      },
    });
    const { run, snapshot } = serve(block, { store: place()() });
    const results = await Promise.all([run(), run(0, { sessionId: "s2" })]);
    expect(results.map((result) => result.error?.code).sort()).toEqual(["invalid_state", undefined]);
    expect((await snapshot()).userState.n).toBe(600);
  });
});

test("a block sees and writes only the fields that it declared, frozen", async () => {
  const seed = handler({
    name: "seed",
    sessionStateSchema: shape,
    execute: (_, ctx) => ctx.session.patchState({ n: 5, list: [] }),
  });
  const narrow = handler({
    name: "narrow",
    sessionStateSchema: shape.pick({ list: true }),
    execute: async (_, { session, user }) => ({
      state: session.state,
      frozen: Object.isFrozen(session.state.list),
      other: await session.patchState({ n: 1 } as object).catch((error) => error.message),
      none: await user.patchState({ n: 1 } as never).catch((error) => error.code),
    }),
  });
  expect((await serve(sequencer({ name: "main" }).then(seed).then(narrow)).run()).output).toEqual({
    state: { list: [] },
    frozen: true,
    other: 'Block "narrow" wrote "n" to the session, but its schema for that has list.',
    none: "invalid_state",
  });
});

test.each([
  ["zod 4", z.object({ name: z.string(), n: z.number().default(1) })],
  ["zod 3", z3.object({ name: z3.string(), n: z3.number().default(1) })],
  ["valibot", v.object({ name: v.string(), n: v.optional(v.number(), 1) })],
])("with %s, a field with no default is absent until it is written", async (_, schema) => {
  const block = handler({
    name: "write",
    sessionStateSchema: schema as z.ZodObject<{ name: z.ZodString; n: z.ZodNumber }>,
    execute: async (name: string, { session }) => {
      const before = session.state;
      await session.incState("n");
      await session.patchState({ name });
      return [before, session.state];
    },
  });
  const { run } = serve(block);
  expect((await run("Ada")).output).toEqual([{ n: 1 }, { name: "Ada", n: 2 }]);
  expect((await run(7)).error?.code).toBe("invalid_state");
});

test("the default of a whole state object stands for the fields that are not written", async () => {
  const block = handler({
    name: "write",
    sessionStateSchema: z.object({ n: z.number(), tone: z.string() }).default({ n: 5, tone: "plain" }),
    execute: (_, { session }) => session.incState("n").then(() => session.state),
  });
  expect((await serve(block).run()).output).toEqual({ n: 6, tone: "plain" });
});

test("a client gets the exposed fields, and nothing of the others", async () => {
  const block = handler({
    name: "write",
    sessionStateSchema: z.object({ topic: z.string().default(""), keys: z.array(z.string()).default([]) }),
    execute: async (_, { session }) => {
      await session.patchState({ topic: "tides", keys: ["SECRET"] });
      await session.pushState("keys", "SECRET");
    },
  });
  const { run, runtime } = serve(flowOf(block, { session: { expose: ["topic"] } }));
  await run();
  const session = runtime.as({ userId: "ann" }).session("s1");
  const seen = [await session.snapshot(), await collect(session.items({ until: "now", trace: true }))] as const;
  expect(seen[0].state).toEqual({ topic: "tides" });
  expect(seen[1].filter((item) => item.type === "state")).toMatchObject([{ change: { fields: { topic: "tides" } } }]);
  expect(JSON.stringify(seen)).not.toMatch(/SECRET|keys/);
});

describe.each(stores)("state that outlives its schema, on $name", ({ place }) => {
  const version = (schema: z.ZodObject, migrate?: (stored: Record<string, unknown>) => object) =>
    flowOf(
      handler({
        name: "main",
        sessionStateSchema: schema,
        execute: async (fields: Record<string, unknown>, ctx) => {
          await ctx.session.patchState(fields);
          return ctx.session.state;
        },
      }),
      { session: { migrate } },
    );
  const old = version(z.object({ tags: z.string().default(""), extra: z.number().default(0) }));
  const lists = z.object({ tags: z.array(z.string()).default([]) });

  async function deploy(open: () => object, flow: typeof old, fields = {}) {
    const { run, runtime } = serve(flow, { store: open() as never });
    const result = await run(fields);
    await runtime.close();
    return result;
  }

  test("a new field appears with its default, and one that is not declared is kept", async () => {
    const open = place();
    await deploy(open, old, { tags: "a", extra: 7 });
    const next = version(z.strictObject({ tags: z.string().default(""), added: z.boolean().default(true) }));
    expect((await deploy(open, next, { tags: "b" })).output).toEqual({ tags: "b", added: true });
    expect((await deploy(open, old)).output).toEqual({ tags: "b", extra: 7 });
  });

  test("state that no longer fits is migrated, once", async () => {
    const open = place();
    await deploy(open, old, { tags: "a,b" });
    let calls = 0;
    const next = version(lists, ({ tags }) => ({ tags: String(tags).split(",", ++calls + 1) }));
    expect((await deploy(open, next)).output).toEqual({ tags: ["a", "b"] });
    expect([(await deploy(open, next)).output, calls]).toEqual([{ tags: ["a", "b"] }, 1]);
  });

  test("without a migration that works, the request fails and nothing is lost", async () => {
    const open = place();
    await deploy(open, old, { tags: "a,b" });
    for (const migrate of [undefined, () => ({ tags: 1 }), () => JSON.parse("{")]) {
      const { error } = await deploy(open, version(lists, migrate));
      expect(error).toMatchObject({ code: "state_mismatch", message: expect.stringContaining("tags") });
    }
    expect((await deploy(open, old)).output).toEqual({ tags: "a,b", extra: 0 });
  });
});

test("what a schema strips from a written object is in no item, and a transform applies once", async () => {
  const person = z.object({ name: z.string(), role: z.string().default("guest") });
  const row = { name: "Ann", password: "hunter2" };
  const block = handler({
    name: "write",
    sessionStateSchema: z.object({
      one: person.optional(),
      list: z.array(person).default([]),
      map: z.record(z.string(), person).default({}),
      doubled: z.array(z.number().transform((n) => 2 * n)).default([]),
    }),
    execute: async (_, { session }) => {
      await session.patchState({ one: row });
      await session.patchState({ doubled: [1] });
      for (const id of ["a", "b"])
        await Promise.all([session.pushState("list", row), session.setStateRecord("map", id, row)]);
      return session.state;
    },
  });
  const request = await serve(block).start();
  const one = { name: "Ann", role: "guest" };
  expect((await request.result()).output).toEqual({ one, list: [one, one], map: { a: one, b: one }, doubled: [2] });
  expect(JSON.stringify(await collect(request.items()))).not.toContain("hunter2");
});

test("a write is judged by the latest state, not by what its request last saw", async () => {
  const [entered, stocked] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
  const block = handler({
    name: "stock",
    userStateSchema: z.object({ n: z.number().min(0).default(0) }),
    execute: async (by: number, { user }) => {
      entered.resolve();
      if (by < 0) await stocked.promise;
      await user.incState("n", by);
      return user.state.n;
    },
  });
  const { run } = serve(block);
  const taking = run(-1);
  await entered.promise;
  await run(5, { sessionId: "s2" });
  stocked.resolve();
  expect((await taking).output).toBe(4);
  expect((await run(-5)).error?.code).toBe("invalid_state");
});
