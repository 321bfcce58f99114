import type { RequestRecord, ViewQuery } from "@millrace/server/internal";
import type { Database } from "./database.ts";
import { lockKey, TAKE_LOCKS } from "./locks.ts";
import type { Query } from "./pools.ts";
import { IS_ACTIVE, IS_UNFINISHED } from "./schema.ts";

export interface Wanted {
  sessionId: string;
  view: ViewQuery;
}

/** A session as it is stored, while its lock is held. */
export interface Locked {
  session?: { data: string; cursor: string };
  requests: { data: string; job: string | null }[];
  activeForUser: number;
}

/**
 * This near to their limit, a user's starts take turns, or those in several sessions could pass it together. Further
 * from it they need not, since a database has fewer transactions under way than this, and each has one of theirs at most.
 */
const NEAR_LIMIT = 500;

export const parseRequest = (data: string): RequestRecord => JSON.parse(data) as RequestRecord;

/** Gives the ids whose locks it did not get. */
async function takeLocks(
  db: Database,
  query: Query,
  kind: "session" | "user",
  ids: string[],
  waits: boolean,
): Promise<string[]> {
  const keys = ids.map((id) => lockKey(db.settings.schema, kind, id));
  if (waits) return query(TAKE_LOCKS, [keys]).then(() => []);
  const sql =
    "SELECT id FROM unnest($1::text[], $2::bigint[]) AS wanted (id, key) WHERE NOT pg_try_advisory_xact_lock(key)";
  return (await query<{ id: string }>(sql, [ids, keys])).map(({ id }) => id);
}

/** `data` is null where the row's lock was not got. */
function lockRows(
  { schema }: Database,
  query: Query,
  ids: string[],
  waits: boolean,
): Promise<{ id: string; data: string | null; cursor: string }[]> {
  const rows = `FROM ${schema}.sessions WHERE id = ANY($1)`;
  const locked = `SELECT id, data, cursor ${rows} FOR UPDATE`;
  const unlessHeld = `WITH locked AS MATERIALIZED (${locked} SKIP LOCKED)
    SELECT * FROM (SELECT id ${rows}) AS stored LEFT JOIN locked USING (id)`;
  return query(waits ? locked : unlessHeld, [ids]);
}

async function countActive({ schema }: Database, query: Query, userIds: string[]): Promise<Map<string, number>> {
  if (userIds.length === 0) return new Map();
  const sql = `SELECT user_id, count(*) FROM ${schema}.requests WHERE user_id = ANY($1) AND ${IS_ACTIVE} GROUP BY user_id`;
  const found = await query<{ user_id: string; count: string }>(sql, [userIds]);
  return new Map(found.map((row) => [row.user_id, Number(row.count)]));
}

function selectRequests(
  { schema }: Database,
  query: Query,
  wanted: Wanted[],
): Promise<(Locked["requests"][number] & { session_id: string })[]> {
  const select = `SELECT session_id, data, job, first FROM ${schema}.requests`;
  return query(
    // The || keeps the planner to the primary key, rather than the session's whole history.
    `${select} WHERE session_id = ANY($1) AND ${IS_ACTIVE} UNION ${select} WHERE session_id = ANY($2) AND ${IS_UNFINISHED}
     UNION ${select} WHERE id = ANY($3) AND session_id || '' = ($1::text[])[array_position($3::text[], id)] ORDER BY first`,
    [
      wanted.map(({ sessionId }) => sessionId),
      wanted.filter(({ view }) => view.paused).map(({ sessionId }) => sessionId),
      wanted.map(({ view }) => view.requestId ?? null),
    ],
  );
}

/**
 * Locks and reads sessions, and gives them in the same order. No two may share a session, a request or a user to count.
 * One alone is waited for. Among several, one that is held gives `undefined`, since waiting for it would hold up the rest.
 */
export async function lockSessions(db: Database, query: Query, wanted: Wanted[]): Promise<(Locked | undefined)[]> {
  const waits = wanted.length === 1;
  const sessionIds = wanted.map(({ sessionId }) => sessionId);
  const usersOf = (some: Wanted[]): string[] => some.flatMap(({ view }) => view.countUser ?? []);
  const [heldSessions, sessions, requests, early] = await Promise.all([
    takeLocks(db, query, "session", sessionIds, waits),
    lockRows(db, query, sessionIds, waits),
    selectRequests(db, query, wanted),
    countActive(db, query, usersOf(wanted)),
  ]);
  const near = usersOf(
    wanted.filter(({ view }) => (early.get(view.countUser ?? "") ?? 0) >= (view.userLimit ?? Infinity) - NEAR_LIMIT),
  );
  const [heldUsers, counts] = near.length
    ? await Promise.all([takeLocks(db, query, "user", near, waits), countActive(db, query, usersOf(wanted))])
    : [undefined, early];
  return wanted.map(({ sessionId, view: { countUser = "" } }) => {
    const row = sessions.find(({ id }) => id === sessionId);
    if (row?.data === null || heldSessions.includes(sessionId) || heldUsers?.includes(countUser)) return undefined;
    return {
      session: row && { data: row.data, cursor: row.cursor },
      requests: requests.filter((request) => request.session_id === sessionId),
      activeForUser: counts.get(countUser) ?? 0,
    };
  });
}
