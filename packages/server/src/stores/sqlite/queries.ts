import type { SQLInputValue } from "node:sqlite";
import type { ItemType } from "@millrace/core";
import {
  type DocumentKey,
  type RequestQuery,
  type RequestRecord,
  type Row,
  type RowQuery,
  requestIdTaken,
  type SessionQuery,
  type SessionRecord,
  UNFINISHED,
  type Writes,
} from "../store.ts";
import type { Connection } from "./connection.ts";
import { IS_UNFINISHED } from "./schema.ts";

const SESSION_KEY = "(SELECT key FROM sessions WHERE id = ?)";
export const cursorOf = (key: string): string =>
  `coalesce((SELECT max(sequence) FROM items WHERE items.session = ${key}), 0)`;
/** A range rather than LIKE, so that the index is used and no character is special. */
export const HAS_PREFIX = "scope = ?1 AND name >= ?2 AND name < ?2 || x'ff'";
/** SQLite plans with the value of a bare `LIMIT ?`, and so compiles the statement again on every run. */
export const LIMIT = "LIMIT CAST(? AS INTEGER)";

/** A clause with its values, left out where the first value is. */
type Filter = [clause: string, ...values: (SQLInputValue | undefined)[]];

function where(filters: Filter[]): [sql: string, values: SQLInputValue[]] {
  const given = filters.filter((filter) => filter[1] !== undefined);
  const sql = given.map(([clause]) => clause).join(" AND ") || "true";
  return [sql, given.flatMap(([, ...values]) => values.map((value) => value ?? null))];
}

const oneOf = (column: string, values: readonly string[] | undefined): Filter => [
  values?.length === 1 ? `${column} = ?` : `${column} IN (SELECT value FROM json_each(?))`,
  values && (values.length === 1 ? values[0] : JSON.stringify(values)),
];

export function selectSession(
  db: Connection,
  sessionId: string,
): { key: number; session: SessionRecord; cursor: number } | undefined {
  const found = db.get<[number, string, number]>(
    `SELECT key, data, ${cursorOf("key")} FROM sessions WHERE id = ?`,
    sessionId,
  );
  return found && { key: found[0], session: JSON.parse(found[1]) as SessionRecord, cursor: found[2] };
}

export function selectSessions(db: Connection, { userId, flowKind, before, limit }: SessionQuery): SessionRecord[] {
  const [filter, values] = where([
    ["user_id = ?", userId],
    ["flow_kind = ?", flowKind],
    ["(updated_at, id) < (?, ?)", before?.updatedAt, before?.sessionId],
  ]);
  return db
    .all<[string]>(
      `SELECT data FROM sessions WHERE ${filter} ORDER BY updated_at DESC, id DESC ${LIMIT}`,
      ...values,
      limit,
    )
    .map(([data]) => JSON.parse(data) as SessionRecord);
}

/** Gives the session's key. */
export function putSession(db: Connection, session: SessionRecord): number {
  const { sessionId, userId, flowKind, updatedAt } = session;
  const sql = `INSERT INTO sessions (id, user_id, flow_kind, updated_at, data) VALUES (?, ?, ?, ?, ?)
    ON CONFLICT (id) DO UPDATE SET updated_at = excluded.updated_at, data = excluded.data RETURNING key`;
  return Number(db.all<[number]>(sql, sessionId, userId, flowKind, updatedAt, JSON.stringify(session))[0]?.[0]);
}

/** A lease is renewed in `due_at` alone, so the column overrides the JSON. */
export function selectRequests(db: Connection, rest: string, ...values: SQLInputValue[]): RequestRecord[] {
  return db
    .all<[string, number | null]>(`SELECT data, due_at FROM requests ${rest}`, ...values)
    .map(([data, dueAt]) => {
      const request = JSON.parse(data) as RequestRecord;
      if (dueAt !== null) request.dueAt = dueAt;
      return request;
    });
}

export function pageRequests(
  db: Connection,
  { sessionId, userId, statuses, before, limit }: RequestQuery,
): RequestRecord[] {
  const inSession = sessionId !== undefined;
  const [filter, values] = where([
    [`session = ${SESSION_KEY}`, sessionId],
    ["user_id = ?", userId],
    oneOf("status", statuses),
    inSession ? ["first < ?", before?.first] : ["(created_at, id) < (?, ?)", before?.createdAt, before?.requestId],
  ]);
  const onlyUnfinished = statuses?.every((status) => UNFINISHED.includes(status));
  const source = !inSession
    ? "WHERE"
    : onlyUnfinished
      ? `INDEXED BY requests_unfinished WHERE ${IS_UNFINISHED} AND`
      : "INDEXED BY requests_by_session WHERE";
  const order = inSession ? "first DESC" : "created_at DESC, id DESC";
  return selectRequests(db, `${source} ${filter} ORDER BY ${order} ${LIMIT}`, ...values, limit);
}

export function putRequest(db: Connection, key: number, request: RequestRecord): void {
  const { requestId, userId, flowKind, status, first, createdAt, token, dueAt = null } = request;
  const sql = `INSERT INTO requests VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE
    SET status = excluded.status, token = excluded.token, due_at = excluded.due_at, data = excluded.data
    WHERE session = excluded.session`;
  if (db.run(sql, requestId, key, userId, flowKind, status, first, createdAt, token, dueAt, JSON.stringify(request)))
    return;
  throw requestIdTaken();
}

export function selectRows(
  db: Connection,
  sessionId: string,
  { after, through, requestId, types, limit = -1 }: RowQuery,
): Row[] {
  const [filter, values] = where([
    [`session = ${SESSION_KEY}`, sessionId],
    ["sequence > ?", after],
    ["sequence <= ?", through],
    ["request_id = ?", requestId],
    oneOf("type", types),
  ]);
  const sql = `SELECT sequence, request_id, type, data FROM items WHERE ${filter} ORDER BY sequence ${LIMIT}`;
  return db
    .all<[number, string, ItemType, string]>(sql, ...values, limit)
    .map(([sequenceNumber, requestId, type, data]) => ({ sequenceNumber, requestId, type, data }));
}

export function selectDocument(db: Connection, { scope, name }: DocumentKey): string | undefined {
  return db.get<[string]>("SELECT data FROM documents WHERE scope = ? AND name = ?", scope, name)?.[0];
}

export function write(db: Connection, key: number, cursor: number, { rows, documents = [] }: Writes): void {
  let sequence = cursor;
  for (const { requestId, type, data } of rows) {
    db.run("INSERT INTO items VALUES (?, ?, ?, ?, ?)", key, ++sequence, requestId, type, data);
  }
  for (const { scope, name, data } of documents) {
    if (data === undefined) db.run("DELETE FROM documents WHERE scope = ? AND name = ?", scope, name);
    else db.run("INSERT OR REPLACE INTO documents (scope, name, data) VALUES (?, ?, ?)", scope, name, data);
  }
}
