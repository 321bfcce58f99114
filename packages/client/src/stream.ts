import { deserialize, type Item } from "@millrace/core";
import { createParser } from "eventsource-parser";
import { backoff, sleep } from "./backoff.ts";
import { ApiError, isTransient, networkError } from "./errors.ts";
import type { ClientOptions } from "./options.ts";
import { type Call, send } from "./transport.ts";
import type { StreamOptions } from "./types.ts";

/** An item, or one of the server's comments: `open`, `heartbeat` or `end`. */
type Frame = Item | string;

/** One connection's frames, a read at a time. It ends by throwing, unless its consumer has stopped it. */
async function* connect(options: ClientOptions, call: Call): AsyncGenerator<Frame[]> {
  const connection = new AbortController();
  const cut = (): void => connection.abort();
  const watchSilence = (): ReturnType<typeof setTimeout> => setTimeout(cut, options.reconnect?.idleTimeoutMs ?? 45_000);
  const frames: Frame[] = [];
  const decoder = new TextDecoder();
  const parser = createParser({
    onEvent: ({ data }) => frames.push(deserialize(data) as Item),
    onComment: (comment) => frames.push(comment),
  });
  let silence = watchSilence();
  let cause: unknown;
  call.signal?.addEventListener("abort", cut);
  try {
    const headers = { accept: "text/event-stream" };
    const { status, body } = await send(
      options,
      { ...call, headers, signal: connection.signal },
      async (answer) => answer,
    );
    if (status === 204) yield ["end"];
    const reader = body?.getReader();
    // A custom fetch may not pass the signal on to the body.
    connection.signal.onabort = () => reader?.cancel().catch(() => {});
    for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
      parser.feed(decoder.decode(read.value, { stream: true }));
      // The time that the consumer takes is not the server's silence.
      clearTimeout(silence);
      yield frames.splice(0);
      silence = watchSilence();
    }
  } catch (error) {
    if (error instanceof ApiError) throw error;
    cause = error;
  } finally {
    clearTimeout(silence);
    call.signal?.removeEventListener("abort", cut);
    cut();
  }
  throw networkError(call.path.join("/"), undefined, cause);
}

/**
 * The items after a cursor, across as many connections as it takes. It ends only when the server says so or the signal
 * aborts. `onConnection` gets nothing when a connection opens, and the error when one is lost.
 */
export async function* streamItems(
  options: ClientOptions,
  path: ["requests" | "sessions", string],
  { cursor = 0, signal, ...query }: StreamOptions = {},
  onConnection?: (error?: ApiError) => void,
): AsyncGenerator<Item, void> {
  /** Tries in a row that brought no item or heartbeat. */
  let fruitless = 0;
  /** Tries in a row that did not even open. A proxy that keeps dropping an idle stream is no reason to give up. */
  let failures = 0;
  while (!signal?.aborted) {
    fruitless++;
    failures++;
    try {
      for await (const frames of connect(options, { path: [...path, "stream"], query: { ...query, cursor }, signal })) {
        for (const frame of frames) {
          if (frame === "end" || signal?.aborted) return;
          if (failures) onConnection?.();
          failures = 0;
          if (frame === "heartbeat") fruitless = 0;
          if (typeof frame === "string" || frame.sequenceNumber <= cursor) continue;
          cursor = frame.sequenceNumber;
          fruitless = 0;
          yield frame;
          // Nothing can follow these two. After any other status, only the server knows.
          const isLast = frame.type === "request" && (frame.status === "completed" || frame.status === "cancelled");
          if (isLast && path[0] === "requests") return;
        }
      }
    } catch (thrown) {
      if (signal?.aborted) return;
      const error = thrown as ApiError;
      if (!isTransient(error) || failures >= (options.reconnect?.maxAttempts ?? 30)) throw error;
      onConnection?.(error);
      if (fruitless) await sleep(backoff(fruitless, error, options.reconnect), signal);
    }
  }
}
