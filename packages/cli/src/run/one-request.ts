import type { Store } from "@millrace/server";
import { ACTIVE, LeaseDispatcher, type LeaseTable, type RequestRecord } from "@millrace/server/internal";
import { overriding } from "../overriding.ts";

/** The request itself and, while it is queued, those of its session that it waits for. */
async function inLine(store: Store, requestId: string | undefined): Promise<RequestRecord[]> {
  const own = requestId === undefined ? undefined : await store.readRequest(requestId);
  if (own?.status !== "queued" || own.dueAt !== undefined) return own ? [own] : [];
  return store.listRequests({ sessionId: own.sessionId, statuses: ACTIVE, limit: 1000 });
}

function leasesOf(store: Store, requestId: () => string | undefined): LeaseTable {
  return {
    async due(_flowKinds, by) {
      const requests = await inLine(store, requestId());
      return requests.flatMap(({ sessionId, requestId, dueAt }) =>
        dueAt !== undefined && dueAt <= by ? [{ sessionId, requestId, dueAt }] : [],
      );
    },
    async renew(leases, until) {
      const lost = [];
      for (const lease of leases) {
        if (until !== undefined) {
          await store.change(lease.sessionId, {}, ({ session, requests }) => {
            const held = requests.find((one) => one.requestId === lease.requestId && one.token === lease.token);
            return session && held && { session, requests: [{ ...held, dueAt: until }], rows: [] };
          });
        }
        if ((await store.readRequest(lease.requestId))?.token !== lease.token) lost.push(lease);
      }
      return lost;
    },
  };
}

/**
 * The store as a worker sees it that is there for one request. It stays out of the store's own queue, so it recovers
 * and unblocks no other request and fires no schedule, and a server may be working on the same store meanwhile.
 */
export function forOneRequest(store: Store, requestId: () => string | undefined): Store {
  return overriding(store, {
    listRequests: async (query) => (query.sessionId === undefined ? [] : store.listRequests(query)),
    dispatch: (worker) => new LeaseDispatcher(leasesOf(store, requestId), overriding(worker, { cronJobs: () => [] })),
  });
}
