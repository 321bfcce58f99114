import type { SQLInputValue } from "node:sqlite";
import {
  type DocumentKey,
  type DocumentWrite,
  type RequestQuery,
  type RequestRecord,
  requestIdTaken,
  type SessionQuery,
  type SessionRecord,
  UNFINISHED,
} from "../store.ts";
import { LIMIT, oneOf, where } from "./clauses.ts";
import type { Connection } from "./connection.ts";
import { IS_UNFINISHED } from "./schema.ts";

const SESSION_KEY = "(SELECT key FROM sessions WHERE id = ?)";

export function selectKey(db: Connection, sessionId: string): number | undefined {
  return db.get<[number]>("SELECT key FROM sessions WHERE id = ?", sessionId)?.[0];
}

export function selectSession(db: Connection, sessionId: string): { key: number; session: SessionRecord } | undefined {
  const found = db.get<[number, string]>("SELECT key, data FROM sessions WHERE id = ?", sessionId);
  return found && { key: found[0], session: JSON.parse(found[1]) as SessionRecord };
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

/** Refuses an id that another session has. `key` is `undefined` for a session that is yet to be made. */
export function assertOwnRequest(db: Connection, key: number | undefined, { requestId }: RequestRecord): void {
  const owner = db.get<[number]>("SELECT session FROM requests WHERE id = ?", requestId)?.[0];
  if (owner !== undefined && owner !== key) throw requestIdTaken();
}

export function putRequest(db: Connection, key: number, request: RequestRecord): void {
  const { requestId, userId, flowKind, status, first, createdAt, token, dueAt = null } = request;
  const sql = `INSERT INTO requests VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE
    SET status = excluded.status, token = excluded.token, due_at = excluded.due_at, data = excluded.data`;
  db.run(sql, requestId, key, userId, flowKind, status, first, createdAt, token, dueAt, JSON.stringify(request));
}

export function selectDocument(db: Connection, { scope, name }: DocumentKey): string | undefined {
  return db.get<[string]>("SELECT data FROM documents WHERE scope = ? AND name = ?", scope, name)?.[0];
}

export function putDocuments(db: Connection, documents: DocumentWrite[]): void {
  for (const { scope, name, data } of documents) {
    if (data === undefined) db.run("DELETE FROM documents WHERE scope = ? AND name = ?", scope, name);
    else db.run("INSERT OR REPLACE INTO documents (scope, name, data) VALUES (?, ?, ?)", scope, name, data);
  }
}
