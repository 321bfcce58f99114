import { forkSession } from "../control/fork.ts";
import { deleteSession } from "../control/sessions.ts";
import { assertWhole } from "../ids.ts";
import type { Row, SessionRecord } from "../stores/store.ts";
import { resourceHandle } from "./resource.ts";
import { readSnapshot } from "./snapshot.ts";
import { type Stream, streamItems } from "./stream.ts";
import type { SessionHandle, StreamOptions } from "./types.ts";
import type { Viewer } from "./viewer.ts";

/** Another process may delete the session, and someone else take its id. So each new request's owner is checked. */
function sameSession({ core }: Viewer, session: SessionRecord): (rows: Row[]) => boolean | Promise<boolean> {
  let known = new Set<string>();
  return (rows) => {
    if (rows.every((row) => known.has(row.requestId))) return true;
    if (known.size > 256) known = new Set();
    for (const row of rows) known.add(row.requestId);
    return core.log.store
      .readSession(session.sessionId)
      .then((found) => found?.session.userId === session.userId && found.session.createdAt === session.createdAt);
  };
}

export function sessionHandle(viewer: Viewer, sessionId: string): SessionHandle {
  const { core, lifetime } = viewer;
  const owned = <Result>(work: (session: SessionRecord) => Promise<Result> | Result): Promise<Result> =>
    lifetime.during(async () => work((await viewer.session(sessionId)).session));

  async function openStream(options: StreamOptions): Promise<Stream> {
    const { cursor: after = 0, until } = options;
    assertWhole(after, "cursor");
    const { session, cursor } = await lifetime.during(() => viewer.session(sessionId));
    const { types, show } = viewer.lens(session, options);
    const query = { after, through: until === "now" ? cursor : undefined, types };
    return { sessionId, query, show, admit: sameSession(viewer, session) };
  }

  return {
    sessionId,
    summary: () => owned((session) => session),
    snapshot: (options = {}) => lifetime.during(() => readSnapshot(viewer, sessionId, options)),
    items: (options = {}) => streamItems(viewer, options, () => openStream(options)),
    resource: (name, options) => resourceHandle(viewer, sessionId, name, options),
    fork: ({ cursor } = {}) => owned(async () => sessionHandle(viewer, await forkSession(core, sessionId, cursor))),
    delete: () => owned(async () => void (await deleteSession(core, sessionId))),
  };
}
