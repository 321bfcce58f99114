import type { RequestStatus } from "@millrace/core";
import { summaryOf } from "../control/summaries.ts";
import { assertId, assertWhole, invalidField, isStorable } from "../ids.ts";
import { type RequestRecord, UNFINISHED } from "../stores/store.ts";
import type { PageOptions, Runtime } from "./types.ts";
import type { Viewer } from "./viewer.ts";

export const REQUEST_STATUSES: readonly RequestStatus[] = [...UNFINISHED, "completed", "failed", "cancelled"];

const encodeCursor = (position: number, id: string): string => Buffer.from(`${position} ${id}`).toString("base64url");

function readPageOptions(
  viewer: Viewer,
  options: PageOptions,
): { userId?: string; limit: number; after?: [number, string] } {
  const { cursor, limit = 50 } = options;
  const userId = viewer.identity ? viewer.identity.userId : options.userId;
  assertWhole(limit, "limit", 1, 1000);
  if (userId !== undefined) assertId(userId, "userId");
  if (cursor === undefined) return { userId, limit };
  const [, position, id] = /^(\d{1,15}) (.+)$/s.exec(Buffer.from(String(cursor), "base64url").toString()) ?? [];
  if (!isStorable(id)) throw invalidField("cursor", "Give the nextCursor of the previous page.");
  return { userId, limit, after: [Number(position), id] };
}

/** A caller who is limited to one project may get a short page, and a `nextCursor` all the same. */
export async function listSessions(
  viewer: Viewer,
  options: PageOptions & { flowKind?: string },
): ReturnType<Runtime["listSessions"]> {
  const { userId, limit, after } = readPageOptions(viewer, options);
  const { flowKind } = options;
  if (flowKind !== undefined) assertId(flowKind, "flowKind");
  const before = after && { updatedAt: after[0], sessionId: after[1] };
  const found = await viewer.core.log.store.listSessions({ userId, flowKind, before, limit: limit + 1 });
  const last = found.length > limit ? found[limit - 1] : undefined;
  const sessions = found.slice(0, limit).filter((session) => viewer.mayOpen(session));
  return { sessions, nextCursor: last ? encodeCursor(last.updatedAt, last.sessionId) : null };
}

async function inProject(viewer: Viewer, requests: RequestRecord[]): Promise<RequestRecord[]> {
  if (viewer.identity?.projectId === undefined) return requests;
  const sessionIds = [...new Set(requests.map((request) => request.sessionId))];
  const found = await Promise.all(sessionIds.map((sessionId) => viewer.core.log.store.readSession(sessionId)));
  const open = new Set(found.map((one) => one && viewer.mayOpen(one.session) && one.session.sessionId));
  return requests.filter((request) => open.has(request.sessionId));
}

export async function listRequests(
  viewer: Viewer,
  options: PageOptions & { sessionId?: string; status?: RequestStatus },
): ReturnType<Runtime["listRequests"]> {
  const { userId, limit, after } = readPageOptions(viewer, options);
  const { sessionId, status } = options;
  if (status !== undefined && !REQUEST_STATUSES.includes(status))
    throw invalidField("status", `Give one of: ${REQUEST_STATUSES.join(", ")}.`);
  if (sessionId !== undefined) await viewer.session(sessionId);
  const before = after && { first: after[0], createdAt: after[0], requestId: after[1] };
  const found = await viewer.core.log.store.listRequests({
    sessionId,
    userId,
    statuses: status && [status],
    before,
    limit: limit + 1,
  });
  const last = found.length > limit ? found[limit - 1] : undefined;
  const nextCursor = last ? encodeCursor(sessionId === undefined ? last.createdAt : last.first, last.requestId) : null;
  return { requests: (await inProject(viewer, found.slice(0, limit))).map(summaryOf), nextCursor };
}
