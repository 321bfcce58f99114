import { resolve } from "node:path";
import { assertDuration, assertName, assertOneOf } from "@millrace/core/internal";
import { LeaseDispatcher, type LeaseTable } from "../leases.ts";
import { Listeners } from "../listeners.ts";
import { type Lease, type SessionView, type Store, sessionScope, type ViewQuery, type Writes } from "../store.ts";
import { HAS_PREFIX, LIMIT } from "./clauses.ts";
import { Connection } from "./connection.ts";
import { FENCE, Fences } from "./fences.ts";
import { Groups } from "./groups.ts";
import { ItemTable } from "./items.ts";
import {
  assertOwnRequest,
  pageRequests,
  putDocuments,
  putRequest,
  putSession,
  selectDocument,
  selectKey,
  selectRequests,
  selectSession,
  selectSessions,
} from "./queries.ts";
import { IS_ACTIVE, IS_UNFINISHED } from "./schema.ts";

/** The options of {@link sqliteStore}. */
export interface SqliteOptions {
  /** Default `.millrace/data.db`. Missing folders are made. It must be on a local disk. */
  path?: string;
  /**
   * With `"normal"`, the default, a commit survives the death of the process, and a power cut may take back the latest
   * ones. With `"full"`, each commit waits for the disk.
   */
  synchronous?: "normal" | "full";
  /** How long to wait for another process's lock before failing with `store_unavailable`. Default 5,000. */
  busyTimeoutMs?: number;
}

const UNFINISHED_OF = `INDEXED BY requests_unfinished WHERE session = ? AND ${IS_UNFINISHED}`;

function readView(
  db: Connection,
  items: ItemTable,
  found: ReturnType<typeof selectSession>,
  { requestId, paused, countUser }: ViewQuery,
): SessionView {
  const { key = 0, session } = found ?? {};
  const cursor = session ? items.cursor(key) : 0;
  const requests = session ? selectRequests(db, paused ? UNFINISHED_OF : `${UNFINISHED_OF} AND ${IS_ACTIVE}`, key) : [];
  if (session && requestId !== undefined && !requests.some((request) => request.requestId === requestId)) {
    requests.push(...selectRequests(db, "WHERE id = ? AND session = ?", requestId, key));
  }
  const count = `SELECT count(*) FROM requests INDEXED BY requests_active WHERE user_id = ? AND ${IS_ACTIVE}`;
  const activeForUser = countUser === undefined ? 0 : Number(db.get<[number]>(count, countUser)?.[0]);
  return { session, cursor, requests: requests.sort((first, second) => first.first - second.first), activeForUser };
}

function leaseTable(db: Connection): LeaseTable {
  const due = `SELECT sessions.id, requests.id, due_at FROM requests INDEXED BY requests_due
    JOIN sessions ON key = session WHERE due_at <= ? AND requests.flow_kind IN (SELECT value FROM json_each(?))
    ORDER BY due_at ${LIMIT}`;
  const isLost = ({ requestId, token }: Lease, until: number | undefined): boolean =>
    until === undefined
      ? !db.get(FENCE, requestId, token)
      : !db.run("UPDATE requests SET due_at = ? WHERE id = ? AND token = ?", until, requestId, token);
  return {
    due: (flowKinds, by, limit) =>
      db.attempt(() =>
        db
          .all<[string, string, number]>(due, by, JSON.stringify(flowKinds), limit)
          .map(([sessionId, requestId, dueAt]) => ({ sessionId, requestId, dueAt })),
      ),
    renew: (leases, until) =>
      db.transaction(until === undefined ? "read" : "write", () => leases.filter((lease) => isLost(lease, until))),
  };
}

function deleteSession(
  db: Connection,
  items: ItemTable,
  sessionId: string,
  finishedBefore: number | undefined,
): boolean {
  const found = selectSession(db, sessionId);
  if (!found) return false;
  if (finishedBefore !== undefined) {
    if (found.session.updatedAt >= finishedBefore || db.get(`SELECT 1 FROM requests ${UNFINISHED_OF}`, found.key))
      return false;
  }
  items.delete(found.key);
  db.run("DELETE FROM requests WHERE session = ?", found.key);
  db.run("DELETE FROM documents WHERE scope = ?", sessionScope(sessionId));
  db.run("DELETE FROM sessions WHERE key = ?", found.key);
  return true;
}

/** The default store: one SQLite file, which several processes on one machine may share. */
export function sqliteStore(options: SqliteOptions = {}): Store {
  const { path = ".millrace/data.db", synchronous = "normal", busyTimeoutMs = 5000 } = options;
  assertName(path, "The path of sqliteStore");
  assertOneOf(synchronous, ["normal", "full"], "synchronous of sqliteStore");
  assertDuration(busyTimeoutMs, "busyTimeoutMs of sqliteStore");
  const listeners = new Listeners();
  const db = new Connection({
    path: path === ":memory:" ? path : resolve(path),
    synchronous,
    busyTimeoutMs,
    onForeignCommit: () => listeners.tell(),
  });
  const fences = new Fences(db);
  const items = new ItemTable(db, () => fences.forgetAll());
  const groups = new Groups(items);
  const write = (key: number, cursor: number, { rows, documents }: Writes): void => {
    items.insert(key, cursor, rows);
    if (documents) putDocuments(db, documents);
  };

  return {
    async append(group) {
      const cursors = await items.transaction("write", () =>
        group.map((append) => {
          const key = fences.check(append);
          if (key === undefined) return undefined;
          const cursor = items.cursor(key);
          write(key, cursor, append.build(append.reads.map((read) => selectDocument(db, read))));
          return cursor;
        }),
      );
      for (const { sessionId } of group) listeners.wrote(sessionId);
      return cursors;
    },

    async change(sessionId, query, decide) {
      await groups.commit(() => {
        const found = selectSession(db, sessionId);
        const view = readView(db, items, found, query);
        const change = decide(view);
        if (!change) return undefined;
        for (const request of change.requests) assertOwnRequest(db, found?.key, request);
        return () => {
          const key = putSession(db, change.session);
          for (const request of change.requests) {
            fences.forget(request.requestId);
            putRequest(db, key, request);
          }
          write(key, view.cursor, change);
        };
      });
      listeners.wrote(sessionId);
    },

    readSession: (sessionId, keys = []) =>
      items.transaction("read", () => {
        const found = selectSession(db, sessionId);
        return (
          found && {
            session: found.session,
            cursor: items.cursor(found.key),
            documents: keys.map((key) => selectDocument(db, key)),
          }
        );
      }),
    readRequest: (requestId) => db.attempt(() => selectRequests(db, "WHERE id = ?", requestId)[0]),
    readRows: (sessionId, query) =>
      items.transaction("read", () => {
        const key = selectKey(db, sessionId);
        return key === undefined ? [] : items.select(key, query);
      }),
    readCursors: (sessionIds) =>
      items.transaction("read", () =>
        sessionIds.map((sessionId) => {
          const key = selectKey(db, sessionId);
          return key === undefined ? undefined : items.cursor(key);
        }),
      ),
    readDocuments: (keys) => db.transaction("read", () => keys.map((key) => selectDocument(db, key))),
    listDocuments: (scope, prefix) =>
      db.attempt(() =>
        db
          .all<[string, string]>(`SELECT name, data FROM documents WHERE ${HAS_PREFIX}`, scope, prefix)
          .map(([name, data]) => ({ name, data })),
      ),
    listSessions: (query) => db.attempt(() => selectSessions(db, query)),
    listRequests: (query) => db.attempt(() => pageRequests(db, query)),

    async trimDocuments(scope, prefix, keep) {
      const older = `SELECT written FROM documents WHERE ${HAS_PREFIX} ORDER BY written DESC LIMIT -1 OFFSET ?3`;
      await db.attempt(() => db.run(`DELETE FROM documents WHERE written IN (${older})`, scope, prefix, keep));
    },

    async deleteSession(sessionId, { finishedBefore } = {}) {
      const deleted = await items.transaction("write", () => {
        fences.forgetAll();
        return deleteSession(db, items, sessionId, finishedBefore);
      });
      listeners.wrote(sessionId);
      // Pruning deletes in bulk, and leaves the log to be overwritten in the normal course.
      if (deleted && finishedBefore === undefined) await db.truncateLog();
      return deleted;
    },

    async deleteDocuments(scope) {
      await db.attempt(() => db.run("DELETE FROM documents WHERE scope = ?", scope));
      await db.truncateLog();
    },

    subscribe: (listener) => listeners.add(listener),
    dispatch: (worker) => new LeaseDispatcher(leaseTable(db), worker),

    async close() {
      await groups.drained();
      await items.close();
    },
  };
}
