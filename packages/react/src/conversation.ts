import type { Client, SendOptions, SessionView, SessionWatcher, Started } from "@millrace/client";
import type { ErrorInfo, RequestItem } from "@millrace/core";
import { isActive, isEnded } from "@millrace/core/internal";
import { createStore, type Store } from "./store.ts";

/** What this page has asked for that the session's stream cannot show. */
export interface Outbox {
  /** Starts that the server has not answered yet. */
  sending: number;
  /** The latest start that it has answered. */
  requestId?: string;
  /** Why the latest call failed. */
  error?: ErrorInfo;
}

const EMPTY: SessionView = {
  connection: "connecting",
  isLoading: false,
  items: [],
  status: "idle",
  suspensions: [],
  state: {},
  userState: {},
  projectState: {},
  resourceVersions: {},
  cursor: 0,
  hasOlder: false,
};

const NOTHING_SENT: Outbox = { sending: 0 };

export function findRequest({ items }: SessionView, requestId?: string): RequestItem | undefined {
  return items.findLast(
    (item): item is RequestItem => item.type === "request" && (!requestId || item.requestId === requestId),
  );
}

/**
 * One session as a provider holds it, from before it exists. Moving to another session makes a new conversation, so
 * that whatever is still under way for this one lands here and nowhere else.
 */
export class Conversation {
  readonly client: Client;
  sessionId: string | undefined;
  /** Whether a hook, rather than the provider's prop, led to this session. */
  chosen: boolean;
  view: Store<SessionView, SessionWatcher>;
  readonly outbox: Store<Outbox>;
  readonly #listeners = new Set<() => void>();
  readonly #starts = new Set<Promise<unknown>>();
  #sent = NOTHING_SENT;

  constructor(client: Client, sessionId: string | undefined, chosen = false) {
    this.client = client;
    this.chosen = chosen;
    this.sessionId = sessionId;
    this.view = this.#watch();
    this.outbox = {
      initial: NOTHING_SENT,
      getSnapshot: () => this.#sent,
      subscribe: (listener) => {
        this.#listeners.add(listener);
        return () => void this.#listeners.delete(listener);
      },
    };
  }

  #watch(): Store<SessionView, SessionWatcher> {
    const { client, sessionId } = this;
    const open = sessionId ? () => client.watchSession(sessionId) : undefined;
    return createStore<SessionView, SessionWatcher>({ ...EMPTY, isLoading: open !== undefined }, open);
  }

  #note(fields: Partial<Outbox>): void {
    this.#sent = { ...this.#sent, ...fields };
    for (const listener of this.#listeners) listener();
  }

  /** Shows a failure as `error`. The promise still rejects for whoever awaits it, and may also be ignored. */
  track<Answer>(call: Promise<Answer>): Promise<Answer> {
    if (this.#sent.error) this.#note({ error: undefined });
    call.catch((error: ErrorInfo) => this.#note({ error }));
    return call;
  }

  send(action: string, input: unknown, options?: Omit<SendOptions, "sessionId">): Promise<Started> {
    const start = async (): Promise<Started> => {
      // The first start names the session, so those that follow it closely wait to learn where to go.
      if (!this.sessionId) await Promise.allSettled(this.#starts);
      let answered: Partial<Outbox> = {};
      try {
        const started = await this.client.sendAction(action, input, { ...options, sessionId: this.sessionId });
        answered = { requestId: started.requestId };
        if (!this.sessionId) {
          this.sessionId = started.sessionId;
          this.chosen = true;
          this.view = this.#watch();
        }
        return started;
      } finally {
        this.#starts.delete(promise);
        this.#note({ sending: this.#starts.size, ...answered });
      }
    };
    const promise = start();
    this.#starts.add(promise);
    this.#note({ sending: this.#starts.size });
    return this.track(promise);
  }

  /** Whatever runs or is queued, a start still on its way included; failing that, whatever is paused. */
  async #unfinished(): Promise<string[]> {
    await Promise.allSettled(this.#starts);
    const view = this.view.getSnapshot();
    const requests = view.items.filter((item): item is RequestItem => item.type === "request" && !isEnded(item.status));
    const active = requests.filter(({ status }) => isActive(status)).map(({ requestId }) => requestId);
    const { requestId } = this.#sent;
    if (requestId && !findRequest(view, requestId)) active.push(requestId);
    return active.length ? active : requests.map((item) => item.requestId);
  }

  async cancel(): Promise<void> {
    // The newest first, or stopping one would start the next in the queue.
    for (const requestId of (await this.#unfinished()).reverse()) await this.client.cancel(requestId);
  }
}
