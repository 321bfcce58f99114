import type { ResourceOptions, ResourceView } from "@millrace/client";
import { useMemo } from "react";
import { useFlow } from "./provider.tsx";
import { createStore, useStore, whole } from "./store.ts";

/** An exposed resource, live or at a version: its state, its files, its journal, and the content of one file. */
export function useResource(name: string, { version, path }: ResourceOptions = {}): ResourceView {
  const { conversation, sessionId } = useFlow();
  const { client } = conversation;
  const store = useMemo(() => {
    const open = sessionId ? () => client.watchResource(sessionId, name, { version, path }) : undefined;
    return createStore<ResourceView>({ isLoading: !!open, version: 0, state: {}, files: [], versions: [] }, open);
  }, [client, sessionId, name, version, path]);
  return useStore(store, whole);
}
