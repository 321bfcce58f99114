import {
  type RequestRecord,
  requestIdTaken,
  type SessionChange,
  type SessionRecord,
  type SessionView,
  sessionScope,
  type ViewQuery,
} from "@millrace/server/internal";
import type { Database } from "./database.ts";
import { Draft } from "./draft.ts";
import { nextJob, type Stored, wakeTime } from "./jobs.ts";
import { lockKey, TAKE_LOCKS } from "./locks.ts";
import type { Notice } from "./notices.ts";
import type { Query } from "./pools.ts";
import { IS_ACTIVE, IS_UNFINISHED } from "./schema.ts";

interface Locked {
  session?: { data: string; cursor: string };
  requests: { data: string; job: string | null }[];
  activeForUser: number;
}

/**
 * This near to their limit, a user's starts take turns, or those in several sessions could pass it together. Further
 * from it they need not, since a database has fewer transactions under way than this.
 */
const NEAR_LIMIT = 500;

const parseRequest = (data: string): RequestRecord => JSON.parse(data) as RequestRecord;

async function lock(db: Database, query: Query, sessionId: string, view: ViewQuery): Promise<Locked> {
  const { schema, settings } = db;
  const { requestId = null, paused, countUser, userLimit = Infinity } = view;
  const count = async (): Promise<number> => {
    const sql = `SELECT count(*) FROM ${schema}.requests WHERE user_id = $1 AND ${IS_ACTIVE}`;
    return countUser === undefined ? 0 : Number((await query<{ count: string }>(sql, [countUser]))[0]?.count);
  };
  const [, [session], requests, counted] = await Promise.all([
    query(TAKE_LOCKS, [[lockKey(settings.schema, "session", sessionId)]]),
    query<Locked["session"]>(`SELECT data, cursor FROM ${schema}.sessions WHERE id = $1 FOR UPDATE`, [sessionId]),
    query<Locked["requests"][number]>(
      // The || keeps the planner to the primary key, rather than the session's whole history.
      `SELECT data, job, first FROM ${schema}.requests WHERE session_id = $1 AND ${paused ? IS_UNFINISHED : IS_ACTIVE}
       UNION SELECT data, job, first FROM ${schema}.requests WHERE id = $2 AND session_id || '' = $1 ORDER BY first`,
      [sessionId, requestId],
    ),
    count(),
  ]);
  if (countUser === undefined || counted < userLimit - NEAR_LIMIT) return { session, requests, activeForUser: counted };
  const [, activeForUser] = await Promise.all([
    query(TAKE_LOCKS, [[lockKey(settings.schema, "user", countUser)]]),
    count(),
  ]);
  return { session, requests, activeForUser };
}

function putSession({ schema }: Database, query: Query, session: SessionRecord): Promise<unknown> {
  const { sessionId, userId, flowKind, updatedAt } = session;
  return query(
    `INSERT INTO ${schema}.sessions VALUES ($1, $2, $3, $4, 0, $5)
     ON CONFLICT (id) DO UPDATE SET updated_at = excluded.updated_at, data = excluded.data`,
    [sessionId, userId, flowKind, updatedAt, JSON.stringify(session)],
  );
}

async function putRequests({ schema }: Database, query: Query, sessionId: string, stored: Stored[]): Promise<void> {
  if (stored.length === 0) return;
  const fields = ["requestId", "userId", "status", "first", "createdAt", "token"] as const;
  const written = await query(
    `INSERT INTO ${schema}.requests AS old (session_id, id, user_id, status, first, created_at, token, job, data)
     SELECT $1, * FROM unnest($2::text[], $3::text[], $4::text[], $5::bigint[], $6::bigint[], $7::bigint[], $8::uuid[], $9::text[])
     ON CONFLICT (id) DO UPDATE SET status = excluded.status, token = excluded.token, job = excluded.job, data = excluded.data
     WHERE old.session_id = excluded.session_id RETURNING 1`,
    [
      sessionId,
      ...fields.map((field) => stored.map(({ request }) => request[field])),
      stored.map(({ job }) => job),
      stored.map(({ request }) => JSON.stringify(request)),
    ],
  );
  if (written.length === stored.length) return;
  throw requestIdTaken();
}

/** Writes the requests with their jobs, and gives what other instances should hear of them. */
async function saveRequests(db: Database, query: Query, change: SessionChange, locked: Locked): Promise<Notice[]> {
  const { sessionId, flowKind } = change.session;
  const earlier = new Map<string, Stored>();
  for (const { data, job } of locked.requests) {
    const request = parseRequest(data);
    earlier.set(request.requestId, { request, job });
  }
  const notices: Notice[] = [["session", sessionId]];
  const [added, dropped]: [Stored[], string[]] = [[], []];
  const stored = change.requests.map((request) => {
    const before = earlier.get(request.requestId);
    const job = nextJob(request, before);
    if (before?.job && before.job !== job) dropped.push(before.job);
    if (request.dueAt !== undefined && before?.job !== job) {
      added.push({ request, job });
      notices.push(["due", flowKind, Math.max((wakeTime(request) ?? 0) - Date.now(), 0)]);
    }
    // Cancelled or taken over. A worker knows of the endings that it writes itself.
    if (
      before?.request.status === "running" &&
      request.status === "running" &&
      before.request.token !== request.token
    ) {
      notices.push(["fenced", request.requestId]);
    }
    return { request, job };
  });
  const queue = added.length || dropped.length ? db.jobs.queueOf(flowKind) : "";
  // All are waited for, so that none is still to be sent when the transaction is rolled back.
  const outcomes = await Promise.allSettled([
    putRequests(db, query, sessionId, stored),
    db.jobs.delete(query, queue, dropped),
    db.jobs.insert(query, queue, added),
  ]);
  for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
  return notices;
}

export function change(
  db: Database,
  sessionId: string,
  view: ViewQuery,
  decide: (view: SessionView) => SessionChange | undefined,
): Promise<Notice[]> {
  return db.transaction<Locked, Notice[]>({
    lane: "changes",
    read: (query) => lock(db, query, sessionId, view),
    async write(query, locked) {
      const cursor = Number(locked.session?.cursor ?? 0);
      const decided = decide({
        session: locked.session && (JSON.parse(locked.session.data) as SessionRecord),
        cursor,
        requests: locked.requests.map(({ data }) => parseRequest(data)),
        activeForUser: locked.activeForUser,
      });
      if (!decided) return { result: [] };
      const draft = new Draft();
      draft.add(sessionId, cursor, decided);
      return {
        result: await saveRequests(db, query, decided, locked),
        commit: () => Promise.all([putSession(db, query, decided.session), draft.send(query, db.schema)]),
      };
    },
  });
}

/** Gives no notices where it deleted nothing. */
export function deleteSession(db: Database, sessionId: string, finishedBefore: number | undefined): Promise<Notice[]> {
  const { schema } = db;
  return db.transaction<Locked, Notice[]>({
    lane: "changes",
    read: (query) => lock(db, query, sessionId, { paused: true }),
    async write(query, { session, requests }) {
      if (!session) return { result: [] };
      const { updatedAt, flowKind } = JSON.parse(session.data) as SessionRecord;
      if (finishedBefore !== undefined && (updatedAt >= finishedBefore || requests.length)) return { result: [] };
      const jobs = requests.flatMap(({ job }) => job ?? []);
      if (jobs.length) await db.jobs.delete(query, db.jobs.queueOf(flowKind), jobs);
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
