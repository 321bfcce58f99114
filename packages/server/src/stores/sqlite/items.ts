import type { ItemType } from "@millrace/core";
import type { NewRow, Row, RowQuery } from "../store.ts";
import { type Filter, LIMIT, oneOf, where } from "./clauses.ts";
import type { Connection } from "./connection.ts";

/** How many rows may wait for their positions. Each process reads this many at worst. */
const MAX_UNINDEXED = 8192;
/** So few do not slow the next start. */
const FEW = 256;

const STATE = "SELECT generation, through, coalesce((SELECT max(id) FROM items), 0) FROM indexed";
/** As columns, which cost less than a row for each. */
const UNSEEN = `SELECT json_group_array(id), json_group_array(session), json_group_array(sequence)
  FROM (SELECT id, session, sequence FROM items WHERE id > ? ORDER BY id)`;
const INDEX = `INSERT INTO positions SELECT session, sequence, id FROM items
  WHERE id > (SELECT through FROM indexed) ORDER BY session, sequence`;
const MARK = "UPDATE indexed SET generation = random() >> 16, through = coalesce((SELECT max(id) FROM items), 0)";

/** A session's rows that have no position yet. They follow the sequence number `after` without a gap. */
interface Tail {
  after: number;
  ids: number[];
}

/**
 * The rows of all logs, found by their session's key.
 *
 * An index that every commit kept up would cost each session in it a page of its own: 4 kB written for a delta of ten
 * bytes. So a commit only appends to `items`, and `positions` catches up in bulk. The rows in between are found through
 * a map here, which is only a cache: each transaction first brings it in line with the file.
 */
export class ItemTable {
  readonly #db: Connection;
  readonly #onOutdated: () => void;
  readonly #maxUnindexed: number;
  readonly #tails = new Map<number, Tail>();
  /** Changes whenever another connection commits. */
  #dataVersion: number | undefined;
  /** Changes whenever `positions` does. `undefined` while the map is not to be trusted. */
  #generation: number | undefined;
  /** Changes when a backup is restored, which may give the ids in the map to other rows. */
  #schemaVersion: number | undefined;
  /** The map has the rows with ids above `#through`, up to `#last`. */
  #through = 0;
  #last = 0;
  #hasInserted = false;

  /** `onOutdated` is called before the work of a transaction, if the file may have been written from elsewhere. */
  constructor(db: Connection, onOutdated: () => void, maxUnindexed: number = MAX_UNINDEXED) {
    this.#db = db;
    this.#onOutdated = onOutdated;
    this.#maxUnindexed = maxUnindexed;
  }

  /** Rows may be read and written only from `work`. */
  transaction<Result>(mode: "read" | "write", work: () => Result): Promise<Result> {
    return this.#db.transaction(mode, () => {
      const dataVersion = this.#db.get<[number]>("PRAGMA data_version")?.[0];
      if (dataVersion !== this.#dataVersion) {
        this.#onOutdated();
        this.#catchUp();
        this.#dataVersion = dataVersion;
      }
      return work();
    });
  }

  /** The last sequence number, or 0. */
  cursor(session: number): number {
    const tail = this.#tails.get(session);
    if (tail) return tail.after + tail.ids.length;
    return this.#db.get<[number | null]>("SELECT max(sequence) FROM positions WHERE session = ?", session)?.[0] ?? 0;
  }

  insert(session: number, cursor: number, rows: NewRow[]): void {
    this.#db.onRollback(this.#distrust);
    this.#hasInserted = true;
    let sequence = cursor;
    for (const { requestId, type, data } of rows) {
      const id = this.#last + 1;
      this.#db.run("INSERT INTO items VALUES (?, ?, ?, ?, ?, ?)", id, session, ++sequence, requestId, type, data);
      this.#note(id, session, sequence);
    }
    if (this.#last - this.#through >= this.#maxUnindexed) this.#index();
  }

  select(session: number, query: RowQuery): Row[] {
    const { after, through = Infinity, limit = Infinity } = query;
    const tail = this.#tails.get(session) ?? { after: Infinity, ids: [] };
    const rows = after < tail.after ? this.#selectIndexed(session, query) : [];
    const ids = tail.ids.slice(Math.max(after - tail.after, 0), Math.max(through - tail.after, 0));
    if (ids.length === 0 || rows.length >= limit) return rows;
    const rest = { ...query, limit: limit - rows.length };
    const listed: Filter = ["id IN (SELECT value FROM json_each(?))", JSON.stringify(ids)];
    return rows.concat(this.#selectFrom("items", [listed, ["session = ?", session]], "id", rest));
  }

  delete(session: number): void {
    this.#index(() => {
      this.#db.run("DELETE FROM items WHERE id IN (SELECT item FROM positions WHERE session = ?)", session);
      this.#db.run("DELETE FROM positions WHERE session = ?", session);
    });
  }

  /** Closes the connection, after which the file may be another one. First it spares the next process a long read. */
  async close(): Promise<void> {
    // Nothing is lost where this fails.
    if (this.#hasInserted && this.#last - this.#through > FEW)
      await this.transaction("write", () => this.#index()).catch(() => {});
    await this.#db.close();
    this.#hasInserted = false;
    this.#distrust();
  }

  readonly #distrust = (): void => {
    this.#dataVersion = undefined;
    this.#generation = undefined;
  };

  #catchUp(): void {
    const [generation, through = 0, last = 0] = this.#db.get<number[]>(STATE) ?? [];
    const schemaVersion = this.#db.get<[number]>("PRAGMA schema_version")?.[0];
    if (generation !== this.#generation || schemaVersion !== this.#schemaVersion) {
      this.#schemaVersion = schemaVersion;
      this.#tails.clear();
      this.#generation = generation;
      this.#through = through;
      this.#last = through;
    }
    if (last === this.#last) return;
    const columns = this.#db.get<string[]>(UNSEEN, this.#last) ?? [];
    const [ids = [], sessions = [], sequences = []] = columns.map((column) => JSON.parse(column) as number[]);
    // The columns have one length.
    ids.forEach((id, at) => this.#note(id, sessions[at] as number, sequences[at] as number));
  }

  #note(id: number, session: number, sequence: number): void {
    const tail = this.#tails.get(session);
    if (tail) tail.ids.push(id);
    else this.#tails.set(session, { after: sequence - 1, ids: [id] });
    this.#last = id;
  }

  /** Gives every row its position. Rows are deleted only in `then`, since their ids may be used again. */
  #index(then?: () => void): void {
    this.#db.onRollback(this.#distrust);
    this.#db.run(INDEX);
    then?.();
    this.#db.run(MARK);
    this.#catchUp();
  }

  #selectIndexed(session: number, query: RowQuery): Row[] {
    const range: Filter[] = [
      ["positions.session = ?", session],
      ["positions.sequence > ?", query.after],
      ["positions.sequence <= ?", query.through],
    ];
    return this.#selectFrom("positions CROSS JOIN items ON id = item", range, "positions.sequence", query);
  }

  #selectFrom(source: string, range: Filter[], order: string, { requestId, types, limit = Infinity }: RowQuery): Row[] {
    const [filter, values] = where([...range, ["request_id = ?", requestId], oneOf("type", types)]);
    const sql = `SELECT items.sequence, request_id, type, data FROM ${source} WHERE ${filter} ORDER BY ${order} ${LIMIT}`;
    return this.#db
      .all<[number, string, ItemType, string]>(sql, ...values, limit === Infinity ? -1 : limit)
      .map(([sequenceNumber, requestId, type, data]) => ({ sequenceNumber, requestId, type, data }));
  }
}
