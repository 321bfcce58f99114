import { setImmediate as nextTurn } from "node:timers/promises";
import { defineFlow, generator, sequencer } from "@millrace/core";
import { createFlowApiRouter, memoryStore } from "@millrace/server";
import { expect, onTestFinished, test } from "vitest";
import { itemsIn, reading } from "./support/server.ts";

const finish = { type: "finish", finishReason: { unified: "stop" }, usage: { inputTokens: {}, outputTokens: {} } };

/** A generator that says what the test tells it to. */
function speaker(name: string, options = {}) {
  let output: ReadableStreamDefaultController;
  const stream = new ReadableStream({ start: (given) => (output = given) });
  const model = { specificationVersion: "v4", provider: "p", modelId: "m", doStream: async () => ({ stream }) };
  return {
    block: generator({ name, model, prompt: "Talk.", ...options }),
    // The first delta of a text is committed at once, so a reasoning for each spares the wait for a tick.
    say(id: string, delta: string) {
      output.enqueue({ type: "reasoning-delta", id, delta });
    },
    end() {
      output.enqueue(finish);
      output.close();
    },
  };
}

async function streaming(path: (requestId: string) => string) {
  const [open, hidden] = [speaker("open"), speaker("hidden", { visibility: "trace" })];
  const block = sequencer({ name: "both" }).parallel({ open: open.block, hidden: hidden.block });
  const flows = [defineFlow({ kind: "test", actions: { go: { block } } })];
  const { fetch, runtime } = createFlowApiRouter({ flows, store: memoryStore(), logger: false });
  onTestFinished(() => runtime.close());
  const request = await runtime.start({ flowKind: "test", action: "go", userId: "ann", sessionId: "s", input: "Hi" });
  const url = `http://localhost/api/${path(request.requestId)}/stream`;
  const response = await fetch(new Request(url, { headers: { "x-user-id": "ann" } }));
  const log = request.items()[Symbol.asyncIterator]();
  /** Each text gets a commit of its own. */
  async function talk(texts: string[]) {
    for (const [index, text] of texts.entries()) {
      hidden.say(`${index}`, "secret");
      open.say(`${index}`, text);
      while ((await log.next()).value.text !== text);
      await nextTurn();
    }
  }
  async function end() {
    for (const each of [open, hidden]) each.end();
    await request.result();
    return Array.fromAsync(runtime.as({ userId: "ann" }).request(request.requestId).items());
  }
  return { response, talk, end };
}

const streams = [
  ["request", (requestId: string) => `requests/${requestId}`],
  ["session", () => "sessions/s"],
] as const;

test.each(streams)("live deltas in a %s's stream are those of the log, without the hidden ones", async (_, path) => {
  const { response, talk, end } = await streaming(path);
  const texts = ["one", 'two "\n\n', "large ".repeat(500), "three"];
  const heard = reading(response).until('"status":"completed","action"');
  await talk(texts);
  const logged = await end();
  expect(itemsIn(await heard)).toEqual(logged);
  expect(logged.filter(({ type }) => type === "reasoning-delta").map(({ text }) => text)).toEqual(texts);
});

test.each(streams)("live deltas do not pile up in a %s's stream that nobody reads", async (_, path) => {
  const { response, talk, end } = await streaming(path);
  await talk(Array.from({ length: 300 }, (_, index) => `${index}`.padEnd(500)));
  // What waits in the response comes in the chunks that it was written in, and what follows comes in batches.
  const reader = response.body.getReader();
  const waiting = await Promise.all(Array.from({ length: 100 }, () => Promise.race([reader.read(), nextTurn()])));
  const chunks = waiting.flatMap((read) => read?.value ?? []).map((bytes) => Buffer.from(bytes).toString());
  expect(chunks.length).toBeLessThan(100);
  const logged = await end();
  expect(itemsIn(chunks.join(""))).toEqual(logged.slice(0, itemsIn(chunks.join("")).length));
  expect(itemsIn(chunks.join("")).filter(({ type }) => type === "reasoning-delta")).toHaveLength(300);
  await reader.cancel();
});
