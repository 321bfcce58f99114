import type { Flow, SessionSummary } from "@millrace/core";
import type { Sessions } from "../types.ts";
import { Cell } from "./cell.ts";
import { reloading } from "./reloading.ts";
import type { SessionListView, SessionListWatcher } from "./types.ts";

export type SessionListSource = Omit<SessionListWatcher, "close">;

/** Reads every page that is shown again, since any change can move a session from one page to another. */
export function followSessionList(list: Sessions<Flow>["list"], signal: AbortSignal): SessionListSource {
  const cell = new Cell<SessionListView>({ isLoading: true, sessions: [], hasMore: false });
  let pages = 1;

  const refresh = reloading(cell, signal, async () => {
    const sessions = new Map<string, SessionSummary>();
    let cursor: string | undefined;
    for (let read = 0; read < pages && (read === 0 || cursor); read++) {
      const page = await list({ cursor, signal });
      for (const session of page.sessions) sessions.set(session.sessionId, session);
      cursor = page.nextCursor ?? undefined;
    }
    return { sessions: [...sessions.values()], hasMore: cursor !== undefined };
  });

  void refresh();
  return {
    subscribe: cell.subscribe,
    getSnapshot: cell.getSnapshot,
    refresh,
    loadMore() {
      pages++;
      return refresh();
    },
  };
}
