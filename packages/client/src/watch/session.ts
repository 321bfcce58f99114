import type { Item, SessionSnapshot } from "@millrace/core";
import { backoff, sleep } from "../backoff.ts";
import { isTransient, toApiError } from "../errors.ts";
import type { ClientOptions } from "../options.ts";
import { streamItems } from "../stream.ts";
import { json } from "../transport.ts";
import { Cell } from "./cell.ts";
import { SessionState } from "./session-state.ts";
import type { SessionView, SessionWatcher } from "./types.ts";

/** The least time between two views, however fast the items come. */
const FRAME_MS = 32;
/** A refusal rarely mends itself, and this client wakes the watcher when it creates the session. */
const REFUSED = { baseDelayMs: 1000, maxDelayMs: 30_000 };

/** The one connection behind all the watchers of a session. */
export interface SessionSource extends Omit<SessionWatcher, "close"> {
  /** Ends a wait between two tries. */
  wake(): void;
  /** Calls the listener with each item, and with nothing after each snapshot, until the signal aborts. */
  listen(listener: (item?: Item) => void, signal: AbortSignal): void;
}

export function followSession(options: ClientOptions, sessionId: string, signal: AbortSignal): SessionSource {
  const path: ["sessions", string] = ["sessions", sessionId];
  const listeners = new Set<(item?: Item) => void>();
  let held = new SessionState();
  let link: Pick<SessionView, "connection" | "isLoading" | "error"> = { connection: "connecting", isLoading: true };
  const cell = new Cell<SessionView>({ ...held.content(), ...link });
  let frame: ReturnType<typeof setTimeout> | undefined;
  let behind = false;
  let waiting = new AbortController();
  let older: Promise<void> | undefined;

  /** At once after a quiet spell, and otherwise at the end of the frame. */
  function publish(): void {
    behind = frame !== undefined;
    if (behind || signal.aborted) return;
    frame = setTimeout(() => {
      frame = undefined;
      if (behind) publish();
    }, FRAME_MS);
    cell.update({ ...held.content(), ...link });
  }

  function report(connection: SessionView["connection"], error?: unknown): void {
    link = { connection, isLoading: false, error: error ? toApiError(error) : undefined };
    publish();
  }

  async function follow(): Promise<void> {
    const endless = { ...options, reconnect: { ...options.reconnect, maxAttempts: Number.POSITIVE_INFINITY } };
    const onConnection = (error?: unknown): void => report(error ? "reconnecting" : "open", error);
    for (let failures = 0; !signal.aborted; ) {
      waiting = new AbortController();
      try {
        held = new SessionState(await json<SessionSnapshot>(options, { path, signal }));
        report(link.connection === "open" ? "open" : "connecting");
        for (const listener of listeners) listener();
        for await (const item of streamItems(endless, path, { cursor: held.cursor, signal }, onConnection)) {
          failures = 0;
          if (held.revives(item)) break;
          held.add(item);
          publish();
          for (const listener of listeners) listener(item);
        }
      } catch (error) {
        if (signal.aborted) return;
        const transient = isTransient(error);
        if (toApiError(error).code === "not_found" && held.cursor) held = new SessionState();
        report(transient ? "reconnecting" : "refused", error);
        await sleep(backoff(++failures, error, transient ? options.reconnect : REFUSED), waiting.signal);
      }
    }
  }

  async function loadOlder(): Promise<void> {
    const target = held;
    if (target.olderCursor === undefined) return;
    target.addOlder(await json<SessionSnapshot>(options, { path, query: { before: target.olderCursor }, signal }));
    cell.update({ ...held.content(), ...link });
  }

  signal.addEventListener("abort", () => {
    clearTimeout(frame);
    waiting.abort();
  });
  void follow();

  return {
    subscribe: cell.subscribe,
    getSnapshot: cell.getSnapshot,
    loadOlder() {
      older ??= loadOlder()
        .catch((error: unknown) => {
          if (!signal.aborted) throw error;
        })
        .finally(() => (older = undefined));
      return older;
    },
    wake: () => waiting.abort(),
    listen(listener, until) {
      listeners.add(listener);
      until.addEventListener("abort", () => listeners.delete(listener));
    },
  };
}
