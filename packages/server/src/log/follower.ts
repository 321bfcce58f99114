import type { NewRow, Row, RowQuery, Store } from "../stores/store.ts";

/** What a reader may fall behind by before it is served from the store instead. */
const MAX_QUEUED_LENGTH = 128 * 1024;
const PAGE_ROWS = 256;

/**
 * A class, and its queue made by `Array.of`, because V8 watches literals. A reader holds its last rows while it waits, so
 * in a burst V8 would take them all for long-lived, and from then on leave each delta to the collections that are rare.
 */
class OfferedRow implements Row {
  readonly sequenceNumber: number;
  readonly requestId: string;
  readonly type: Row["type"];
  readonly data: string;

  constructor(sequenceNumber: number, { requestId, type, data }: NewRow) {
    this.sequenceNumber = sequenceNumber;
    this.requestId = requestId;
    this.type = type;
    this.data = data;
  }
}

type Next = Row[] | undefined;

/** One reader of a session's log. It gets each matching row once, in order, from memory where it can. */
export class Follower {
  readonly sessionId: string;
  readonly query: RowQuery;
  readonly #store: Store;
  readonly #onClose: () => void;
  /** Made only when there is a row, so that a reader that waits holds nothing. */
  #queue: Row[] | undefined;
  #queuedLength = 0;
  /** Every matching row up to here has been queued or handed out. */
  #seen: number;
  /** The store has, or may have, rows beyond `#seen`. */
  #behind = true;
  #closed = false;
  #error: unknown;
  #waiting: ((next: Next | Promise<Next>) => void) | undefined;

  constructor(store: Store, sessionId: string, query: RowQuery, onClose: () => void) {
    this.#store = store;
    this.sessionId = sessionId;
    this.query = query;
    this.#seen = query.after;
    this.#onClose = onClose;
  }

  /** The next rows, or `undefined` once it is closed, its session is deleted, or it has passed `query.through`. */
  next(): Promise<Next> {
    if (!this.#queue && this.#seen >= (this.query.through ?? Infinity)) this.close();
    if (this.#closed) return this.#error ? Promise.reject(this.#error) : Promise.resolve(undefined);
    if (this.#queue) return Promise.resolve(this.#take());
    if (this.#behind) return this.#catchUp().then(() => this.next());
    return new Promise((resolve) => {
      this.#waiting = resolve;
    });
  }

  /** Rows that this process has just committed, numbered from `before + 1`. */
  offer(before: number, rows: readonly NewRow[]): void {
    if (before !== this.#seen || this.#behind || this.#queuedLength > MAX_QUEUED_LENGTH) {
      this.notice(before + rows.length);
      return;
    }
    const { requestId: onlyRequest, types, through = Infinity } = this.query;
    for (const row of rows) {
      const { requestId, type } = row;
      const sequenceNumber = ++this.#seen;
      if ((onlyRequest ?? requestId) !== requestId || (types && !types.includes(type)) || sequenceNumber > through)
        continue;
      this.#enqueue(new OfferedRow(sequenceNumber, row));
    }
    if (this.#queue) this.#wake();
  }

  /** The session's cursor as the store has it. */
  notice(cursor: number | undefined): void {
    if (cursor === undefined) this.close();
    else if (cursor > this.#seen) {
      this.#behind = true;
      this.#wake();
    }
  }

  close(error?: unknown): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#error = error;
    this.#onClose();
    this.#wake();
  }

  #enqueue(row: Row): void {
    if (this.#queue) this.#queue.push(row);
    else this.#queue = Array.of(row);
    this.#queuedLength += row.data.length;
  }

  #take(): Next {
    const rows = this.#queue;
    this.#queue = undefined;
    this.#queuedLength = 0;
    return rows;
  }

  #wake(): void {
    const waiting = this.#waiting;
    this.#waiting = undefined;
    waiting?.(this.#queue ? this.#take() : this.next());
  }

  async #catchUp(): Promise<void> {
    // Cleared first, so that a notice during the reads is not lost. Offers during them may move `#seen` on.
    this.#behind = false;
    const [cursor] = await this.#store.readCursors([this.sessionId]);
    if (cursor === undefined) return this.close();
    if (cursor <= this.#seen) return;
    const through = Math.min(cursor, this.query.through ?? cursor);
    const rows = await this.#store.readRows(this.sessionId, {
      ...this.query,
      after: this.#seen,
      through,
      limit: PAGE_ROWS,
    });
    const reached = rows.length === PAGE_ROWS ? (rows.at(-1)?.sequenceNumber ?? through) : through;
    for (const row of rows) if (row.sequenceNumber > this.#seen) this.#enqueue(row);
    this.#seen = Math.max(this.#seen, reached);
    if (reached < through) this.#behind = true;
  }
}
