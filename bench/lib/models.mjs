// Models that run in the process and keep nothing, so that all of the time measured is the caller's.

export const WORD = "word";

const USAGE = { inputTokens: { total: 1 }, outputTokens: { total: 1 } };

/** `answer` gives the parts between a stream's start and its finish. They are handed over one per read, as from a socket. */
export function modelOf(answer) {
  return {
    specificationVersion: "v4",
    provider: "bench",
    modelId: "bench",
    supportedUrls: {},
    async doGenerate() {
      throw new Error("The benchmark's models only stream.");
    },
    async doStream(call) {
      const parts = answer(call);
      const deliver = (controller, { done, value }) => (done ? controller.close() : controller.enqueue(value));
      const stream = new ReadableStream({
        start: (controller) => controller.enqueue({ type: "stream-start", warnings: [] }),
        pull(controller) {
          const next = parts.next();
          return next instanceof Promise ? next.then((part) => deliver(controller, part)) : deliver(controller, next);
        },
      });
      return { stream };
    },
  };
}

export const finish = (reason) => ({ type: "finish", finishReason: { unified: reason, raw: reason }, usage: USAGE });

function* say(delta, count, atLast) {
  yield { type: "text-start", id: "text" };
  for (let index = 0; index < count; index++) yield { type: "text-delta", id: "text", delta };
  atLast?.();
  yield { type: "text-end", id: "text" };
  yield finish("stop");
}

/** Says {@link WORD} this many times. `atLast` is called before the answer ends. */
export const talkingModel = (deltas, atLast) => modelOf(() => say(WORD, deltas, atLast));

/** Has the tool `increment` count up to `target`, one call a turn, and then says how far it got. */
export function countingModel(target, atLast) {
  return modelOf(function* ({ prompt }) {
    const last = prompt.at(-1);
    const n = last.role === "tool" ? last.content.at(-1).output.value.n : 0;
    if (n === target) return yield* say(`counted ${n}`, 1, atLast);
    yield { type: "tool-call", toolCallId: `call${n}`, toolName: "increment", input: JSON.stringify({ n }) };
    yield finish("tool-calls");
  });
}
