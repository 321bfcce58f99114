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
  /** Is shown each new row that a waiting reader would get next, and may take it in the reader's place. It never throws. */
  intercept: ((row: Row) => boolean) | undefined;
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
  #reading = false;
  #waiting: PromiseWithResolvers<Next> | undefined;

  constructor(store: Store, sessionId: string, query: RowQuery, onClose: () => void) {
    this.#store = store;
    this.sessionId = sessionId;
    this.query = query;
    this.#seen = query.after;
    this.#onClose = onClose;
  }

  /** The next rows, or `undefined` once it is closed, its session is deleted, or it has passed `query.through`. */
  next(): Promise<Next> {
    const waiting = Promise.withResolvers<Next>();
    this.#waiting = waiting;
    this.#serve();
    return waiting.promise;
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
      const offered = new OfferedRow(sequenceNumber, row);
      if (!this.#waiting || this.#queue || !this.intercept?.(offered)) this.#enqueue(offered);
    }
    if (this.#queue) this.#serve();
  }

  /** The session's cursor as the store has it. */
  notice(cursor: number | undefined): void {
    if (cursor === undefined) this.close();
    else if (cursor > this.#seen) {
      this.#behind = true;
      this.#serve();
    }
  }

  close(error?: unknown): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#error = error;
    this.#onClose();
    this.#serve();
  }

  #enqueue(row: Row): void {
    if (this.#queue) this.#queue.push(row);
    else this.#queue = Array.of(row);
    this.#queuedLength += row.data.length;
  }

  /** Answers the call of `next` that waits, if there is one and it can. */
  #serve(): void {
    const waiting = this.#waiting;
    if (!waiting || this.#reading) return;
    if (this.#closed || this.#queue) {
      if (this.#error) waiting.reject(this.#error);
      else waiting.resolve(this.#closed ? undefined : this.#queue);
      this.#waiting = undefined;
      this.#queue = undefined;
      this.#queuedLength = 0;
    } else if (this.#seen >= (this.query.through ?? Infinity)) this.close();
    else if (this.#behind) void this.#read();
  }

  async #read(): Promise<void> {
    this.#reading = true;
    await this.#catchUp().catch((error: unknown) => this.close(error));
    this.#reading = false;
    this.#serve();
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
