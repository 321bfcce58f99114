import { getEventListeners } from "node:events";
import { handler, sequencer } from "@millrace/core";
import { type StartedRequest, sqliteStore } from "@millrace/server";
import { expect, test } from "vitest";
import { serve, tempDatabase } from "../support/harness.ts";
import { answer, never } from "./support/helpers.ts";

const block = sequencer({ name: "main", timeoutMs: 3_600_000 }).then(handler, {
  name: "work",
  execute: async (ending, ctx) => {
    // Whatever keeps this entry alive keeps 8 kB with it.
    const ballast = new Array(1024).fill(0.5);
    ctx.signal.addEventListener("abort", () => ballast.pop());
    if (ending === "failed") throw new Error("No.");
    if (ending === "cancelled") await never();
    if (ending !== "completed") await ctx.suspend({ prompt: "Well?", timeoutMs: 3_600_000 });
    return ballast.length;
  },
});

const endings: [string, string, (request: StartedRequest) => unknown][] = [
  ["completed", "completed", () => {}],
  ["failed", "failed", () => {}],
  ["cancelled", "cancelled", (request) => request.cancel()],
  ["resumed", "completed", (request) => answer(request, true)],
  ["abandoned", "suspended", () => {}],
];

async function measure() {
  // Lets the last run wind down. A dispatcher that found work holds the process until its next poll, 250 ms later.
  await new Promise((resolve) => setTimeout(resolve, 300));
  globalThis.gc?.();
  return {
    heap: process.memoryUsage().heapUsed,
    timers: process.getActiveResourcesInfo().filter((kind) => kind === "Timeout").length,
  };
}

test.each(endings)("1,000 %s requests leave no memory, listener or timer behind", async (ending, status, finish) => {
  const { start } = serve(block, { store: sqliteStore({ path: tempDatabase() }) });
  const { signal } = new AbortController();
  const batch = (round: number) =>
    Promise.all(
      Array.from({ length: 100 }, async (_, index) => {
        const request = await start(ending, { sessionId: `s${round}-${index}` });
        await finish(request);
        if ((await request.result({ signal })).status !== status) throw new Error(`A request was not ${status}.`);
      }),
    );
  for (let round = 0; round < 2; round++) await batch(round);
  const before = await measure();
  for (let round = 2; round < 12; round++) await batch(round);
  const after = await measure();
  expect(after.heap - before.heap).toBeLessThan(1_500_000);
  expect(after.timers).toBeLessThanOrEqual(before.timers);
  expect(getEventListeners(signal, "abort")).toEqual([]);
});
