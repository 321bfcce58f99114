import type { Limits } from "../limits.ts";
import type { SessionChange, Store, ViewQuery } from "../stores/store.ts";
import { Committer } from "./committer.ts";
import { Hub } from "./hub.ts";
import { Transaction } from "./transaction.ts";

export interface LogEvents {
  /** A commit has made a request due. */
  onDue(): void;
  onError(error: unknown): void;
}

/** One runtime's way to the sessions' logs. Whatever is written through it is committed first and published after. */
export class Log {
  readonly store: Store;
  readonly limits: Limits;
  readonly hub: Hub;
  readonly committer: Committer;
  readonly #events: LogEvents;

  constructor(store: Store, limits: Limits, events: LogEvents) {
    this.store = store;
    this.limits = limits;
    this.hub = new Hub(store, events.onError);
    this.committer = new Committer(store);
    this.#events = events;
  }

  /** `decide` may run more than once, and only its last run counts. */
  async change<Result>(
    sessionId: string,
    query: ViewQuery,
    decide: (transaction: Transaction) => Result,
  ): Promise<Result> {
    let last: { transaction: Transaction; result: Result; change: SessionChange | undefined } | undefined;
    await this.store.change(sessionId, query, (view) => {
      const transaction = new Transaction(view);
      const result = decide(transaction);
      last = { transaction, result, change: transaction.finish() };
      return last.change;
    });
    if (!last) throw new Error("The store resolved a change without calling its function.");
    const { transaction, result, change } = last;
    if (change) {
      this.hub.publish(sessionId, transaction.view.cursor, change, transaction.blobs);
      if (change.requests.some(({ status, dueAt }) => status === "queued" && dueAt !== undefined)) this.#events.onDue();
    }
    return result;
  }
}
