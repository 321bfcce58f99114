import { MillraceError } from "@millrace/core";
import type { FlowDefinition } from "@millrace/core/internal";
import type { SessionOptions } from "../api/types.ts";
import { assertId, invalidField, notFound, randomId } from "../ids.ts";
import type { Transaction } from "../log/transaction.ts";
import { leaseLost } from "../log/writer.ts";
import { requireFlow } from "../registry.ts";
import type { SessionRecord } from "../stores/store.ts";
import type { Core } from "./core.ts";

/** Ids with this prefix follow from an idempotency key. Nobody may choose one, or they could take another's first. */
export const KEYED_SESSION = "sesk_";
const MAX_TITLE = 80;
const PAGE = 200;

export function titleOf(text: string): string | undefined {
  const line = text
    .slice(0, 4 * MAX_TITLE)
    .replace(/\s+/g, " ")
    .trim();
  const letters = Array.from(line);
  return letters.length > MAX_TITLE ? `${letters.slice(0, MAX_TITLE - 1).join("")}…` : line || undefined;
}

/** The ownership check. A caller with no project may open its own sessions in any project. */
export function isOwnedBy(
  session: SessionRecord,
  { userId, projectId }: { userId: string; projectId?: string },
): boolean {
  return session.userId === userId && (projectId === undefined || projectId === (session.projectId ?? "default"));
}

/** Checks the ids, and finds the flow: that of the existing session where the caller names no instance. */
export async function resolveFlow(core: Core, options: SessionOptions): Promise<FlowDefinition> {
  const { flowKind, flowId, sessionId, userId, projectId } = options;
  assertId(flowKind, "flowKind");
  assertId(userId, "userId");
  for (const [field, id] of Object.entries({ flowId, sessionId, projectId })) if (id !== undefined) assertId(id, field);
  if (sessionId === "." || sessionId === "..")
    throw invalidField("sessionId", "A URL cannot hold this id. Choose another.");
  const flows = core.flows();
  if (flowId === undefined && sessionId !== undefined && flows.filter((flow) => flow.kind === flowKind).length > 1) {
    const session = (await core.log.store.readSession(sessionId))?.session;
    if (session?.flowKind === flowKind && isOwnedBy(session, options))
      return requireFlow(flows, flowKind, session.flowId);
  }
  return requireFlow(flows, flowKind, flowId);
}

/** The caller's session of this flow, made if there is none. */
export function openSession(
  transaction: Transaction,
  sessionId: string,
  flow: FlowDefinition,
  options: SessionOptions,
): SessionRecord {
  const { session } = transaction.view;
  const { userId, projectId } = options;
  if (session ? !isOwnedBy(session, options) : options.sessionId?.startsWith(KEYED_SESSION)) throw notFound("session");
  if (session && (session.flowKind !== flow.kind || session.flowId !== flow.id)) {
    throw invalidField(
      "sessionId",
      `The session belongs to flow "${session.flowKind}" with the id "${session.flowId}".`,
    );
  }
  if (session) return session;
  const { now } = transaction;
  const project = projectId === undefined ? {} : { projectId };
  const created = {
    sessionId,
    userId,
    ...project,
    flowKind: flow.kind,
    flowId: flow.id,
    createdAt: now,
    updatedAt: now,
  };
  transaction.saveSession(created);
  return created;
}

export async function createSession(core: Core, options: SessionOptions & { title?: string }): Promise<string> {
  const flow = await resolveFlow(core, options);
  const { sessionId = randomId("ses"), title = "" } = options;
  if (typeof title !== "string") throw invalidField("title", "Give text.");
  await core.log.change(sessionId, {}, (transaction) => {
    const session = openSession(transaction, sessionId, flow, options);
    if (titleOf(title)) transaction.saveSession({ ...session, title: titleOf(title) });
  });
  return sessionId;
}

export async function deleteSession(
  { log, worker }: Core,
  sessionId: string,
  finishedBefore?: number,
): Promise<boolean> {
  if (!(await log.store.deleteSession(sessionId, { finishedBefore }))) return false;
  for (const lease of worker.leases())
    if (lease.sessionId === sessionId) worker.find(lease.requestId)?.halt(leaseLost());
  log.hub.check(sessionId);
  return true;
}

/** `stopped` is asked between sessions, so that closing need not wait for a long sweep. */
export async function prune(core: Core, olderThanMs: number, stopped: () => boolean): Promise<{ deleted: number }> {
  if (!(olderThanMs >= 0))
    throw new MillraceError("invalid_input", "olderThanMs must be a number of milliseconds, 0 or more.");
  // Plus one, since what was updated in this very millisecond is as old as 0 asks for.
  const cutoff = Math.max(Math.floor(Date.now() - olderThanMs) + 1, 0);
  let deleted = 0;
  for (
    let before: SessionRecord | { updatedAt: number; sessionId: string } | undefined = {
      updatedAt: cutoff,
      sessionId: "",
    };
    before;
  ) {
    const sessions: SessionRecord[] = await core.log.store.listSessions({ before, limit: PAGE });
    for (const { sessionId } of sessions) if (!stopped() && (await deleteSession(core, sessionId, cutoff))) deleted++;
    before = stopped() ? undefined : sessions.at(-1);
    await new Promise(setImmediate);
  }
  return { deleted };
}

export async function deleteUser(core: Core, userId: string): Promise<void> {
  assertId(userId, "userId");
  const { store } = core.log;
  for (
    let sessions = await store.listSessions({ userId, limit: PAGE });
    sessions.length;
    sessions = await store.listSessions({ userId, limit: PAGE })
  ) {
    for (const { sessionId } of sessions) await deleteSession(core, sessionId);
  }
  await store.deleteDocuments(`user:${userId}`);
}
