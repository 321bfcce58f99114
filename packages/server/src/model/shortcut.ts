import type { LanguageModelV4StreamPart } from "@ai-sdk/provider";
import type { Experimental_LanguageModelStreamPart, LanguageModelMiddleware, ToolSet } from "ai";

export type StreamPart = Experimental_LanguageModelStreamPart<ToolSet>;

const isDelta = <Part extends { type: string }>(
  part: Part,
): part is Part & { type: "text-delta" | "reasoning-delta" } =>
  part.type === "text-delta" || part.type === "reasoning-delta";

/**
 * Takes deltas past the SDK, which only renames one of their fields, and whose two pipes cost more than all else that
 * is done with them. Order is kept: the first delta after any other part goes through the SDK, and the next is read
 * only once that has come out, when nothing is left inside to overtake.
 */
export class Shortcut {
  readonly #take: (part: StreamPart) => void;
  #onDelta: (() => void) | undefined;

  constructor(take: (part: StreamPart) => void) {
    this.#take = take;
  }

  readonly middleware: LanguageModelMiddleware = {
    wrapStream: async ({ doStream }) => {
      const result = await doStream();
      return { ...result, stream: this.#divert(result.stream.getReader()) };
    },
  };

  /** For each part that comes out of the SDK. */
  take(part: StreamPart): void {
    this.#take(part);
    if (isDelta(part)) this.#onDelta?.();
  }

  #divert(source: ReadableStreamDefaultReader<LanguageModelV4StreamPart>): ReadableStream<LanguageModelV4StreamPart> {
    let isCancelled = false;
    const pull = async (sdk: ReadableStreamDefaultController<LanguageModelV4StreamPart>): Promise<void> => {
      for (let isClear = false; ; isClear = true) {
        const { done, value: part } = await source.read();
        if (isCancelled) return;
        if (done) return sdk.close();
        if (!isDelta(part)) return sdk.enqueue(part);
        if (isClear) {
          this.#take({ type: part.type, id: part.id, text: part.delta, providerMetadata: part.providerMetadata });
          continue;
        }
        await new Promise<void>((resolve) => {
          this.#onDelta = resolve;
          sdk.enqueue(part);
        });
      }
    };
    const cancel = (reason: unknown): Promise<void> => {
      isCancelled = true;
      return source.cancel(reason);
    };
    return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
  }
}
