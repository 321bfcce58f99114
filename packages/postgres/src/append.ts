import { type Append, sessionScope } from "@millrace/server/internal";
import type { Database } from "./database.ts";
import { documentId, keyValues, selectDocuments } from "./documents.ts";
import { Draft } from "./draft.ts";
import { documentLocks, TAKE_LOCKS } from "./locks.ts";

/** Giving up on a step's result means running the step again, so it is worth a longer wait than a call is. */
const PATIENCE = 4;
const SESSION_SCOPE = sessionScope("");

/** Commits a group in two round trips, whatever its size. */
export function append(db: Database, group: Append[]): Promise<(number | undefined)[]> {
  const { schema, settings } = db;
  const keys = [...new Map(group.flatMap(({ reads }) => reads.map((key) => [documentId(key), key]))).values()];
  // A session's row is the lock of its own documents.
  const { own = [], shared = [] } = Object.groupBy(keys, ({ scope }) =>
    scope.startsWith(SESSION_SCOPE) ? "own" : "shared",
  );
  const sessionIds = new Set([
    ...group.map(({ sessionId }) => sessionId),
    ...own.map(({ scope }) => scope.slice(SESSION_SCOPE.length)),
  ]);

  return db.transaction({
    lane: "urgent",
    patienceMs: settings.outageMs * PATIENCE,
    // The reads are statements of their own, so that they see what was committed during the wait for the locks.
    read: (query) =>
      Promise.all([
        query<{ id: string; cursor: string }>(
          `SELECT id, cursor FROM ${schema}.sessions WHERE id = ANY($1) ORDER BY id FOR NO KEY UPDATE`,
          [[...sessionIds]],
        ),
        shared.length && query(TAKE_LOCKS, [documentLocks(settings.schema, shared)]),
        query<{ id: string; token: string }>(`SELECT id, token FROM ${schema}.requests WHERE id = ANY($1)`, [
          group.map(({ requestId }) => requestId),
        ]),
        keys.length ? query<{ data: string | null }>(selectDocuments(schema), keyValues(keys)) : [],
      ]),

    async write(query, [sessions, , requests, documents]) {
      const cursors = new Map(sessions.map(({ id, cursor }) => [id, Number(cursor)]));
      const tokens = new Map(requests.map(({ id, token }) => [id, Number(token)]));
      const stored = new Map(
        keys.map((key, index) => [documentId(key), { data: documents[index]?.data ?? undefined }]),
      );
      const draft = new Draft();
      const result = group.map(({ sessionId, requestId, token, reads, build }) => {
        const before = draft.cursors.get(sessionId) ?? cursors.get(sessionId);
        if (before === undefined || tokens.get(requestId) !== token) return undefined;
        draft.add(
          sessionId,
          before,
          build(reads.map(documentId).map((id) => (draft.documents.get(id) ?? stored.get(id))?.data)),
        );
        return before;
      });
      return { result, commit: () => draft.send(query, schema) };
    },
  });
}
