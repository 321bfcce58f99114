import type { FileView, ResourceView } from "@millrace/client";
import { useMemo } from "react";
import { useFlow } from "./provider.tsx";
import { createStore, useStore, whole } from "./store.ts";

const EMPTY: ResourceView = { isLoading: false, version: 0, state: {}, files: [], versions: [] };

/** An exposed resource, live or at a version: its state, its files and its journal. */
export function useResource(name: string, { version }: { version?: number } = {}): ResourceView {
  const { conversation, sessionId } = useFlow();
  const { client } = conversation;
  const store = useMemo(() => {
    if (!sessionId) return createStore(EMPTY);
    return createStore<ResourceView>({ ...EMPTY, isLoading: true }, () =>
      client.watchResource(sessionId, name, { version }),
    );
  }, [client, sessionId, name, version]);
  return useStore(store, whole);
}

/** The content of one file of an exposed resource, live or at a version. */
export function useResourceFile(
  name: string,
  path: string | undefined,
  { version }: { version?: number } = {},
): FileView {
  const { conversation, sessionId } = useFlow();
  const { client } = conversation;
  const store = useMemo(() => {
    if (!sessionId || !path) return createStore<FileView>({ isLoading: false });
    return createStore<FileView>({ isLoading: true }, () => client.watchFile(sessionId, name, path, { version }));
  }, [client, sessionId, name, path, version]);
  return useStore(store, whole);
}
