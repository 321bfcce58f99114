import type { DocumentWrite, Row, Writes } from "@millrace/server/internal";
import { documentId, keyValues } from "./documents.ts";
import type { Query } from "./pools.ts";

/** The driver makes one string of each column, and a string cannot be as long as a group of large values. */
const PART_LENGTH = 16 * 1024 * 1024;

function inParts<Entry extends { data: string | undefined }>(entries: Entry[]): Entry[][] {
  let length = 0;
  const parts = Map.groupBy(entries, ({ data = "" }) => {
    length += data.length;
    return Math.floor(length / PART_LENGTH);
  });
  return [...parts.values()];
}

/** The rows and documents of one transaction, gathered so that each table takes one statement. */
export class Draft {
  /** Where each session that has grown now ends. */
  readonly cursors = new Map<string, number>();
  /** The last write of each document. */
  readonly documents = new Map<string, DocumentWrite>();
  readonly #rows: (Row & { sessionId: string })[] = [];

  add(sessionId: string, before: number, { rows, documents = [] }: Writes): void {
    let sequenceNumber = before;
    for (const { requestId, type, data } of rows) {
      this.#rows.push({ sessionId, sequenceNumber: ++sequenceNumber, requestId, type, data });
    }
    if (rows.length) this.cursors.set(sessionId, sequenceNumber);
    for (const write of documents) this.documents.set(documentId(write), write);
  }

  /** Sends everything before it returns. */
  send(query: Query, schema: string): Promise<unknown> {
    // In one order, so that two writers of the same cache entries do not deadlock.
    const writes = [...this.documents].sort(([first], [second]) => (first < second ? -1 : 1)).map(([, write]) => write);
    const { put = [], deleted = [] } = Object.groupBy(writes, ({ data }) => (data === undefined ? "deleted" : "put"));
    const columns = ["sequenceNumber", "sessionId", "requestId", "type", "data"] as const;
    const sent = [
      ...inParts(this.#rows).map((rows) =>
        query(
          `INSERT INTO ${schema}.items SELECT * FROM unnest($1::bigint[], $2::text[], $3::text[], $4::text[], $5::text[])`,
          columns.map((column) => rows.map((row) => row[column])),
        ),
      ),
      ...inParts(put).map((part) =>
        query(
          `INSERT INTO ${schema}.documents (scope, slot, name, data)
           SELECT * FROM unnest($1::text[], $2::text[], $3::text[], $4::text[])
           ON CONFLICT (scope, slot) DO UPDATE SET data = excluded.data, written = excluded.written`,
          [...keyValues(part), part.map(({ name }) => name), part.map(({ data }) => data)],
        ),
      ),
    ];
    if (deleted.length) {
      const sql = `DELETE FROM ${schema}.documents WHERE (scope, slot) IN (SELECT * FROM unnest($1::text[], $2::text[]))`;
      sent.push(query(sql, keyValues(deleted)));
    }
    if (this.cursors.size) {
      const sql = `UPDATE ${schema}.sessions SET cursor = ($2::bigint[])[array_position($1::text[], id)] WHERE id = ANY($1)`;
      sent.push(query(sql, [[...this.cursors.keys()], [...this.cursors.values()]]));
    }
    return Promise.all(sent);
  }
}
