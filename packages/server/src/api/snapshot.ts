import { foldItems, type Item, type ScopeName, type SessionSnapshot } from "@millrace/core";
import { SCOPE_NAMES } from "@millrace/core/internal";
import { assertWhole, notFound } from "../ids.ts";
import { exposedFields, PUBLIC_TYPES } from "../log/projection.ts";
import { readItems } from "../log/rows.ts";
import { readTurn, readTurns } from "../log/turns.ts";
import { FIRST_HEAD, headKey, nextHead, parseHead, scopeKey } from "../state/documents.ts";
import { bestReading, type State } from "../state/fit.ts";
import { type Store, UNFINISHED } from "../stores/store.ts";
import type { SnapshotOptions } from "./types.ts";
import type { Viewer } from "./viewer.ts";

const MAX_TURNS = 1000;
/** What the fold reads. */
const SHOWN_TYPES = PUBLIC_TYPES.filter((type) => type !== "state" && type !== "resource");

async function stateAt(store: Store, sessionId: string, cursor: number): Promise<State> {
  let head = FIRST_HEAD;
  for (const item of await readItems(store, sessionId, { after: 0, through: cursor, types: ["state"] })) {
    if (item.type === "state" && item.scope === "session") head = nextHead(head, item.change);
  }
  return head.state;
}

/** One page of turns. The newest page also has every unfinished turn, since the stream may yet add to those. */
async function readPage(
  store: Store,
  sessionId: string,
  through: number,
  { limit = 50, before, cursor }: SnapshotOptions,
): Promise<{ items: Item[]; olderCursor?: number }> {
  const from = (first: number): { first: number; createdAt: number; requestId: string } => ({
    first,
    createdAt: 0,
    requestId: "",
  });
  const found = await store.listRequests({
    sessionId,
    before: from(Math.min(before ?? Infinity, through + 1)),
    limit: limit + 1,
  });
  const page = found.slice(0, limit);
  const selection = { through, types: SHOWN_TYPES };
  const items = await readTurns(store, page, selection);
  const olderCursor = found.length > limit ? page.at(-1)?.first : undefined;
  if (olderCursor === undefined || before !== undefined || cursor !== undefined) return { items, olderCursor };
  const unfinished = await store.listRequests({
    sessionId,
    statuses: UNFINISHED,
    before: from(olderCursor),
    limit: MAX_TURNS,
  });
  const older = await Promise.all(unfinished.map((request) => readTurn(store, request, selection)));
  return { items: [...older.flat(), ...items], olderCursor };
}

export async function readSnapshot(
  viewer: Viewer,
  sessionId: string,
  options: SnapshotOptions,
): Promise<SessionSnapshot> {
  assertWhole(options.limit, "limit", 1, MAX_TURNS);
  assertWhole(options.before, "before");
  const { store } = viewer.core.log;
  const { session: owners } = await viewer.session(sessionId);
  // Again, for the state and the cursor of one instant.
  const found = await store.readSession(
    sessionId,
    SCOPE_NAMES.map((scope) => headKey(scopeKey(owners, scope))),
  );
  if (!found || !viewer.mayOpen(found.session)) throw notFound("session");
  assertWhole(options.cursor, "cursor", 0, found.cursor);
  const { session, documents } = found;
  const { cursor = found.cursor } = options;
  const { flow, full, show } = viewer.lens(session, options);

  const shownState = (scope: ScopeName, stored: State): Record<string, unknown> => {
    const state = bestReading(flow?.scopes[scope].schemas ?? [], stored, flow?.scopes[scope].migrate);
    return structuredClone(full ? state : exposedFields(flow, scope, state));
  };
  const [own, user, project] = documents.map((data) => parseHead(data).state);
  const { items, olderCursor } = await readPage(store, sessionId, cursor, options);
  return {
    ...session,
    state: shownState("session", cursor < found.cursor ? await stateAt(store, sessionId, cursor) : (own ?? {})),
    userState: shownState("user", user ?? {}),
    projectState: shownState("project", project ?? {}),
    items: foldItems(items.flatMap((item) => show(item) ?? [])),
    cursor,
    ...(olderCursor !== undefined && { olderCursor }),
  };
}
