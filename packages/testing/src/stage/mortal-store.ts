import { MillraceError } from "@millrace/core";
import { type Dispatcher, type Store, UNFINISHED, type Worker } from "@millrace/server/internal";

/** No lease runs out by itself, however long a debugger holds the test. */
const LEASE_MS = 86_400_000;

/** One simulated process's way to a store that outlives it. */
export interface MortalStore {
  store: Store;
  /** Rejects when the process dies, or a delivery fails. */
  failure: Promise<never>;
  isDead(): boolean;
  /** Tells the runtime that a request has been made due behind its back. */
  wake(): void;
}

/** Delivers one session's due requests when woken, and nothing else: it has no clock, and fires no schedule. */
function dispatcherOf(store: Store, sessionId: string, worker: Worker, fail: (error: unknown) => void): Dispatcher {
  const deliver = async (): Promise<void> => {
    const requests = await store.listRequests({ sessionId, statuses: UNFINISHED, limit: 1000 });
    const due = requests.filter(({ dueAt = Infinity }) => dueAt <= Date.now());
    await Promise.all(due.map((request) => worker.work(request)));
  };
  const wake = (): void => void deliver().catch(fail);
  queueMicrotask(wake);
  return { leaseMs: LEASE_MS, wake, close: async () => {} };
}

/**
 * `diesNow` is asked once for each commit, just before it. After a yes, that commit and every later call fail. The work
 * that led up to the commit is then done but not recorded, which is the worst moment for a crash.
 */
export function mortalStore(inner: Store, sessionId: string, diesNow: () => boolean): MortalStore {
  const { promise: failure, reject } = Promise.withResolvers<never>();
  failure.catch(() => {});
  let death: Error | undefined;
  let dispatcher: Dispatcher | undefined;

  const beforeCommit = (): void => {
    if (!death && diesNow()) {
      death = new MillraceError("store_unavailable", "The test has crashed this process.");
      reject(death);
    }
    if (death) throw death;
  };
  const whileAlive =
    <Args extends unknown[], Result>(method: (...args: Args) => Promise<Result>) =>
    (...args: Args): Promise<Result> =>
      death ? Promise.reject(death) : method.apply(inner, args);

  const store: Store = {
    append: async (group) => {
      beforeCommit();
      return inner.append(group);
    },
    change: whileAlive((id, query, decide) => {
      let counted = false;
      return inner.change(id, query, (view) => {
        const change = decide(view);
        if (change && !counted) beforeCommit();
        counted ||= change !== undefined;
        return change;
      });
    }),
    readSession: whileAlive(inner.readSession),
    readRequest: whileAlive(inner.readRequest),
    readRows: whileAlive(inner.readRows),
    readCursors: whileAlive(inner.readCursors),
    readDocuments: whileAlive(inner.readDocuments),
    listDocuments: whileAlive(inner.listDocuments),
    listSessions: whileAlive(inner.listSessions),
    listRequests: whileAlive(inner.listRequests),
    trimDocuments: whileAlive(inner.trimDocuments),
    deleteSession: whileAlive(inner.deleteSession),
    deleteDocuments: whileAlive(inner.deleteDocuments),
    subscribe: () => () => {},
    dispatch: (worker) => {
      dispatcher = dispatcherOf(store, sessionId, worker, reject);
      return dispatcher;
    },
    close: async () => {},
  };
  return { store, failure, isDead: () => death !== undefined, wake: () => dispatcher?.wake() };
}
