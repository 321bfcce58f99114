import assert from "node:assert/strict";
import { defineResource, handler, type Schema, sequencer } from "@millrace/core";
import { type Cases, eventually, ODD_TEXTS } from "./bench.ts";

/** An object schema that only fills in defaults, since this package depends on no schema library. */
function stateOf<State extends object>(defaults: State): Schema<unknown, State> {
  const validate = (given: unknown): { value: State } => ({ value: { ...defaults, ...(given as object) } });
  return Object.assign({ "~standard": { version: 1, vendor: "millrace", validate } as const }, { shape: defaults });
}

const counter = stateOf({ count: 0 });

export const runtimeCases: Cases = {
  async "writes from many sessions and two runtimes are never lost"(bench) {
    const add = handler({ name: "add", userStateSchema: counter, execute: (_, ctx) => ctx.user.incState("count") });
    const [first, second] = [bench.serve(add), bench.serve(add)];
    const starts = Array.from({ length: 16 }, (_, index) => (index % 2 ? first : second).start(undefined, `s${index}`));
    await Promise.all(starts.map(async (started) => (await started).result()));
    assert.deepEqual((await first.runtime.session(bench.id("s0")).snapshot()).userState, { count: 16 });
  },

  async "a request pauses in one runtime and goes on in another"(bench) {
    let runs = 0;
    const ask = handler({ name: "ask", execute: (_, ctx) => ctx.suspend({ prompt: "Well?" }) });
    const block = sequencer({ name: "main" })
      .tap(() => void runs++)
      .then(ask);
    const first = bench.serve(block);
    const { requestId, suspensions } = await (await first.start()).result();
    await first.runtime.close();
    const request = bench.serve(block).runtime.request(requestId);
    await request.resume(suspensions[0]?.id ?? "", "yes");
    assert.deepEqual([(await request.result()).output, runs], ["yes", 1]);
  },

  async "a runtime that closes hands its request to another"(bench) {
    let entries = 0;
    const block = handler({ name: "slow", execute: () => (++entries === 1 ? new Promise(() => {}) : "done") });
    const first = bench.serve(block);
    const { requestId } = await first.start();
    await eventually("the step to begin", () => entries > 0);
    await first.runtime.close();
    assert.equal((await bench.serve(block).runtime.request(requestId).result()).output, "done");
  },

  async "a session's requests run in turn, started where there is no worker"(bench) {
    const order: unknown[] = [];
    const block = handler({ name: "note", execute: (input) => order.push(input) });
    const front = bench.serve(block, { worker: false });
    const requests = [await front.start(1), await front.start(2), await front.start(3)];
    bench.serve(block);
    await Promise.all(requests.map((request) => request.result()));
    assert.deepEqual(order, [1, 2, 3]);
  },

  async "a cancel from another runtime aborts the step"(bench) {
    let signal: AbortSignal | undefined;
    const block = handler({
      name: "slow",
      execute: (_, ctx) => {
        signal = ctx.signal;
        return new Promise(() => {});
      },
    });
    const request = await bench.serve(block).start();
    await eventually("the step to begin", () => signal !== undefined);
    await bench.serve(block, { worker: false }).runtime.request(request.requestId).cancel();
    assert.equal((await request.result()).status, "cancelled");
    await eventually("the signal to abort", () => signal?.aborted === true);
  },

  async "a paused request wakes when its question expires"(bench) {
    const block = handler({ name: "ask", execute: (_, ctx) => ctx.suspend({ prompt: "Well?", timeoutMs: 200 }) });
    const { error } = await (await bench.serve(block).start()).result({ until: "end" });
    assert.equal(error?.code, "suspension_expired");
  },

  async "a fork has the state and files of its moment"(bench) {
    const block = handler({
      name: "write",
      sessionStateSchema: counter,
      sessionResources: { notes: defineResource({ writable: true }) },
      execute: async (_, ctx) => {
        await ctx.session.incState("count");
        await ctx.session.resources.notes.writeFile("a.bin", new Uint8Array([0, 255, ctx.session.state.count]));
      },
    });
    const { runtime, start } = bench.serve(block);
    await (await start()).result();
    const session = runtime.session(bench.id("s"));
    const { cursor } = await session.snapshot();
    await (await start()).result();
    const fork = await session.fork({ cursor });
    assert.equal((await session.resource("notes").history()).length, 2);
    await session.delete();
    assert.deepEqual((await fork.snapshot()).state, { count: 1 });
    assert.deepEqual(await fork.resource("notes").readFile("a.bin"), new Uint8Array([0, 255, 1]));
  },

  async "a cached result is reused across sessions, until it is evicted"(bench) {
    let runs = 0;
    const block = handler({ name: "costly", execute: () => ++runs }).cached({ scope: "user" });
    const { start } = bench.serve(block, { limits: { cacheEntries: 1 } });
    const outputs: unknown[] = [];
    for (const [index, input] of ["a", "a", "b", "a"].entries())
      outputs.push((await (await start(input, `s${index}`)).result()).output);
    assert.deepEqual(outputs, [1, 1, 2, 3]);
  },

  async "odd text and rich values come back unchanged, in values, keys and errors"(bench) {
    const odd = Object.fromEntries(ODD_TEXTS.map((text) => [text, text]));
    const rich = {
      date: new Date(0),
      big: 2n ** 70n,
      map: new Map([[1, new Set([Number.NaN])]]),
      long: ODD_TEXTS.join().repeat(99),
    };
    const block = handler({
      name: "echo",
      sessionStateSchema: stateOf<{ kept: Record<string, unknown> }>({ kept: {} }),
      execute: async (input, ctx) => {
        if (typeof input === "string") throw new Error(input);
        for (const text of ODD_TEXTS) await ctx.session.setStateRecord("kept", text, text);
        return input;
      },
    });
    const { runtime, start } = bench.serve(block);
    assert.deepEqual((await (await start({ odd, rich })).result()).output, { odd, rich });
    assert.deepEqual((await runtime.session(bench.id("s")).snapshot()).state, { kept: odd });
    assert.equal((await (await start(ODD_TEXTS.join())).result()).error?.message, ODD_TEXTS.join());
  },
};
