import { type SessionRecord, sessionScope } from "@millrace/server/internal";
import type { Database } from "./database.ts";
import type { Notice } from "./notices.ts";
import { type Locked, lockSessions, parseRequest } from "./views.ts";

/** Gives no notices where it deleted nothing. */
export function deleteSession(db: Database, sessionId: string, finishedBefore: number | undefined): Promise<Notice[]> {
  const { schema } = db;
  return db.transaction<(Locked | undefined)[], Notice[]>({
    lane: "changes",
    read: (query) => lockSessions(db, query, [{ sessionId, view: { paused: true } }]),
    async write(query, [locked]) {
      const { session, requests = [] } = locked ?? {};
      if (!session) return { result: [] };
      const { updatedAt, flowKind } = JSON.parse(session.data) as SessionRecord;
      if (finishedBefore !== undefined && (updatedAt >= finishedBefore || requests.length)) return { result: [] };
      const jobs = requests.flatMap(({ job }) => job ?? []);
      if (jobs.length) await db.jobs.delete(query, [[db.jobs.queueOf(flowKind), jobs]]);
      const sql = `WITH items AS (DELETE FROM ${schema}.items WHERE session_id = $1),
          requests AS (DELETE FROM ${schema}.requests WHERE session_id = $1),
          documents AS (DELETE FROM ${schema}.documents WHERE scope = $2)
        DELETE FROM ${schema}.sessions WHERE id = $1`;
      return {
        result: [
          ["session", sessionId],
          ...requests.map(({ data }): Notice => ["fenced", parseRequest(data).requestId]),
        ],
        commit: () => query(sql, [sessionId, sessionScope(sessionId)]),
      };
    },
  });
}
