import { type Item, MillraceError } from "@millrace/core";
import { isEnded } from "@millrace/core/internal";
import { type ReadOptions, TAKE_DELTA } from "../api/stream.ts";
import type { RequestHandle, SessionHandle, StartedRequest, StreamOptions } from "../api/types.ts";
import type { Call } from "./call.ts";
import { eventStream, type FrameSource } from "./event-stream.ts";
import { parseInteger } from "./parameters.ts";
import { toWire } from "./responses.ts";

export const UNTIL = ["now", "stop", "end"] as const;
type Until = (typeof UNTIL)[number];

/** Tells a stream that said everything from one that a proxy or a shutdown ended. */
const END = ": end\n\n";

function frame(item: Item): string {
  return `id: ${item.sequenceNumber}\ndata: ${toWire(item)}\n\n`;
}

function streamOptions({ request, query }: Call, until: readonly Until[] = UNTIL): StreamOptions {
  // The header wins: an EventSource reconnects to its first URL, whose cursor is by then out of date.
  const cursor = parseInteger(request.headers.get("last-event-id"), "Last-Event-ID") ?? query.integer("cursor");
  return { cursor, until: query.oneOf("until", until), trace: query.flag("trace") };
}

function itemsOf(handle: RequestHandle | SessionHandle, given: StreamOptions): FrameSource<Item>["values"] {
  return (send) => {
    const options: ReadOptions = { ...given, [TAKE_DELTA]: send };
    return handle.items(options);
  };
}

function requestSource(handle: RequestHandle, options: StreamOptions): FrameSource<Item> {
  let last: Item | undefined;
  return {
    values: itemsOf(handle, options),
    frame(item) {
      last = item;
      return frame(item);
    },
    // Items also run out when the runtime closes or the session is deleted, and then the summary rejects.
    end: () => (last?.type === "request" && last.status === "completed" ? END : handle.summary().then(() => END)),
  };
}

async function isEmpty(items: AsyncIterable<Item>): Promise<boolean> {
  for await (const _ of items) return false;
  return true;
}

export function streamRequest(call: Call, handle: RequestHandle): Promise<Response> {
  const options = streamOptions(call);
  return eventStream(call, async (signal) => {
    const isOver = async (): Promise<boolean> => isEnded((await handle.summary()).status);
    // Asked again, since a shutdown or a retry may have come in between.
    const isSpent = (await isOver()) && (await isEmpty(handle.items({ ...options, until: "now" }))) && (await isOver());
    if (isSpent) return undefined;
    return requestSource(handle, { ...options, signal });
  });
}

/** Starts nothing if the stream would be refused. */
export function streamNewRequest(call: Call, start: () => Promise<StartedRequest>): Promise<Response> {
  const options = streamOptions(call);
  return eventStream(call, async (signal) => {
    const handle = await start();
    const headers = {
      "millrace-request-id": handle.requestId,
      "millrace-session-id": encodeURIComponent(handle.sessionId.toWellFormed()),
    };
    return { ...requestSource(handle, { ...options, signal }), headers };
  });
}

export function streamSession(call: Call, handle: SessionHandle): Promise<Response> {
  const options = streamOptions(call, ["now"]);
  return eventStream(call, async (signal) => {
    await handle.summary();
    const end = async (): Promise<string> => {
      // Deletion is a true end. The reader's cursor would mean nothing in another session that took the id.
      await handle.summary().catch((error: unknown) => {
        if (!(error instanceof MillraceError && error.code === "not_found")) throw error;
      });
      return END;
    };
    return { values: itemsOf(handle, { ...options, signal }), frame, end };
  });
}
