import { deserialize, type Item } from "@millrace/core";
import { createParser } from "eventsource-parser";
import { backoff, sleep } from "./backoff.ts";
import { ApiError, isTransient, networkError } from "./errors.ts";
import type { ClientOptions } from "./options.ts";
import { type Call, send } from "./transport.ts";
import type { StreamOptions } from "./types.ts";

/** What one read of a connection held. */
interface Batch {
  items: Item[];
  /** The server's comments: `open`, `heartbeat` and `end`. */
  comments: string[];
}

/** One connection. It only ever ends by throwing, or because the consumer stops. */
async function* connect(options: ClientOptions, call: Call): AsyncGenerator<Batch, never> {
  const connection = new AbortController();
  const cut = (): void => connection.abort();
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  // A custom fetch may not pass the signal on to the body.
  connection.signal.onabort = () => reader?.cancel().catch(() => {});
  call.signal?.addEventListener("abort", cut);
  const watchSilence = (): ReturnType<typeof setTimeout> => setTimeout(cut, options.reconnect?.idleTimeoutMs ?? 45_000);
  let silence = watchSilence();
  let batch: Batch = { items: [], comments: [] };
  const parser = createParser({
    onEvent: ({ data }) => batch.items.push(deserialize(data) as Item),
    onComment: (comment) => batch.comments.push(comment),
  });
  const lost = (cause?: unknown): ApiError => networkError("The stream was cut before its end.", cause);
  try {
    const response = await send(options, {
      ...call,
      headers: { accept: "text/event-stream" },
      signal: connection.signal,
    });
    reader = response.body?.getReader();
    if (response.status === 204) yield { items: [], comments: ["end"] };
    else if (!response.headers.get("content-type")?.startsWith("text/event-stream")) {
      throw new ApiError({ code: "network_error", message: "The answer is not a stream. Check baseUrl." }, response);
    }
    const decoder = new TextDecoder();
    while (reader && !connection.signal.aborted) {
      const { done, value } = await reader.read();
      if (done) break;
      parser.feed(decoder.decode(value, { stream: true }));
      // The time that the consumer takes is not the server's silence.
      clearTimeout(silence);
      yield batch;
      batch = { items: [], comments: [] };
      silence = watchSilence();
    }
    throw lost();
  } catch (error) {
    throw error instanceof ApiError ? error : lost(error);
  } finally {
    clearTimeout(silence);
    call.signal?.removeEventListener("abort", cut);
    cut();
  }
}

/**
 * The items after a cursor, across as many connections as it takes. It ends only when the server says so or the signal
 * aborts. `onConnection` gets nothing when a connection opens, and the error when one is lost.
 */
export async function* streamItems(
  options: ClientOptions,
  path: ["requests" | "sessions", string],
  { cursor = 0, until, trace, signal }: StreamOptions = {},
  onConnection?: (error?: unknown) => void,
): AsyncGenerator<Item, void> {
  /** Tries in a row that brought no item or heartbeat. */
  let fruitless = 0;
  /** Tries in a row that did not even open. A proxy that keeps dropping an idle stream is no reason to give up. */
  let failures = 0;
  while (!signal?.aborted) {
    fruitless++;
    failures++;
    try {
      const call = { path: [...path, "stream"], query: { cursor, until, trace }, signal };
      for await (const { items, comments } of connect(options, call)) {
        if (failures && (items.length || comments.length)) {
          failures = 0;
          onConnection?.();
        }
        if (comments.includes("heartbeat")) fruitless = 0;
        for (const item of items) {
          if (signal?.aborted) return;
          if (item.sequenceNumber <= cursor) continue;
          cursor = item.sequenceNumber;
          fruitless = 0;
          yield item;
          // Nothing can follow these two. After any other status, only the server knows.
          const isLast = item.type === "request" && (item.status === "completed" || item.status === "cancelled");
          if (isLast && path[0] === "requests") return;
        }
        if (comments.includes("end")) return;
      }
    } catch (error) {
      if (signal?.aborted) return;
      if (!isTransient(error) || failures >= (options.reconnect?.maxAttempts ?? 30)) throw error;
      onConnection?.(error);
      if (fruitless) await sleep(backoff(fruitless, error, options.reconnect), signal);
    }
  }
}
