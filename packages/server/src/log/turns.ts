import type { Item } from "@millrace/core";
import { isActive } from "@millrace/core/internal";
import type { RequestRecord, RowQuery, Store } from "../stores/store.ts";
import { decodeRows, readItems } from "./rows.ts";

type Selection = Pick<RowQuery, "through" | "types">;

function endOf({ status, last }: RequestRecord, through: number = Number.MAX_SAFE_INTEGER): number {
  return isActive(status) ? through : Math.min(last, through);
}

/** The items of one request. */
export function readTurn(store: Store, request: RequestRecord, { through, types }: Selection = {}): Promise<Item[]> {
  const { sessionId, requestId, first } = request;
  return readItems(store, sessionId, { after: first - 1, through: endOf(request, through), requestId, types });
}

/** The items of a page of `listRequests`, which are neighbours in their session, in the log's order. */
export async function readTurns(
  store: Store,
  newestFirst: RequestRecord[],
  { through, types }: Selection = {},
): Promise<Item[]> {
  const [newest, oldest] = [newestFirst[0], newestFirst.at(-1)];
  if (!newest || !oldest) return [];
  const { sessionId } = newest;
  // One range holds nearly everything. Only a request that outlasted the newest one's start has rows beyond it.
  const bound = Math.min(newest.first, through ?? newest.first);
  const parts = await Promise.all([
    store.readRows(sessionId, { after: oldest.first - 1, through: bound, types }),
    ...newestFirst
      .filter((request) => endOf(request, through) > bound)
      .map((request) =>
        store.readRows(sessionId, {
          after: bound,
          through: endOf(request, through),
          requestId: request.requestId,
          types,
        }),
      ),
  ]);
  const wanted = new Set(newestFirst.map((request) => request.requestId));
  const rows = parts.flat().filter((row) => wanted.has(row.requestId));
  return decodeRows(
    store,
    sessionId,
    rows.sort((first, second) => first.sequenceNumber - second.sequenceNumber),
  );
}
