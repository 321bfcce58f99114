import type { ClientOptions } from "../options.ts";
import type { Client } from "../types.ts";
import { Pool, type Source } from "./cell.ts";
import { followFile, followResource } from "./resource.ts";
import { followSession, type SessionSource } from "./session.ts";
import { followSessionList, type SessionListSource } from "./session-list.ts";
import type { FileView, ResourceView, Watcher } from "./types.ts";

interface Watchers extends Pick<Client, "watchSession" | "watchSessions" | "watchResource" | "watchFile"> {
  /** Tells the watchers that this client made or changed a session. */
  changed(sessionId: string): void;
}

function holdUntil<Held extends Watcher<unknown>>(signal: AbortSignal, watcher: Held): Held {
  signal.addEventListener("abort", watcher.close);
  return watcher;
}

/** A client's watchers. Those of one thing share their work, and those of one session share one connection. */
export function createWatchers(
  options: ClientOptions,
  resource: Client["resource"],
  list: Client["sessions"]["list"],
): Watchers {
  const sessions = new Pool<SessionSource>();
  const lists = new Pool<SessionListSource>();
  const resources = new Pool<Source<ResourceView>>();
  const files = new Pool<Source<FileView>>();

  const watchSession = (sessionId: string): SessionSource & { close(): void } =>
    sessions.open(sessionId, (signal) => followSession(options, sessionId, signal));

  const watchResource = (
    sessionId: string,
    name: string,
    { version }: { version?: number } = {},
  ): Watcher<ResourceView> =>
    resources.open(JSON.stringify([sessionId, name, version]), (signal) => {
      const target = { resource: resource(sessionId, name), name, version, signal };
      return followResource(holdUntil(signal, watchSession(sessionId)), target);
    });

  return {
    watchSession,
    // Without a flow's types, every resource's state is a record.
    watchResource: watchResource as Client["watchResource"],
    watchSessions: () => lists.open("", (signal) => followSessionList(list, signal)),
    watchFile: (sessionId, name, path, { version } = {}) =>
      files.open(JSON.stringify([sessionId, name, path, version]), (signal) => {
        const target = { resource: resource(sessionId, name), name, version, signal };
        return followFile(holdUntil(signal, watchResource(sessionId, name, { version })), path, target);
      }),
    changed(sessionId) {
      sessions.find(sessionId)?.wake();
      void lists.find("")?.refresh();
    },
  };
}
