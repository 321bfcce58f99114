import { type RequestRecord, type RequestRef, type Store, Transaction } from "@millrace/server/internal";

/* What the passing of time would do to the store, done at once. */

function change(
  store: Store,
  sessionId: string,
  edit: (transaction: Transaction, request: RequestRecord) => void,
): Promise<void> {
  return store.change(sessionId, { paused: true }, (view) => {
    const transaction = new Transaction(view);
    for (const request of view.requests) edit(transaction, request);
    return transaction.finish();
  });
}

/** Ends the leases of a process that has died. */
export function expireLeases(store: Store, sessionId: string): Promise<void> {
  return change(store, sessionId, (transaction, request) => {
    if (request.status !== "running" && request.stopping === undefined) return;
    request.dueAt = transaction.now;
    transaction.save(request);
  });
}

/** Lets the earliest deadline of a paused request pass. */
export function expireEarliest(store: Store, { sessionId, requestId }: RequestRef): Promise<void> {
  return change(store, sessionId, (transaction, request) => {
    if (request.requestId !== requestId || request.status !== "suspended") return;
    const earliest = Math.min(...request.waits.map(({ expiresAt = Infinity }) => expiresAt));
    const wait = request.waits.find(({ expiresAt }) => expiresAt === earliest);
    if (!wait) return;
    request.waits = request.waits.filter((other) => other !== wait);
    transaction.add(request, "resumption", { id: wait.id, outcome: "expired" });
    transaction.setStatus(request, "queued");
  });
}
