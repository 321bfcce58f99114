import type {
  LanguageModelV4,
  LanguageModelV4CallOptions,
  LanguageModelV4StreamPart,
  LanguageModelV4Usage,
} from "@ai-sdk/provider";
import type { Usage } from "@millrace/core";

export type Answer = AsyncIterable<LanguageModelV4StreamPart> | Iterable<LanguageModelV4StreamPart>;

export function toModelUsage(usage: Usage = {}): LanguageModelV4Usage {
  const { inputTokens, outputTokens, cachedInputTokens, cacheWriteTokens, reasoningTokens } = usage;
  return {
    inputTokens: { total: inputTokens, noCache: undefined, cacheRead: cachedInputTokens, cacheWrite: cacheWriteTokens },
    outputTokens: { total: outputTokens, text: undefined, reasoning: reasoningTokens },
  };
}

/** A model that only streams, which is all that a generator asks of one. */
export function streamingModel(
  provider: string,
  modelId: string,
  answer: (call: LanguageModelV4CallOptions) => Promise<Answer>,
): LanguageModelV4 {
  return {
    specificationVersion: "v4",
    provider,
    modelId,
    supportedUrls: {},
    doGenerate: () =>
      Promise.reject(new Error(`Model "${modelId}" only streams. Use it in a generator or streamText.`)),
    async doStream(call) {
      const parts = (async function* () {
        yield* await answer(call);
      })();
      const stream = new ReadableStream<LanguageModelV4StreamPart>({
        async pull(controller) {
          const next = await parts
            .next()
            .catch((error: unknown) => ({ done: false, value: { type: "error", error } }) as const);
          if (next.done) controller.close();
          else controller.enqueue(next.value);
        },
      });
      return { stream };
    },
  };
}
