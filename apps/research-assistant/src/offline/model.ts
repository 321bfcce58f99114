import type { LanguageModelV4, LanguageModelV4CallOptions, LanguageModelV4StreamPart } from "@ai-sdk/provider";
import { Conversation, type Move } from "./conversation.ts";
import { nextMove } from "./rules.ts";

export interface OfflineOptions {
  /** Awaited before each word. Without it, the answer comes all at once. */
  pace?: (signal?: AbortSignal) => Promise<void>;
}

/** It spends no tokens, and claims none. */
const usage = {
  inputTokens: { total: 0, noCache: 0, cacheRead: 0, cacheWrite: 0 },
  outputTokens: { total: 0, text: 0, reasoning: 0 },
};

function asContent(move: Move, { prompt }: LanguageModelV4CallOptions) {
  if (typeof move === "string") return { type: "text", text: move } as const;
  const call = { toolCallId: `call-${prompt.length}`, toolName: move.tool, input: JSON.stringify(move.input) };
  return { type: "tool-call", ...call } as const;
}

const finishReason = (move: Move) =>
  ({ unified: typeof move === "string" ? "stop" : "tool-calls", raw: undefined }) as const;

/**
 * A stand-in for an LLM, behind the same interface. It sees only its prompt: fixed rules choose the tools to call, and
 * its answers quote what they gave.
 */
export function offlineModel({ pace }: OfflineOptions = {}): LanguageModelV4 {
  async function* speak(call: LanguageModelV4CallOptions): AsyncGenerator<LanguageModelV4StreamPart> {
    const move = nextMove(new Conversation(call.prompt));
    const content = asContent(move, call);
    if (content.type === "tool-call") yield content;
    else {
      yield { type: "text-start", id: "answer" };
      for (const delta of content.text.split(/(?<=\s)(?=\p{L})/u)) {
        await pace?.(call.abortSignal);
        yield { type: "text-delta", id: "answer", delta };
      }
      yield { type: "text-end", id: "answer" };
    }
    yield { type: "finish", finishReason: finishReason(move), usage };
  }

  return {
    specificationVersion: "v4",
    provider: "offline",
    modelId: "quotes",
    supportedUrls: {},
    async doGenerate(call) {
      const move = nextMove(new Conversation(call.prompt));
      return { content: [asContent(move, call)], finishReason: finishReason(move), usage, warnings: [] };
    },
    async doStream(call) {
      const parts = speak(call);
      const stream = new ReadableStream<LanguageModelV4StreamPart>({
        async pull(controller) {
          const { done, value } = await parts.next();
          if (done) controller.close();
          else controller.enqueue(value);
        },
      });
      return { stream };
    },
  };
}
