import type { Item, RequestResult, RequestStatus, SuspensionItem } from "@millrace/core";
import { isActive, isEnded } from "@millrace/core/internal";
import { cancelRequest } from "../control/cancel.ts";
import { forkSession } from "../control/fork.ts";
import { resumeRequest, retryRequest } from "../control/resume.ts";
import { deleteSession } from "../control/sessions.ts";
import { startRequest } from "../control/start.ts";
import { summaryOf } from "../control/summaries.ts";
import { assertWhole, notFound } from "../ids.ts";
import { readItems } from "../log/rows.ts";
import { readTurn } from "../log/turns.ts";
import { UsageMeter } from "../log/usage.ts";
import type { RequestRecord, Store } from "../stores/store.ts";
import { type Stream, streamItems, untilRow } from "./stream.ts";
import type { RequestHandle, StartedRequest, StreamOptions, WaitOptions } from "./types.ts";
import type { Lens, Viewer } from "./viewer.ts";

function isReached(status: RequestStatus, until: WaitOptions["until"]): boolean {
  return until === "now" || (until === "end" ? isEnded(status) : !isActive(status));
}

async function itemAt(store: Store, sessionId: string, sequenceNumber: number): Promise<Item> {
  const [item] = await readItems(store, sessionId, { after: sequenceNumber - 1, through: sequenceNumber });
  if (!item) throw notFound("request");
  return item;
}

async function readResult(store: Store, request: RequestRecord, { show }: Lens): Promise<RequestResult> {
  const { requestId, sessionId, status, statusAt, waits } = request;
  const items = await Promise.all(
    [statusAt, ...waits.map((wait) => wait.sequenceNumber)].map((at) => itemAt(store, sessionId, at)),
  );
  const [latest, ...open] = items.map(show);
  const { output, error, usage } = latest?.type === "request" ? latest : {};
  return {
    ...{ requestId, sessionId, status },
    ...(status === "completed" && { output }),
    ...(error && { error }),
    suspensions: open as SuspensionItem[],
    usage: usage ?? new UsageMeter(await readTurn(store, request, { types: ["model-start", "model-call"] })).total(),
    // The item that set the status has the output or the error that goes with it.
  } as RequestResult;
}

export function requestHandle(viewer: Viewer, requestId: string, knownSession?: string): RequestHandle {
  const { core, lifetime } = viewer;
  const { store } = core.log;
  const find = async (): ReturnType<Viewer["request"]> => {
    const found = await viewer.request(requestId, handle.sessionId);
    handle.sessionId = found.session.sessionId;
    return found;
  };

  const result = async ({ until, signal }: WaitOptions): Promise<RequestResult> => {
    const askedAt = Date.now();
    for (;;) {
      signal?.throwIfAborted();
      // A runtime that closes hands the request over, and then says where it stands.
      const { closed } = lifetime;
      if (closed) await lifetime.handingOver;
      const { request, session, cursor } = await find();
      // A pause whose deadline had passed before the call is over, though no worker has said so yet.
      const isOverdue = request.status === "suspended" && (request.dueAt ?? Infinity) < askedAt;
      if (isOverdue) core.worker.wake();
      if (isReached(isOverdue ? "queued" : request.status, until) || closed)
        return readResult(store, request, viewer.lens(session));
      const query = { after: Math.max(cursor, request.statusAt), requestId, types: ["request"] as const };
      await untilRow(viewer, session.sessionId, query, signal);
    }
  };

  async function openStream(options: StreamOptions): Promise<Stream> {
    const { cursor: after = 0, until } = options;
    assertWhole(after, "cursor");
    const { request, session, cursor } = await lifetime.during(find);
    const { types, show } = viewer.lens(session, options);
    const through = !isReached(request.status, until)
      ? undefined
      : isActive(request.status)
        ? Math.max(cursor, request.last)
        : request.last;
    return {
      sessionId: session.sessionId,
      // Never from beyond the log's end, or the item that ends the stream could be skipped.
      query: { after: Math.max(Math.min(after, through ?? cursor), request.first - 1), through, requestId, types },
      show: (item) => (item.sequenceNumber > after ? show(item) : undefined),
      isLast: (item) =>
        through === undefined &&
        item.type === "request" &&
        item.sequenceNumber > request.statusAt &&
        isReached(item.status, until),
    };
  }

  const regenerate = async (options: { input?: unknown }): Promise<StartedRequest> => {
    const { request, session } = await find();
    const first = await itemAt(store, session.sessionId, request.first);
    const input = options.input !== undefined || first.type !== "request" ? options.input : first.input;
    const { flowKind, flowId, userId, projectId } = session;
    const forkId = await forkSession(core, session.sessionId, request.first - 1);
    try {
      const started = await startRequest(core, {
        flowKind,
        flowId,
        userId,
        projectId,
        sessionId: forkId,
        action: request.action,
        input,
      });
      return startedHandle(viewer, started);
    } catch (error) {
      await deleteSession(core, forkId);
      throw error;
    }
  };

  const handle = {
    requestId,
    sessionId: knownSession,
    summary: () => lifetime.during(async () => summaryOf((await find()).request)),
    result: (options = {}) => lifetime.during(() => result(options)),
    items: (options = {}) => streamItems(viewer, options, () => openStream(options)),
    resume: (suspensionId, answer) =>
      lifetime.during(async () => resumeRequest(core, (await find()).request, suspensionId, answer)),
    cancel: () => lifetime.during(async () => cancelRequest(core, (await find()).request)),
    retry: () => lifetime.during(async () => retryRequest(core, (await find()).request)),
    regenerate: (options = {}) => lifetime.during(() => regenerate(options)),
  } satisfies RequestHandle;
  return handle;
}

export function startedHandle(
  viewer: Viewer,
  { requestId, sessionId }: { requestId: string; sessionId: string },
): StartedRequest {
  return Object.assign(requestHandle(viewer, requestId, sessionId), { sessionId });
}
