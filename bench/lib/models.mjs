// Models that run in the process and keep nothing, so that all of the time measured is the caller's.

export const WORD = "word";

const USAGE = { inputTokens: { total: 1 }, outputTokens: { total: 1 } };

/** `answer` gives the stream of parts for a call. */
export function modelOf(answer) {
  return {
    specificationVersion: "v4",
    provider: "bench",
    modelId: "bench",
    supportedUrls: {},
    async doGenerate() {
      throw new Error("The benchmark's models only stream.");
    },
    doStream: async (call) => ({ stream: answer(call) }),
  };
}

/** One part for each read, as from a socket. */
function streamOf(parts) {
  return new ReadableStream({
    start: (controller) => controller.enqueue({ type: "stream-start", warnings: [] }),
    pull(controller) {
      const { done, value } = parts.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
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
export const talkingModel = (deltas, atLast) => modelOf(() => streamOf(say(WORD, deltas, atLast)));

/** Has the tool `increment` count up to `target`, one call a turn, and then says how far it got. */
export function countingModel(target, atLast) {
  function* answer({ prompt }) {
    const last = prompt.at(-1);
    const n = last.role === "tool" ? last.content.at(-1).output.value.n : 0;
    if (n === target) return yield* say(`counted ${n}`, 1, atLast);
    yield { type: "tool-call", toolCallId: `call${n}`, toolName: "increment", input: JSON.stringify({ n }) };
    yield finish("tool-calls");
  }
  return modelOf((call) => streamOf(answer(call)));
}
