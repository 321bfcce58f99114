// Starts a runtime on a file, and pauses `count` more requests in it, each in a session of its own.
import assert from "node:assert/strict";
import { defineFlow, handler } from "@millrace/core";
import { createRuntime, sqliteStore } from "@millrace/server";
import { liveBytes, reply, settings } from "../lib/child.mjs";
import { range } from "../lib/statistics.mjs";

const LANES = 100;
const { file, count } = settings();

const block = handler({ name: "pay", needsApproval: true, execute: () => "paid" });
const flows = [defineFlow({ kind: "bench", actions: { pay: { block } } })];
const start = performance.now();
const runtime = createRuntime({ flows, store: sqliteStore({ path: file }) });

async function pause() {
  const request = await runtime.start({ flowKind: "bench", action: "pay", input: null, userId: "bench" });
  const { status, suspensions } = await request.result();
  assert.equal(status, "suspended");
  return { request, suspensionId: suspensions[0].id };
}

async function pauseMany(many) {
  let left = many;
  await Promise.all(
    range(LANES).map(async () => {
      while (left-- > 0) await pause();
    }),
  );
  return liveBytes();
}

const { request, suspensionId } = await pause();
const startMs = performance.now() - start;
// The first tenth also compiles code and fills caches, so what the requests add is read from the rest.
const atTenth = await pauseMany(count / 10);
const atEnd = await pauseMany(count - count / 10);

await request.resume(suspensionId, { approved: true });
assert.equal((await request.result()).output, "paid");
await runtime.close();
reply({ startMs, atTenth, atEnd });
