import type { NewRow, Row, RowQuery, Store } from "../stores/store.ts";

/** What a reader may fall behind by before it is served from the store instead. */
const MAX_QUEUED_LENGTH = 128 * 1024;
const PAGE_ROWS = 256;

/** One reader of a session's log. It gets each matching row once, in order, from memory where it can. */
export class Follower {
  readonly sessionId: string;
  readonly query: RowQuery;
  readonly #store: Store;
  readonly #onClose: () => void;
  #queue: Row[] = [];
  #queuedLength = 0;
  /** Every matching row up to here has been queued or handed out. */
  #seen: number;
  /** The store has, or may have, rows beyond `#seen`. */
  #behind = true;
  #closed = false;
  #error: unknown;
  #wake: (() => void) | undefined;

  constructor(store: Store, sessionId: string, query: RowQuery, onClose: () => void) {
    this.#store = store;
    this.sessionId = sessionId;
    this.query = query;
    this.#seen = query.after;
    this.#onClose = onClose;
  }

  /** The next rows, or `undefined` once it is closed, its session is deleted, or it has passed `query.through`. */
  async next(): Promise<Row[] | undefined> {
    while (!this.#closed) {
      if (this.#queue.length) {
        const rows = this.#queue;
        this.#queue = [];
        this.#queuedLength = 0;
        return rows;
      }
      if (this.#seen >= (this.query.through ?? Infinity)) this.close();
      else if (this.#behind) await this.#catchUp();
      else
        await new Promise<void>((resolve) => {
          this.#wake = resolve;
        });
    }
    if (this.#error) throw this.#error;
    return undefined;
  }

  /** Rows that this process has just committed, numbered from `before + 1`. */
  offer(before: number, rows: readonly NewRow[]): void {
    if (before !== this.#seen || this.#behind || this.#queuedLength > MAX_QUEUED_LENGTH) {
      this.notice(before + rows.length);
      return;
    }
    const { requestId: onlyRequest, types, through = Infinity } = this.query;
    for (const { requestId, type, data } of rows) {
      const sequenceNumber = ++this.#seen;
      if ((onlyRequest ?? requestId) !== requestId || (types && !types.includes(type)) || sequenceNumber > through)
        continue;
      this.#queue.push({ sequenceNumber, requestId, type, data });
      this.#queuedLength += data.length;
    }
    if (this.#queue.length) this.#wake?.();
  }

  /** The session's cursor as the store has it. */
  notice(cursor: number | undefined): void {
    if (cursor === undefined) this.close();
    else if (cursor > this.#seen) {
      this.#behind = true;
      this.#wake?.();
    }
  }

  close(error?: unknown): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#error = error;
    this.#onClose();
    this.#wake?.();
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
    for (const row of rows) if (row.sequenceNumber > this.#seen) this.#queue.push(row);
    this.#seen = Math.max(this.#seen, reached);
    if (reached < through) this.#behind = true;
  }
}
