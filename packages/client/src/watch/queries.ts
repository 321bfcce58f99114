import type { Flow, SessionSummary } from "@millrace/core";
import { backoff, sleep } from "../backoff.ts";
import { type ApiError, isTransient } from "../errors.ts";
import type { ResourceClient, Sessions } from "../types.ts";
import { createCell } from "./cell.ts";
import type {
  Loading,
  ResourceOptions,
  ResourceView,
  SessionListView,
  SessionListWatcher,
  SessionWatcher,
  Watcher,
} from "./types.ts";

/** The least time between two reads, however fast the changes come. */
const PAUSE_MS = 100;

/**
 * A view that is read at once, and again whenever `changes` tells of one. Reads never overlap, so an old answer cannot
 * replace a newer one, and all the changes during one read are served by the next.
 */
function watchQuery<View extends Loading>(
  empty: Omit<View, keyof Loading>,
  read: (signal: AbortSignal) => Promise<Omit<View, keyof Loading>>,
  changes: (refresh: () => void) => () => void,
): Watcher<View> & { refresh(): Promise<void> } {
  const [source, update] = createCell<Loading>({ ...empty, isLoading: true });
  const life = new AbortController();
  const { signal } = life;
  let idle = Promise.resolve();
  let next: Promise<void> | undefined;
  let failures = 0;

  async function attempt(): Promise<void> {
    next = undefined;
    try {
      update({ ...(await read(signal)), isLoading: false, error: undefined });
      failures = 0;
    } catch (error) {
      if (signal.aborted) return;
      update({ isLoading: false, error: error as ApiError });
      failures++;
      if (isTransient(error)) void refresh();
    }
  }

  function refresh(): Promise<void> {
    if (!next) {
      next = idle.then(attempt);
      idle = next.then(() => sleep(failures ? backoff(failures) : PAUSE_MS, signal));
    }
    return next;
  }

  const stop = changes(refresh);
  void refresh();
  const close = (): void => {
    stop();
    life.abort();
  };
  // The cell holds `empty` or what was read, together with the fields of Loading.
  return { ...(source as Omit<Watcher<View>, "close">), refresh, close };
}

/** Reads every page that is shown again, since any change can move a session from one page to another. */
export function watchSessions(
  list: Sessions<Flow>["list"],
  changes: (listener: () => void) => () => void,
): SessionListWatcher {
  let pages = 1;
  const read = async (signal: AbortSignal): Promise<Omit<SessionListView, keyof Loading>> => {
    const sessions = new Map<string, SessionSummary>();
    let cursor: string | undefined;
    for (let count = 0; count < pages && (count === 0 || cursor); count++) {
      const page = await list({ cursor, signal });
      for (const session of page.sessions) sessions.set(session.sessionId, session);
      cursor = page.nextCursor ?? undefined;
    }
    return { sessions: [...sessions.values()], hasMore: cursor !== undefined };
  };
  const watcher = watchQuery<SessionListView>({ sessions: [], hasMore: false }, read, changes);
  return {
    ...watcher,
    loadMore() {
      pages++;
      return watcher.refresh();
    },
  };
}

export function watchResource(
  session: SessionWatcher,
  name: string,
  resource: ResourceClient<Record<string, unknown>>,
  { version, path }: ResourceOptions = {},
): Watcher<ResourceView> {
  let hash: string | undefined;
  let content: ResourceView["content"];
  const read = async (signal: AbortSignal): Promise<Omit<ResourceView, keyof Loading>> => {
    const snapshot = await resource.snapshot({ version, signal });
    const file = snapshot.files.find((one) => one.path === path);
    if (file?.hash !== hash)
      content = file && (await resource.readFile(file.path, { version: snapshot.version, signal }));
    hash = file?.hash;
    return { ...snapshot, content, versions: await resource.history({ signal }) };
  };
  return watchQuery<ResourceView>({ version: 0, state: {}, files: [], versions: [] }, read, (refresh) => {
    let seen = session.getSnapshot();
    session.subscribe(() => {
      const view = session.getSnapshot();
      // A change from before a connection opened is in no stream.
      if (view.connection !== seen.connection || view.resourceVersions[name] !== seen.resourceVersions[name]) refresh();
      seen = view;
    });
    return session.close;
  });
}
