import { type RequestRecord, type Row, type SessionRecord, type Store, UNFINISHED } from "@millrace/server/internal";
import type { Database } from "./database.ts";
import { HAS_PREFIX, keyValues, prefixValues, selectDocuments } from "./documents.ts";
import { IS_UNFINISHED } from "./schema.ts";

type Reads = Pick<Store, Extract<keyof Store, `read${string}` | `list${string}`>>;

/** A clause with a `?` for each of its values, left out where the first value is. */
type Filter = [clause: string, ...values: unknown[]];

function where(filters: Filter[], order: string, limit: number | undefined): [sql: string, values: unknown[]] {
  const given = filters.filter((filter) => filter[1] !== undefined);
  const sql = `WHERE ${given.map(([clause]) => clause).join(" AND ") || "true"} ORDER BY ${order} LIMIT ?`;
  let count = 0;
  return [sql.replace(/\?/g, () => `$${++count}`), [...given.flatMap(([, ...values]) => values), limit ?? null]];
}

/** Equality where it will do, since only that lets an index give the order. */
const oneOf = (column: string, values: readonly string[] | undefined): Filter =>
  values?.length === 1 ? [`${column} = ?`, values[0]] : [`${column} = ANY(?)`, values];

/** One commit elsewhere wakes many readers at once, so the calls of one tick share a query. */
function cursorReader(db: Database): Store["readCursors"] {
  let next: { ids: string[]; cursors: Promise<Map<string, number>> } | undefined;
  const read = async (ids: string[]): Promise<Map<string, number>> => {
    await new Promise((resolve) => process.nextTick(resolve));
    next = undefined;
    const sql = `SELECT id, cursor FROM ${db.schema}.sessions WHERE id = ANY($1)`;
    const found = await db.read<{ id: string; cursor: string }>(sql, [ids]);
    return new Map(found.map(({ id, cursor }) => [id, Number(cursor)]));
  };
  return async (sessionIds) => {
    const ids = next?.ids ?? [];
    for (const id of sessionIds) ids.push(id);
    next ??= { ids, cursors: read(ids) };
    const cursors = await next.cursors;
    return sessionIds.map((id) => cursors.get(id));
  };
}

export function readsOf(db: Database): Reads {
  const { schema } = db;
  // The caller names the type that was stored in the table.
  const records = async <Stored>(table: string, [rest, values]: [string, unknown[]]): Promise<Stored[]> =>
    (await db.read<{ data: string }>(`SELECT data FROM ${schema}.${table} ${rest}`, values)).map(
      ({ data }) => JSON.parse(data) as Stored,
    );

  return {
    async readSession(sessionId, keys = []) {
      const sql = `SELECT data, cursor, array_to_json(ARRAY(${selectDocuments(schema)})) AS documents
        FROM ${schema}.sessions WHERE id = $3`;
      type Found = { data: string; cursor: string; documents: (string | null)[] };
      const [found] = await db.read<Found>(sql, [...keyValues(keys), sessionId]);
      return (
        found && {
          session: JSON.parse(found.data) as SessionRecord,
          cursor: Number(found.cursor),
          documents: found.documents.map((data) => data ?? undefined),
        }
      );
    },

    readRequest: async (requestId) => (await records<RequestRecord>("requests", ["WHERE id = $1", [requestId]]))[0],

    async readRows(sessionId, { after, through, requestId, types, limit }) {
      const filters: Filter[] = [
        ["session_id = ?", sessionId],
        ["sequence > ?", after],
        ["sequence <= ?", through],
        ["request_id = ?", requestId],
        oneOf("type", types),
      ];
      const [rest, values] = where(filters, "sequence", limit);
      const columns = `sequence::float8 AS "sequenceNumber", request_id AS "requestId", type, data`;
      return db.read<Row>(`SELECT ${columns} FROM ${schema}.items ${rest}`, values);
    },

    readCursors: cursorReader(db),

    async readDocuments(keys) {
      if (keys.length === 0) return [];
      const found = await db.read<{ data: string | null }>(selectDocuments(schema), keyValues(keys));
      return found.map(({ data }) => data ?? undefined);
    },

    listDocuments: (scope, prefix) =>
      db.read(`SELECT name, data FROM ${schema}.documents WHERE ${HAS_PREFIX}`, prefixValues(scope, prefix)),

    listSessions({ userId, flowKind, before, limit }) {
      const filters: Filter[] = [
        ["user_id = ?", userId],
        ["flow_kind = ?", flowKind],
        ["(updated_at, id) < (?, ?)", before?.updatedAt, before?.sessionId],
      ];
      return records("sessions", where(filters, "updated_at DESC, id DESC", limit));
    },

    listRequests({ sessionId, userId, statuses, before, limit }) {
      const inSession = sessionId !== undefined;
      const onlyUnfinished = inSession && statuses?.every((status) => UNFINISHED.includes(status));
      const filters: Filter[] = [
        [onlyUnfinished ? `session_id = ? AND ${IS_UNFINISHED}` : "session_id = ?", sessionId],
        ["user_id = ?", userId],
        oneOf("status", statuses),
        inSession ? ["first < ?", before?.first] : ["(created_at, id) < (?, ?)", before?.createdAt, before?.requestId],
      ];
      return records("requests", where(filters, inSession ? "first DESC" : "created_at DESC, id DESC", limit));
    },
  };
}
