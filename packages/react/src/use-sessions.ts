import type { SessionListView, SessionListWatcher } from "@millrace/client";
import { useMemo } from "react";
import { useFlow } from "./provider.tsx";
import { createStore, useStore, whole } from "./store.ts";
import type { UseSessions } from "./types.ts";

const LOADING: SessionListView = { isLoading: true, sessions: [], hasMore: false };

/** The list of sessions, and the way from one to another. */
export function useSessions(): UseSessions {
  const { conversation, sessionId, select, follow } = useFlow();
  const { client } = conversation;
  const store = useMemo(
    () => createStore<SessionListView, SessionListWatcher>(LOADING, client.watchSessions),
    [client],
  );
  const view = useStore(store, whole);
  return useMemo(() => {
    const create: UseSessions["create"] = async (options) => {
      const session = await client.sessions.create({ title: options?.title });
      follow(session.sessionId);
      return session;
    };
    const remove: UseSessions["remove"] = async (removed) => {
      await client.sessions.delete(removed);
      if (removed === conversation.sessionId) follow(undefined);
    };
    return {
      ...view,
      sessionId,
      select,
      create: (options) => conversation.track(create(options)),
      remove: (removed) => conversation.track(remove(removed)),
      loadMore: async () => store.watcher?.loadMore(),
      refresh: async () => store.watcher?.refresh(),
    };
  }, [client, conversation, store, view, sessionId, select, follow]);
}
