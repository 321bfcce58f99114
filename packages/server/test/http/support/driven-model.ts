import type { LanguageModelV4, LanguageModelV4StreamPart } from "@ai-sdk/provider";

const usage = {
  inputTokens: { total: 3, noCache: 3, cacheRead: 0, cacheWrite: 0 },
  outputTokens: { total: 5, text: 5, reasoning: 0 },
};

function openCall(signal?: AbortSignal) {
  let output!: ReadableStreamDefaultController<LanguageModelV4StreamPart>;
  const stream = new ReadableStream<LanguageModelV4StreamPart>({
    start: (controller) => {
      output = controller;
    },
  });
  signal?.addEventListener("abort", () => output.error(signal.reason));
  const begun = new Set<"text" | "reasoning">();
  const write = (kind: "text" | "reasoning") => (delta: string) => {
    if (!begun.has(kind)) output.enqueue({ type: `${kind}-start`, id: kind });
    begun.add(kind);
    output.enqueue({ type: `${kind}-delta`, id: kind, delta });
  };
  const finish = (unified: "stop" | "tool-calls" = "stop") => {
    for (const kind of begun) output.enqueue({ type: `${kind}-end`, id: kind });
    output.enqueue({ type: "finish", finishReason: { unified, raw: unified }, usage });
    output.close();
  };
  return {
    stream,
    signal,
    say: write("text"),
    think: write("reasoning"),
    finish,
    callTool(toolName: string, input: unknown) {
      output.enqueue({ type: "tool-call", toolCallId: "call", toolName, input: JSON.stringify(input) });
      finish("tool-calls");
    },
    fail: (error: unknown) => output.enqueue({ type: "error", error }),
  };
}

/** A model that says what the test tells it to, when it tells it to. `next()` waits for the model's next call. */
export function drivenModel() {
  const calls: PromiseWithResolvers<ReturnType<typeof openCall>>[] = [];
  const slot = (index: number) => (calls[index] ??= Promise.withResolvers());
  let made = 0;
  let taken = 0;
  const model: LanguageModelV4 = {
    specificationVersion: "v4",
    provider: "test",
    modelId: "driven",
    supportedUrls: {},
    doGenerate: () => Promise.reject(new Error("Only streaming is driven.")),
    async doStream({ abortSignal }) {
      const call = openCall(abortSignal);
      slot(made++).resolve(call);
      return { stream: call.stream };
    },
  };
  return { model, next: () => slot(taken++).promise, callCount: () => made };
}
