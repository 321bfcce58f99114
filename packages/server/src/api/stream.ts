import type { Item } from "@millrace/core";
import { hasBlobs } from "../log/blobs.ts";
import { decodeRow, decodeRows } from "../log/rows.ts";
import type { Row, RowQuery } from "../stores/store.ts";
import type { StreamOptions } from "./types.ts";
import type { Viewer } from "./viewer.ts";

/**
 * An option of `items` that is not public: a function that is offered live deltas, in their place in the order, and says
 * whether it took one. Those are not yielded, which spares each the promises between its commit and a loop.
 */
export const TAKE_DELTA: unique symbol = Symbol("takeDelta");

export interface ReadOptions extends StreamOptions {
  [TAKE_DELTA]?: (item: Item) => boolean;
}

export interface Stream {
  sessionId: string;
  query: RowQuery;
  /** Looks at each batch first, and may end the stream by giving `false`. */
  admit?(rows: Row[]): boolean | Promise<boolean>;
  show(item: Item): Item | undefined;
  /** Whether the stream ends with this item, shown or not. */
  isLast?(item: Item): boolean;
}

/**
 * Follows a session's log until the signal aborts, the runtime closes or the session is deleted. `open` is called at the
 * first read. It is a function, since a generator around this one would add its promises to each item.
 */
export async function* streamItems(
  { core, lifetime }: Viewer,
  { signal, [TAKE_DELTA]: takeDelta }: ReadOptions,
  open: () => Promise<Stream>,
): AsyncGenerator<Item, void> {
  const { sessionId, query, admit, show, isLast } = await open();
  if (signal?.aborted || lifetime.closed) return;
  const follower = core.log.hub.follow(sessionId, query);
  /** A request whose rows have been admitted. */
  let admitted: string | undefined;
  if (takeDelta) {
    follower.intercept = (row) => {
      if (row.type !== "text-delta" && row.type !== "reasoning-delta") return false;
      if (row.requestId !== admitted || hasBlobs(row.data)) return false;
      const shown = show(decodeRow(row));
      return !shown || takeDelta(shown);
    };
  }
  let isStopped = false;
  const stop = (): void => {
    isStopped = true;
    follower.close();
  };
  signal?.addEventListener("abort", stop);
  try {
    for (let rows = await follower.next(); rows; rows = await follower.next()) {
      if (admit && !(await admit(rows))) return;
      admitted = rows.at(-1)?.requestId;
      for (const row of rows) {
        if (isStopped) return;
        // One at a time, so that a slow reader holds one large value and not a page of them.
        const item = hasBlobs(row.data) ? (await decodeRows(core.log.store, sessionId, [row]))[0] : decodeRow(row);
        const shown = item && show(item);
        if (shown) yield shown;
        if (item && isLast?.(item)) return;
      }
    }
  } finally {
    signal?.removeEventListener("abort", stop);
    stop();
  }
}

/** Waits for a row without reading it, or for whatever would end a stream. */
export async function untilRow(
  { core, lifetime }: Viewer,
  sessionId: string,
  query: RowQuery,
  signal: AbortSignal | undefined,
): Promise<void> {
  if (signal?.aborted || lifetime.closed) return;
  const follower = core.log.hub.follow(sessionId, query);
  const stop = (): void => follower.close();
  signal?.addEventListener("abort", stop);
  try {
    await follower.next();
  } finally {
    signal?.removeEventListener("abort", stop);
    stop();
  }
}
