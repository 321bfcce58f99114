import type { Item } from "@millrace/core";
import type { NewRow, RequestRef, RowQuery, Store, Writes } from "../stores/store.ts";
import type { Blobs } from "./blobs.ts";
import { Follower } from "./follower.ts";
import { decodeRow } from "./rows.ts";

/** The longest that a lost notice can delay a reader. */
const POLL_MS = 1000;

export type Observer = (item: Item, sessionId: string) => void;

/** Hands committed rows to this process's readers, and watches the store for the rows of other processes. */
export class Hub {
  readonly #store: Store;
  readonly #report: (error: unknown) => void;
  readonly #followers = new Map<string, Set<Follower>>();
  readonly #observers = new Set<Observer>();
  readonly #unsubscribe: () => void;
  /** The sessions whose cursor is to be read. */
  #doubted = new Set<string>();
  #checking = false;
  /** Runs only while there are readers, and so keeps the process alive for them alone. */
  #timer: NodeJS.Timeout | undefined;

  constructor(store: Store, report: (error: unknown) => void) {
    this.#store = store;
    this.#report = report;
    this.#unsubscribe = store.subscribe((sessionId) => this.check(sessionId));
  }

  /** The caller closes it. */
  follow(sessionId: string, query: RowQuery): Follower {
    const followers = this.#followers.get(sessionId) ?? new Set();
    const follower = new Follower(this.#store, sessionId, query, () => {
      followers.delete(follower);
      if (followers.size === 0) this.#followers.delete(sessionId);
      if (this.#followers.size) return;
      clearInterval(this.#timer);
      this.#timer = undefined;
    });
    this.#followers.set(sessionId, followers.add(follower));
    this.#timer ??= setInterval(() => this.check(), POLL_MS);
    return follower;
  }

  observe(observer: Observer): () => void {
    this.#observers.add(observer);
    return () => void this.#observers.delete(observer);
  }

  /** Call it only after the commit. `blobs` holds all that the rows refer to. */
  publish(sessionId: string, before: number, { rows }: Writes, blobs: Blobs | undefined): void {
    const followers = this.#followers.get(sessionId);
    if (followers) for (const follower of followers) follower.offer(before, rows);
    if (this.#observers.size) this.#tellObservers(sessionId, before, rows, blobs);
  }

  /** Looks whether a session, or every followed one, has grown or gone. */
  check(sessionId?: string): void {
    if (sessionId === undefined) this.#doubted = new Set(this.#followers.keys());
    else if (this.#followers.has(sessionId)) this.#doubted.add(sessionId);
    if (this.#doubted.size && !this.#checking) void this.#checkDoubted();
  }

  /** Fails the readers that wait for a request which this process can no longer record. */
  fail({ sessionId, requestId }: RequestRef, error: unknown): void {
    for (const follower of this.#followers.get(sessionId) ?? []) {
      if (follower.query.requestId === requestId) follower.close(error);
    }
  }

  close(): void {
    this.#unsubscribe();
    for (const followers of this.#followers.values()) for (const follower of followers) follower.close();
  }

  async #checkDoubted(): Promise<void> {
    this.#checking = true;
    try {
      while (this.#doubted.size) {
        const sessionIds = [...this.#doubted];
        this.#doubted = new Set();
        const cursors = await this.#store.readCursors(sessionIds);
        for (const [index, sessionId] of sessionIds.entries()) {
          for (const follower of this.#followers.get(sessionId) ?? []) follower.notice(cursors[index]);
        }
      }
    } catch (error) {
      this.#report(error);
    }
    this.#checking = false;
  }

  #tellObservers(sessionId: string, before: number, rows: NewRow[], blobs: Blobs | undefined): void {
    for (const [index, row] of rows.entries()) {
      const item = decodeRow({ ...row, sequenceNumber: before + index + 1 }, blobs);
      for (const observer of this.#observers) {
        try {
          observer(item, sessionId);
        } catch (error) {
          this.#report(error);
        }
      }
    }
  }
}
