import { MillraceError } from "@millrace/core";
import { type ActionDefinition, type FlowDefinition, isActive } from "@millrace/core/internal";
import type { StartOptions } from "../api/types.ts";
import { assertId, digest, digestOfValue, randomId } from "../ids.ts";
import type { Limits } from "../limits.ts";
import type { Transaction } from "../log/transaction.ts";
import type { RequestRecord, RequestRef } from "../stores/store.ts";
import { beginCancel, completeCancel } from "./cancel.ts";
import type { Core } from "./core.ts";
import { accept, checkInput } from "./input.ts";
import { KEYED_SESSION, openSession, resolveFlow, titleOf } from "./sessions.ts";
import type { Claimed } from "./worker.ts";

const TRACEPARENT = /^[\da-f]{2}-[\da-f]{32}-[\da-f]{16}-[\da-f]{2}$/;

function requireAction(flow: FlowDefinition, name: string): ActionDefinition {
  const action = flow.actions.get(name);
  if (action) return action;
  const names = [...flow.actions.keys()].join(", ");
  throw new MillraceError("not_found", `Action "${name}" is not in flow "${flow.kind}". Its actions are: ${names}.`);
}

/** Applies the session's policy and the limits. Gives the requests that the new one cancels. */
function makeRoom(
  transaction: Transaction,
  flow: FlowDefinition,
  supersedes: string | undefined,
  limits: Limits,
): RequestRecord[] {
  const { requests, activeForUser } = transaction.view;
  const live = requests.filter((request) => request.stopping === undefined);
  const superseded = live.filter(
    ({ action, waits }) => action === supersedes && waits.some((wait) => wait.kind !== "timer"),
  );
  const busy = live.filter((request) => isActive(request.status) && !superseded.includes(request));
  const interrupted = flow.concurrency === "interrupt" ? busy : [];
  if (flow.concurrency === "reject" && busy.length) {
    throw new MillraceError(
      "session_busy",
      "The session is busy with another request. Try again when that has finished.",
    );
  }
  if (!interrupted.length && busy.filter((request) => request.status === "queued").length >= limits.queuedPerSession) {
    throw new MillraceError(
      "too_many",
      `The session has ${limits.queuedPerSession} requests queued (limits.queuedPerSession).`,
    );
  }
  if (activeForUser - interrupted.length >= limits.runningPerUser) {
    throw new MillraceError(
      "too_many",
      `The user has ${limits.runningPerUser} requests queued or running (limits.runningPerUser).`,
    );
  }
  for (const request of superseded) beginCancel(transaction, request, "A new message took the place of an answer.");
  for (const request of interrupted) beginCancel(transaction, request, "A newer request interrupted this one.");
  return [...superseded, ...interrupted];
}

/** Records a request, and starts it here if it can run at once. */
export async function startRequest(core: Core, options: StartOptions): Promise<RequestRef> {
  const { log } = core;
  const { userId, idempotencyKey, action: name } = options;
  const flow = await resolveFlow(core, options);
  assertId(name, "action");
  if (idempotencyKey !== undefined) assertId(idempotencyKey, "idempotencyKey");
  const action = requireAction(flow, name);
  const input = accept(options.input, "The input", log.limits);
  const message = await checkInput(name, action, input);
  const traceparent = TRACEPARENT.test(options.traceparent ?? "") ? options.traceparent : undefined;

  // Ids that follow from the key make a repeat meet the first start under one lock, with no table of keys.
  const keyed =
    idempotencyKey && digest(JSON.stringify([userId, options.projectId, flow.kind, flow.id, idempotencyKey]));
  const requestId = keyed ? `req_${keyed}` : randomId("req");
  const sessionId = options.sessionId ?? (keyed ? KEYED_SESSION + keyed : randomId("ses"));
  const fingerprint = keyed && digestOfValue([name, input]);
  const supersedes = message && action.supersede ? name : undefined;
  const query = {
    requestId,
    paused: supersedes !== undefined,
    countUser: log.limits.runningPerUser < Infinity ? userId : undefined,
    userLimit: log.limits.runningPerUser,
  };

  const record = (
    transaction: Transaction,
    leaseMs: number | undefined,
  ): { claimed?: Claimed; cancelled: RequestRef[] } => {
    const session = openSession(transaction, sessionId, flow, options);
    const earlier = transaction.find(requestId);
    if (earlier && earlier.fingerprint !== fingerprint) {
      throw new MillraceError("idempotency_conflict", "This idempotency key was used with another action or input.");
    }
    if (earlier) return { cancelled: [] };
    const cancelled = makeRoom(transaction, flow, supersedes, log.limits);
    const { now, cursor, view } = transaction;
    const request: RequestRecord = {
      ...{
        requestId,
        sessionId,
        userId,
        flowKind: flow.kind,
        action: name,
        status: "queued",
        createdAt: now,
        updatedAt: now,
      },
      ...{ token: 0, first: cursor + 1, statusAt: cursor + 1, last: cursor + 1, waits: [], fingerprint },
      parallel: flow.concurrency === "parallel",
    };
    const free = cancelled.length === 0 && (request.parallel || !view.requests.some((other) => isActive(other.status)));
    const runsNow = free && leaseMs !== undefined;
    view.requests.push(request);
    transaction.setStatus(request, runsNow ? "running" : "queued", { input, traceparent });
    if (message) {
      transaction.add(request, "message", { id: randomId("i"), role: "user", ...message, status: "completed" });
      session.title ??= titleOf(message.text);
    }
    if (!runsNow) return { cancelled };
    request.dueAt = now + leaseMs;
    return { claimed: { session, request }, cancelled };
  };

  const { cancelled } = await core.worker.create((leaseMs) =>
    log.change(sessionId, query, (transaction) => record(transaction, leaseMs)),
  );
  // The request stands whatever happens here: a worker finishes any cancel that this does not.
  await Promise.all(cancelled.map((ref) => completeCancel(core, ref).catch(core.worker.report)));
  return { sessionId, requestId };
}
