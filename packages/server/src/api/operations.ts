import { createSession } from "../control/sessions.ts";
import { startRequest } from "../control/start.ts";
import { listRequests, listSessions } from "./lists.ts";
import { requestHandle, startedHandle } from "./request.ts";
import { sessionHandle } from "./session.ts";
import type { Caller, SessionOptions } from "./types.ts";
import type { Viewer } from "./viewer.ts";

/** What the runtime and its clients have in common. An identity overrides whatever the options say of the owner. */
export function operationsOf(viewer: Viewer): Caller {
  const { core, lifetime, identity } = viewer;
  const owned = <Options extends Omit<SessionOptions, "userId">>(options: Options): Options & SessionOptions =>
    // Without an identity the options are the runtime's own, which have a user.
    (identity ? { ...options, userId: identity.userId, projectId: identity.projectId } : options) as Options &
      SessionOptions;
  return {
    start: (options) => lifetime.during(async () => startedHandle(viewer, await startRequest(core, owned(options)))),
    request: (requestId) => requestHandle(viewer, requestId),
    session: (sessionId) => sessionHandle(viewer, sessionId),
    createSession: (options) =>
      lifetime.during(async () => sessionHandle(viewer, await createSession(core, owned(options)))),
    listSessions: (options = {}) => lifetime.during(() => listSessions(viewer, options)),
    listRequests: (options = {}) => lifetime.during(() => listRequests(viewer, options)),
  };
}
