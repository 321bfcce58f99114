import assert from "node:assert/strict";
import { defineFlow, generator, handler, sequencer } from "@millrace/core";
import { createRuntime, memoryStore, sqliteStore } from "@millrace/server";
import { countingModel, talkingModel } from "../../lib/models.mjs";
import { range } from "../../lib/statistics.mjs";
import { CONCURRENCY, Count, counts, hear, increment } from "../work.mjs";

// `atLast` is for the growth measures: it is called in the last unit of a run, while the run holds the most.

const schemas = { inputSchema: Count, outputSchema: Count };
const step = (name, execute = increment) => handler({ name, description: "Adds one.", ...schemas, execute });

function probing(size, atLast) {
  if (!atLast) return increment;
  return (count) => {
    if (count.n === size - 1) atLast();
    return increment(count);
  };
}

async function outputOf(request) {
  const { status, output, error } = await request.result();
  assert.equal(status, "completed", error?.message);
  return output;
}

/** `blocks` is how many results the log of one run must hold. */
function serve({ block, input, file, blocks, read = outputOf }) {
  const flows = [defineFlow({ kind: "bench", actions: { run: { block } } })];
  const runtime = createRuntime({ flows, store: file ? sqliteStore({ path: file }) : memoryStore() });
  let request;
  return {
    async run() {
      request = await runtime.start({ flowKind: "bench", action: "run", input, userId: "bench" });
      return read(request);
    },
    async verify() {
      await outputOf(request);
      const items = await Array.fromAsync(request.items());
      assert.equal(items.filter((item) => item.type === "block-end" && "output" in item).length, blocks);
    },
  };
}

const listen = (request) => hear(request.items(), (item) => item.text);

export function steps({ size, file, atLast }) {
  const execute = probing(size, atLast);
  const first = sequencer({ name: "chain", ...schemas });
  const block = range(size).reduce((chain, index) => chain.then(step(`step${index}`, execute)), first);
  return serve({ block, input: { n: 0 }, file, blocks: size + 1 });
}

export function items({ size, file, atLast }) {
  const each = sequencer({ name: "each", inputSchema: Count.array(), outputSchema: Count.array() });
  const block = each.forEach(step("increment", probing(size, atLast)), { maxConcurrency: CONCURRENCY });
  return serve({ block, input: counts(size), file, blocks: size + 1 });
}

export function deltas({ size, file, atLast }) {
  const block = generator({ name: "agent", model: talkingModel(size, atLast), prompt: "Talk." });
  return serve({ block, input: "Begin.", file, blocks: 1, read: listen });
}

export function turns({ size, file, atLast }) {
  const model = countingModel(size, atLast);
  const block = generator({ name: "agent", model, prompt: "Count.", tools: [step("increment")], maxSteps: size + 1 });
  return serve({ block, input: "Begin.", file, blocks: size + 1, read: listen });
}
