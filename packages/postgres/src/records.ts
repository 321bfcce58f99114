import { requestIdTaken, type SessionChange, type SessionRecord } from "@millrace/server/internal";
import type { Database } from "./database.ts";
import { nextJob, type Stored, wakeTime } from "./jobs.ts";
import type { Notice } from "./notices.ts";
import { allOf, type Query } from "./pools.ts";
import { type Locked, parseRequest } from "./views.ts";

/** What a change does to its session's requests and their jobs, and what other instances should hear of it. */
export interface RequestWrites {
  flowKind: string;
  stored: Stored[];
  /** Those that get a new job. */
  added: Stored[];
  /** The ids of jobs. */
  dropped: string[];
  notices: Notice[];
}

export function planRequests({ session, requests }: SessionChange, locked: Locked): RequestWrites {
  const { sessionId, flowKind } = session;
  const earlier = new Map<string, Stored>();
  for (const { data, job } of locked.requests) {
    const request = parseRequest(data);
    earlier.set(request.requestId, { request, job });
  }
  const notices: Notice[] = [["session", sessionId]];
  const [added, dropped]: [Stored[], string[]] = [[], []];
  const stored = requests.map((request) => {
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
  return { flowKind, stored, added, dropped, notices };
}

export function putSessions({ schema }: Database, query: Query, sessions: SessionRecord[]): Promise<unknown> {
  const fields = ["sessionId", "userId", "flowKind", "updatedAt"] as const;
  return query(
    `INSERT INTO ${schema}.sessions (cursor, id, user_id, flow_kind, updated_at, data)
     SELECT 0, * FROM unnest($1::text[], $2::text[], $3::text[], $4::bigint[], $5::text[])
     ON CONFLICT (id) DO UPDATE SET updated_at = excluded.updated_at, data = excluded.data`,
    [
      ...fields.map((field) => sessions.map((session) => session[field])),
      sessions.map((session) => JSON.stringify(session)),
    ],
  );
}

async function putRequests({ schema }: Database, query: Query, stored: Stored[]): Promise<void> {
  if (stored.length === 0) return;
  if (new Set(stored.map(({ request }) => request.requestId)).size < stored.length) throw requestIdTaken();
  const fields = ["requestId", "sessionId", "userId", "status", "first", "createdAt", "token"] as const;
  const written = await query(
    // In one order, so that two groups with the same new ids do not deadlock.
    `INSERT INTO ${schema}.requests AS old (id, session_id, user_id, status, first, created_at, token, job, data)
     SELECT * FROM unnest($1::text[], $2::text[], $3::text[], $4::text[], $5::bigint[], $6::bigint[], $7::bigint[], $8::uuid[], $9::text[])
     ORDER BY 1
     ON CONFLICT (id) DO UPDATE SET status = excluded.status, token = excluded.token, job = excluded.job, data = excluded.data
     WHERE old.session_id = excluded.session_id RETURNING 1`,
    [
      ...fields.map((field) => stored.map(({ request }) => request[field])),
      stored.map(({ job }) => job),
      stored.map(({ request }) => JSON.stringify(request)),
    ],
  );
  if (written.length < stored.length) throw requestIdTaken();
}

/** Writes the requests with their jobs. */
export function saveRequests(db: Database, query: Query, writes: RequestWrites[]): Promise<void> {
  const withJobs = writes.filter(({ added, dropped }) => added.length || dropped.length);
  const byQueue = [...Map.groupBy(withJobs, ({ flowKind }) => db.jobs.queueOf(flowKind))];
  const stored = writes.flatMap((write) => write.stored);
  const dropped = byQueue.map(([queue, some]): [string, string[]] => [queue, some.flatMap((write) => write.dropped)]);
  return allOf([
    db.jobs.delete(query, dropped),
    putRequests(db, query, stored),
    ...byQueue.map(([queue, some]) =>
      db.jobs.insert(
        query,
        queue,
        some.flatMap(({ added }) => added),
      ),
    ),
  ]);
}
