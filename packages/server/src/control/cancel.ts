import type { Item } from "@millrace/core";
import { isActive, isEnded } from "@millrace/core/internal";
import type { Log } from "../log/log.ts";
import { ENDING_TYPES, LooseEnds } from "../log/loose-ends.ts";
import type { Transaction } from "../log/transaction.ts";
import { readTurn } from "../log/turns.ts";
import { UsageMeter } from "../log/usage.ts";
import { leaseLost } from "../log/writer.ts";
import type { RequestRecord, RequestRef } from "../stores/store.ts";
import type { Core } from "./core.ts";

/*
 * A cancel is two commits and needs no help from the worker, which may be frozen or gone. The first fences the worker
 * off. The log can then no longer grow, and the second closes what it left open and writes the ending.
 */

/** If the canceller dies between the two, a worker finishes the job this much later. */
const GRACE_MS = 3000;

export function beginCancel(transaction: Transaction, request: RequestRecord, reason: string): void {
  if (request.stopping !== undefined) return;
  request.stopping = reason;
  // It holds the queue until it has ended, or the next request would read a history with loose ends.
  if (!isActive(request.status)) request.status = "queued";
  request.token++;
  request.dueAt = transaction.now + GRACE_MS;
  request.ticket = undefined;
  transaction.save(request);
}

/** `items` are the request's own, of the {@link ENDING_TYPES} at least. */
export function writeCancelled(transaction: Transaction, request: RequestRecord, message: string, items: Item[]): void {
  new LooseEnds(items).tie((type, fields) => transaction.add(request, type, fields));
  transaction.withdrawWaits(request);
  transaction.setStatus(request, "cancelled", {
    error: { code: "cancelled", message },
    usage: new UsageMeter(items).total(),
  });
  request.stopping = undefined;
}

export async function finishCancel(log: Log, { sessionId, requestId }: RequestRef): Promise<void> {
  const fenced = await log.store.readRequest(requestId);
  if (fenced?.stopping === undefined) return;
  const items = await readTurn(log.store, fenced, { types: ENDING_TYPES });
  await log.change(sessionId, { requestId }, (transaction) => {
    const request = transaction.find(requestId);
    if (request?.stopping !== undefined) writeCancelled(transaction, request, request.stopping, items);
  });
}

/** For a request that has been fenced: aborts it at once if it runs here, and ends it. */
export function completeCancel({ log, worker }: Core, ref: RequestRef): Promise<void> {
  worker.find(ref.requestId)?.halt(leaseLost());
  return finishCancel(log, ref);
}

export async function cancelRequest(core: Core, ref: RequestRef): Promise<void> {
  const { sessionId, requestId } = ref;
  // Keeps the text that has streamed since the last tick. A writer that fails has nothing to keep.
  await core.worker
    .find(requestId)
    ?.writer.commit()
    .catch(() => {});
  await core.log.change(sessionId, { requestId }, (transaction) => {
    const request = transaction.find(requestId);
    if (request && !isEnded(request.status)) beginCancel(transaction, request, "The request was cancelled.");
  });
  await completeCancel(core, ref);
}
