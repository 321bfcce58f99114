import type { Flow, RequestStatus } from "@millrace/core";
import { SCOPE_NAMES } from "@millrace/core/internal";
import type { BlockedRequest } from "../api/types.ts";
import type { Log } from "../log/log.ts";
import { readTurn } from "../log/turns.ts";
import { findFlow } from "../registry.ts";
import { Journal } from "../runtime/journal.ts";
import { findRootMismatch, missingAction } from "../runtime/mismatch.ts";
import { headKey, parseHead, scopeKey } from "../state/documents.ts";
import { migration } from "../state/fit.ts";
import { type RequestRecord, type Store, UNFINISHED } from "../stores/store.ts";
import { summaryOf } from "./summaries.ts";

const PAGE = 200;

async function* requestsWith(store: Store, statuses: readonly RequestStatus[]): AsyncGenerator<RequestRecord> {
  for (const status of statuses) {
    let page = await store.listRequests({ statuses: [status], limit: PAGE });
    for (; page.length; page = await store.listRequests({ statuses: [status], before: page.at(-1), limit: PAGE }))
      yield* page;
  }
}

/** Why these flows could not carry a request on, if they could not. */
async function findObstacle(store: Store, flows: readonly Flow[], request: RequestRecord): Promise<string | undefined> {
  const session = (await store.readSession(request.sessionId))?.session;
  if (!session) return undefined;
  const flow = findFlow(flows, session.flowKind, session.flowId);
  const block = flow?.actions.get(request.action)?.block;
  if (!flow || !block) return missingAction(flow, session.flowKind, session.flowId, request.action);
  const journal = new Journal(await readTurn(store, request));
  const mismatch = await findRootMismatch(block, journal);
  if (mismatch || journal.root.children.size === 0) return mismatch;
  const stored = await store.readDocuments(SCOPE_NAMES.map((scope) => headKey(scopeKey(session, scope))));
  for (const [index, scope] of SCOPE_NAMES.entries()) {
    const { schemas, migrate } = flow.scopes[scope];
    try {
      migration(`the ${scope}`, schemas, parseHead(stored[index]).state, migrate);
    } catch (error) {
      return (error as Error).message;
    }
  }
  return undefined;
}

export async function checkFlows(store: Store, flows: readonly Flow[]): Promise<BlockedRequest[]> {
  const blocked = new Map<string, BlockedRequest>();
  for await (const request of requestsWith(store, UNFINISHED)) {
    const reason = await findObstacle(store, flows, request);
    if (reason) blocked.set(request.requestId, { ...summaryOf(request), reason });
  }
  return [...blocked.values()];
}

/** Queues the blocked requests that these flows can carry on. */
export async function unblock(log: Log, flows: () => Flow[], stopped: () => boolean): Promise<void> {
  for await (const blocked of requestsWith(log.store, ["blocked"])) {
    if (stopped()) return;
    const { sessionId, requestId, flowKind } = blocked;
    if (!flows().some((flow) => flow.kind === flowKind) || (await findObstacle(log.store, flows(), blocked))) continue;
    await log.change(sessionId, { requestId }, (transaction) => {
      const request = transaction.held(blocked);
      if (request && request.stopping === undefined) transaction.setStatus(request, "queued");
    });
  }
}
