import type { Client } from "@millrace/client";
import type { RequestStatus, RequestSummary, SessionSummary } from "@millrace/core";

/** A line of the sidebar: a session, or one request. */
export interface Line {
  sessionId: string;
  requestId?: string;
  title: string;
  note: string;
  status?: RequestStatus;
  at: number;
}

export interface ListQuery {
  of: "sessions" | "requests";
  status?: RequestStatus;
  pages: number;
}

async function readPages<Entry>(
  pages: number,
  read: (cursor: string | undefined) => Promise<[entries: Entry[], nextCursor: string | null]>,
): Promise<{ entries: Entry[]; hasMore: boolean }> {
  const entries: Entry[] = [];
  let cursor: string | null | undefined;
  for (let page = 0; page < pages && cursor !== null; page++) {
    const [found, next] = await read(cursor);
    entries.push(...found);
    cursor = next;
  }
  return { entries, hasMore: cursor !== null };
}

/** A session has no status of its own. It shows that of its latest request, and a filter finds it by any of them. */
export async function readLines(
  client: Client,
  { of, status, pages }: ListQuery,
  signal: AbortSignal,
): Promise<{ lines: Line[]; hasMore: boolean }> {
  const [sessions, requests] = await Promise.all([
    readPages<SessionSummary>(pages, async (cursor) => {
      const page = await client.sessions.list({ cursor, signal });
      return [page.sessions, page.nextCursor];
    }),
    readPages<RequestSummary>(pages, async (cursor) => {
      const page = await client.requests.list({ cursor, status, signal });
      return [page.requests, page.nextCursor];
    }),
  ]);
  const titles = new Map(sessions.entries.map(({ sessionId, title }) => [sessionId, title]));
  const bySession = Map.groupBy(requests.entries, ({ sessionId }) => sessionId);
  if (of === "sessions" && !status) {
    const lines = sessions.entries.map(({ sessionId, title, flowKind, forkedFrom, updatedAt }) => ({
      sessionId,
      title: title ?? sessionId,
      note: forkedFrom ? `${flowKind} · fork` : flowKind,
      status: bySession.get(sessionId)?.[0]?.status,
      at: updatedAt,
    }));
    return { lines, hasMore: sessions.hasMore };
  }
  const shown = of === "requests" ? requests.entries : [...bySession.values()].flatMap((own) => own.slice(0, 1));
  const lines = shown.map(({ sessionId, requestId, flowKind, action, status, createdAt }) => {
    const session = titles.get(sessionId) ?? sessionId;
    const [title, note] = of === "requests" ? [`${flowKind} / ${action}`, session] : [session, flowKind];
    return { sessionId, requestId, title, note, status, at: createdAt };
  });
  return { lines, hasMore: requests.hasMore };
}
