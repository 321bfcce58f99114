import assert from "node:assert/strict";
import type { RequestRecord, Worker } from "@millrace/server/internal";
import { append, type Bench, type Cases, eventually, row } from "./bench.ts";

/** Runs the body beside a worker that ends each due request, and notes when it was handed each. */
async function withWorker(
  bench: Bench,
  body: (delivered: Map<string, number>) => Promise<void>,
  before: () => void = () => {},
): Promise<void> {
  const delivered = new Map<string, number>();
  const worker: Worker = {
    flowKinds: () => [bench.id("flow")],
    cronJobs: () => [],
    capacity: () => 10,
    leases: () => [],
    lose() {},
    report() {},
    async work({ sessionId, requestId }) {
      before();
      await bench.store.change(sessionId, { requestId }, ({ session, requests }) => {
        const request = requests.find((one) => one.requestId === requestId);
        // A needless delivery is allowed, as long as the one that is needed follows.
        if (!session || request?.dueAt === undefined || request.dueAt > Date.now()) return undefined;
        delivered.set(requestId, Date.now());
        return {
          session,
          rows: [],
          requests: [{ ...request, status: "completed", token: request.token + 1, dueAt: undefined }],
        };
      });
    },
  };
  const dispatcher = bench.store.dispatch(worker);
  try {
    await body(delivered);
  } finally {
    await dispatcher.close();
  }
}

async function enqueue(bench: Bench, name: string, fields: Partial<RequestRecord> = {}): Promise<string> {
  const session = bench.session(name, fields.flowKind ? { flowKind: fields.flowKind } : {});
  const request = bench.request(session, name, { status: "queued", dueAt: Date.now(), ...fields });
  await bench.put(session, [request]);
  return request.requestId;
}

export const dispatchCases: Cases = {
  async "a worker gets the due requests of its flows, also those from before it began"(bench) {
    const foreign = await enqueue(bench, "foreign", { flowKind: bench.id("other") });
    const early = await enqueue(bench, "early");
    await withWorker(bench, async (delivered) => {
      const later = await enqueue(bench, "later", { status: "suspended", dueAt: Date.now() + 300 });
      await eventually("both requests to be delivered", () => delivered.has(early) && delivered.has(later));
      assert.ok(!delivered.has(foreign), "A worker was given a request of a flow that it does not have.");
    });
    await bench.store.deleteSession(bench.id("foreign"));
  },

  async "a delivery that fails is made again"(bench) {
    const requestId = await enqueue(bench, "r");
    let tries = 0;
    const failFirst = (): void => assert.ok(tries++ > 0, "The first delivery fails.");
    await withWorker(bench, (delivered) => eventually("a second delivery", () => delivered.has(requestId)), failFirst);
  },

  async "a listener hears of another runtime's writes"(bench) {
    const { session, request } = await bench.running();
    let heard = false;
    const stops = [
      bench.store.subscribe(() => {}),
      bench.store.subscribe((sessionId = session.sessionId) => {
        heard ||= sessionId === session.sessionId;
      }),
    ];
    try {
      // One notice may be lost, but not all.
      await eventually(
        "a notice",
        async () => (await bench.store.append([append(request, [row(request, 1)])])) && heard,
      );
    } finally {
      for (const stop of stops) stop();
    }
  },
};
