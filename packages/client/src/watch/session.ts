import type { SessionSnapshot } from "@millrace/core";
import { backoff, sleep } from "../backoff.ts";
import { type ApiError, isTransient } from "../errors.ts";
import type { ClientOptions } from "../options.ts";
import { streamItems } from "../stream.ts";
import { exchange } from "../transport.ts";
import { createCell } from "./cell.ts";
import { createSessionLog } from "./session-log.ts";
import type { SessionView, SessionWatcher } from "./types.ts";

/** The least time between two views, however fast the items come. */
const FRAME_MS = 32;
/** A refusal rarely mends itself, and this client wakes the watcher when it creates the session. */
const REFUSED_MS = 10_000;

/** The one connection behind all the watchers of a session. */
export interface SharedSession {
  /** Another watcher. The connection closes with the last. */
  hold(): SessionWatcher;
  /** Ends a wait between two tries. */
  wake(): void;
}

export function shareSession(options: ClientOptions, sessionId: string, onClose: () => void): SharedSession {
  const path: ["sessions", string] = ["sessions", sessionId];
  const life = new AbortController();
  const { signal } = life;
  let waiting: AbortController | undefined;
  let holders = 0;
  let log = createSessionLog();
  let publishing = false;
  const [source, update] = createCell<SessionView>({ ...log.view(), connection: "connecting", isLoading: true });

  const read = (before?: number): Promise<SessionSnapshot> => exchange(options, { path, query: { before }, signal });

  const report = (connection: SessionView["connection"], error?: ApiError): void =>
    update({ ...log.view(), connection, error, isLoading: false });

  /** At once after a quiet spell, and then once a frame for as long as items keep coming. */
  async function publish(): Promise<void> {
    let shown: number;
    publishing = true;
    do {
      update(log.view());
      shown = source.getSnapshot().cursor;
      await sleep(FRAME_MS, signal);
    } while (log.view().cursor !== shown);
    publishing = false;
  }

  async function follow(): Promise<void> {
    const endless = { ...options, reconnect: { ...options.reconnect, maxAttempts: Number.POSITIVE_INFINITY } };
    const onConnection = (error?: ApiError): void => report(error ? "reconnecting" : "open", error);
    for (let failures = 0; !signal.aborted; ) {
      waiting = new AbortController();
      try {
        const snapshot = await read();
        log = createSessionLog(snapshot);
        failures = 0;
        report("connecting");
        for await (const item of streamItems(endless, path, { cursor: snapshot.cursor, signal }, onConnection)) {
          if (!log.add(item)) break;
          if (!publishing) void publish();
        }
      } catch (thrown) {
        // The transport throws nothing else until the signal aborts, and by then nobody is listening.
        const error = thrown as ApiError;
        const transient = isTransient(error);
        if (error.code === "not_found") log = createSessionLog();
        report(transient ? "reconnecting" : "refused", error);
        await sleep(transient ? backoff(++failures, error, options.reconnect) : REFUSED_MS, waiting.signal);
      }
    }
  }

  void follow();

  function wake(): void {
    if (source.getSnapshot().connection === "refused") report("connecting");
    waiting?.abort();
  }

  function hold(): SessionWatcher {
    let held = true;
    holders++;
    return {
      ...source,
      subscribe: (listener) => source.subscribe(() => held && listener()),
      async loadOlder() {
        await log.extend(read);
        update(log.view());
      },
      close() {
        if (!held) return;
        held = false;
        // A moment later, since React lets go and takes hold again in one breath.
        queueMicrotask(() => {
          if (--holders > 0) return;
          onClose();
          life.abort();
          wake();
        });
      },
    };
  }

  return { hold, wake };
}
