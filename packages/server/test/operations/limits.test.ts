import { type AnyBlock, defineResource, handler } from "@millrace/core";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { serve } from "../support/harness.ts";
import { eventually, everyStore } from "./support.ts";

const { stores } = await everyStore();

function gated() {
  const gate = Promise.withResolvers<void>();
  const running = { now: 0, most: 0 };
  const execute = async () => {
    running.most = Math.max(running.most, ++running.now);
    await gate.promise;
    running.now--;
  };
  return { block: handler({ name: "wait", execute }), running, release: gate.resolve };
}

describe.each(stores)("on $name", ({ place }) => {
  test("a session's queue has a limit, and has room again once it has moved", async () => {
    const { block, running, release } = gated();
    const { start, run, runtime } = serve(block, { store: place()(), limits: { queuedPerSession: 2 } });
    await start();
    await eventually(() => expect(running.now).toBe(1));
    const [, last] = [await start(), await start()];
    await expect(start()).rejects.toMatchObject({
      code: "too_many",
      message: expect.stringContaining("queuedPerSession"),
    });
    expect((await runtime.listRequests()).requests).toHaveLength(3);
    release();
    await last.result();
    expect((await run()).status).toBe("completed");
  });

  test("a user's limit holds against starts that race on two instances, and spares other users", async () => {
    const { block } = gated();
    const open = place();
    const instances = [1, 2].map(() => serve(block, { store: open(), limits: { runningPerUser: 3 } }));
    await Promise.all(instances.map(({ runtime }) => runtime.listSessions()));
    const starts = Array.from({ length: 12 }, (_, index) =>
      instances[index % 2].start(undefined, { sessionId: `s${index}` }).then(
        () => "started",
        ({ code }) => code,
      ),
    );
    expect((await Promise.all(starts)).sort()).toEqual([...Array(3).fill("started"), ...Array(9).fill("too_many")]);
    expect((await instances[0].runtime.listSessions()).sessions).toHaveLength(3);
    await instances[0].start(undefined, { userId: "bob", sessionId: "bob" });
  });

  test("a worker runs no more than its limit, and the rest wait in the store", async () => {
    const { block, running, release } = gated();
    const { start, runtime } = serve(block, { store: place()(), limits: { runningPerWorker: 3 } });
    const requests = await Promise.all(
      Array.from({ length: 10 }, (_, index) => start(undefined, { sessionId: `s${index}` })),
    );
    await eventually(() => expect(running.now).toBe(3));
    expect((await runtime.listRequests({ status: "queued" })).requests).toHaveLength(7);
    release();
    for (const request of requests) expect((await request.result()).status).toBe("completed");
    expect(running.most).toBe(3);
  });

  test("an input, output, state or file over its limit is refused, and what was stored stays", async () => {
    const block = handler({
      name: "grow",
      sessionStateSchema: z.object({ text: z.string().default("") }),
      sessionResources: { notes: defineResource({}) },
      execute: async ([what, size]: [string, number], ctx) => {
        const text = "é".repeat(size / 2);
        if (what === "state") await ctx.session.patchState({ text });
        if (what === "file") await ctx.session.resources.notes.writeFile("a.md", text);
        return what === "output" ? text : undefined;
      },
    });
    const limits = { itemBytes: 8000, stateBytes: 1000, fileBytes: 2000 };
    const { run, start, snapshot, runtime } = serve(block, { store: place()(), limits });
    for (const [what, limit] of [
      ["output", 8000],
      ["state", 1000],
      ["file", 2000],
    ] as const) {
      expect((await run([what, limit - 400])).status).toBe("completed");
      expect((await run([what, limit + 2])).error).toMatchObject({ code: "too_large" });
    }
    await expect(start(["x".repeat(8001), 0])).rejects.toMatchObject({ code: "too_large" });
    expect((await snapshot()).state).toEqual({ text: "é".repeat(300) });
    expect(await runtime.session("s1").resource("notes").readFile("a.md")).toBe("é".repeat(800));
  });
});

test("a paused request does not count against its user", async () => {
  const ask = handler({ name: "ask", execute: (_, ctx) => ctx.suspend({ prompt: "Well?" }) });
  const { run } = serve(ask, { limits: { runningPerUser: 1 } });
  for (const sessionId of ["a", "b"]) expect((await run(undefined, { sessionId })).status).toBe("suspended");
});

test("a block that runs itself for ever stops at the default nesting", async () => {
  const deeper: AnyBlock = handler({ name: "deeper", execute: (_, ctx) => ctx.run(deeper, undefined) });
  expect((await serve(deeper).run()).error?.code).toBe("nesting_limit");
});

test("a misspelt or senseless limit is refused, and Infinity lifts one", () => {
  const { block } = gated();
  expect(() => serve(block, { limits: { bodySize: 1 } as object })).toThrow(/no limit "bodySize".*bodyBytes/);
  for (const nesting of [0, -1, 1.5, Number.NaN])
    expect(() => serve(block, { limits: { nesting } })).toThrow("limits.nesting");
  expect(serve(block, { limits: { runningPerUser: Infinity } }).runtime.limits.runningPerUser).toBe(Infinity);
});
