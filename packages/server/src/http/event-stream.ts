import { MillraceError } from "@millrace/core";
import type { Runtime } from "../api/types.ts";
import { errorFields } from "../logger.ts";
import { onHeartbeat } from "./heartbeat.ts";
import { PRIVATE_HEADERS } from "./responses.ts";

/** Whose stream it is. */
export interface StreamContext {
  runtime: Runtime;
  request: Request;
  userId: string;
  /** Default 10,000. */
  heartbeatMs?: number;
}

/** What a stream says. */
export interface FrameSource<Value> {
  /** As a function, it gets a way to send a value at once while it is being waited for, which refuses if there is no room. */
  values: AsyncIterable<Value> | ((send: (value: Value) => boolean) => AsyncIterable<Value>);
  /** Whole frames, each ending in a blank line, or `""` to say nothing. */
  frame(value: Value): string;
  /** The last frames, once the values have run out. Not called for a reader that left, or after an error. */
  end?(): string | Promise<string>;
  headers?: Record<string, string>;
}

const HEADERS = {
  ...PRIVATE_HEADERS,
  "content-type": "text/event-stream",
  // Compressing middleware heeds `no-transform`, and nginx the header below. Both would hold frames back.
  "cache-control": "no-cache, no-store, no-transform",
  "x-accel-buffering": "no",
};

/** Bytes that may wait for a reader before its source is no longer asked for more. Also the size of a batch. */
const BUFFER = 32 * 1024;

/** One reason for all streams, since an abort without one captures a stack. */
const OVER = new DOMException("The stream is over.", "AbortError");

/** By runtime, so that the limit holds across the router and every adapter. */
const openStreams = new WeakMap<Runtime, Map<string, number>>();

function countStream({ runtime, userId }: StreamContext, until: AbortSignal): void {
  const counts = openStreams.get(runtime) ?? new Map<string, number>();
  openStreams.set(runtime, counts);
  const open = counts.get(userId) ?? 0;
  if (open >= runtime.limits.streamsPerUser) {
    throw new MillraceError("too_many", `You have ${open} streams open, which is limits.streamsPerUser. Close one.`);
  }
  counts.set(userId, open + 1);
  until.addEventListener("abort", () => {
    const left = (counts.get(userId) ?? 1) - 1;
    if (left > 0) counts.set(userId, left);
    else counts.delete(userId);
  });
}

function frameStream<Value>(context: StreamContext, source: FrameSource<Value>, life: AbortController): ReadableStream {
  let output: ReadableStreamDefaultController<Uint8Array>;
  let batch = "";
  /** `signal.aborted`, which is too slow to read for each frame. */
  let over = false;
  let cancelled = false;
  let resume: (() => void) | undefined;

  const hasRoom = (): boolean => (output.desiredSize ?? 0) > -BUFFER;

  function flush(): void {
    if (batch && !over) output.enqueue(Buffer.from(batch));
    batch = "";
  }

  function write(text: string): void {
    // The next tick comes once no promise is ready to run, so items that arrive together share one write.
    if (!batch) process.nextTick(flush);
    batch += text;
    if (batch.length >= BUFFER) flush();
  }

  function send(value: Value): boolean {
    if (over || !hasRoom()) return false;
    batch += source.frame(value);
    flush();
    return true;
  }

  async function pump(): Promise<void> {
    const { values } = source;
    try {
      for await (const value of typeof values === "function" ? values(send) : values) {
        if (over) return;
        write(source.frame(value));
        while (!over && !hasRoom()) await new Promise<void>((resolve) => (resume = resolve));
      }
      if (!over && source.end) write(await source.end());
    } catch (error) {
      // The status is sent already. A stream that stops short tells the reader to ask again, and that gets the error.
      const expected = error instanceof MillraceError && (error.code === "closed" || error.code === "not_found");
      if (!over && !expected) context.runtime.logger.warn("A stream stopped early.", errorFields(error));
    } finally {
      flush();
      life.abort(OVER);
    }
  }

  return new ReadableStream<Uint8Array>(
    {
      start(controller) {
        output = controller;
        output.enqueue(Buffer.from(": open\n\n"));
        const stopHeartbeat = onHeartbeat(context.heartbeatMs ?? 10_000, () => {
          if (hasRoom()) write(": heartbeat\n\n");
        });
        life.signal.addEventListener("abort", () => {
          over = true;
          stopHeartbeat();
          resume?.();
          if (!cancelled) output.close();
        });
        void pump();
      },
      pull() {
        resume?.();
        resume = undefined;
      },
      cancel() {
        cancelled = true;
        life.abort(OVER);
      },
    },
    // With room above zero, `pull` would be called for each write as well as for each read.
    { highWaterMark: 0, size: (chunk) => chunk.length },
  );
}

/**
 * Answers with server-sent events: a first frame at once, heartbeats, and no more read from the source than the client
 * takes. `open` is called only if the user may have another stream, so it can start a request. Its signal aborts when
 * the stream is over for any reason, and `undefined` from it answers 204.
 */
export async function eventStream<Value>(
  context: StreamContext,
  open: (signal: AbortSignal) => Promise<FrameSource<Value> | undefined>,
): Promise<Response> {
  const { request } = context;
  const life = new AbortController();
  countStream(context, life.signal);
  // Through `request`, which keeps it alive: the signal of a collected Request no longer follows its source.
  const leave = (): void => life.abort(request.signal.reason);
  request.signal.addEventListener("abort", leave);
  life.signal.addEventListener("abort", () => request.signal.removeEventListener("abort", leave));
  let body: ReadableStream | null = null;
  try {
    const source = await open(life.signal);
    if (!source) return new Response(null, { status: 204, headers: PRIVATE_HEADERS });
    const headers = { ...HEADERS, ...source.headers };
    // Nobody would read or cancel the body in these cases.
    if (request.method !== "HEAD" && !request.signal.aborted) body = frameStream(context, source, life);
    return new Response(body, { headers });
  } finally {
    if (!body) life.abort(OVER);
  }
}
