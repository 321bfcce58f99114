import * as fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { loadSdk, streamModel } from "../../src/model/adapter.ts";

const usage = { inputTokens: { total: 1 }, outputTokens: { total: 1 } };
const finish = { type: "finish", finishReason: { unified: "stop", raw: "stop" }, usage };

function stream(
  source: ReadableStream,
  take: (part: Record<string, unknown>) => void,
  controller = new AbortController(),
  stallTimeoutMs = 0,
) {
  const model = { specificationVersion: "v4", provider: "p", modelId: "m", doStream: async () => ({ stream: source }) };
  const request = { model, messages: [{ role: "user", content: "Hi" }], settings: {}, stallTimeoutMs };
  return streamModel(request as never, controller, take);
}

test("a stall is counted from the latest delta", async () => {
  await loadSdk();
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  let model: ReadableStreamDefaultController;
  const controller = new AbortController();
  const source = new ReadableStream({ start: (given) => (model = given) });
  const failure = stream(source, () => {}, controller, 1000).catch((error) => error);
  for (let count = 0; count < 5; count++) {
    await vi.advanceTimersByTimeAsync(700);
    model.enqueue({ type: "text-delta", id: "a", delta: "word" });
  }
  await vi.advanceTimersByTimeAsync(999);
  expect(controller.signal.aborted).toBe(false);
  await vi.advanceTimersByTimeAsync(1);
  expect(await failure).toMatchObject({ code: "timeout" });
});

test("deltas keep their order among the parts that go through the SDK", async () => {
  const types = fc.constantFrom("text-delta", "text-delta", "reasoning-delta", "text-start", "text-end", "source");
  await fc.assert(
    fc.asyncProperty(fc.array(types, { maxLength: 30, size: "max" }), async (given) => {
      const parts = given.map((type, at) => ({ type, id: `${at}`, delta: `d${at}`, providerMetadata: { p: { at } } }));
      const taken: unknown[] = [];
      await stream(ReadableStream.from([...parts, finish]), ({ type, id, text, providerMetadata }) => {
        if (id) taken.push({ type, id, text, providerMetadata });
      });
      const sent = parts.map(({ delta, ...part }) => ({ ...part, text: /delta/.test(part.type) ? delta : undefined }));
      expect(taken).toEqual(sent);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test("an abort in a run of deltas takes no more of them, and cancels the provider's stream", async () => {
  const cancelled = Promise.withResolvers();
  const endless = new ReadableStream({
    pull: (controller) => controller.enqueue({ type: "text-delta", id: "t", delta: "x" }),
    cancel: cancelled.resolve,
  });
  const controller = new AbortController();
  let taken = 0;
  const streaming = stream(endless, () => ++taken === 10 && controller.abort(new Error("Enough.")), controller);
  await expect(streaming).rejects.toThrow("Enough.");
  await cancelled.promise;
  expect(taken).toBe(10);
});
