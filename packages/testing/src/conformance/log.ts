import assert from "node:assert/strict";
import type { Append, RequestRecord, RowQuery } from "@millrace/server/internal";
import { append, type Cases, ODD_TEXTS, plain, row } from "./bench.ts";

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

export const logCases: Cases = {
  async "what does not exist reads as nothing"(bench) {
    const { store } = bench;
    const id = bench.id("none");
    assert.equal(await store.readSession(id), undefined);
    assert.equal(await store.readRequest(id), undefined);
    assert.deepEqual(await store.readRows(id, { after: 0 }), []);
    assert.deepEqual(await store.readCursors([id]), [undefined]);
    assert.deepEqual(await store.readCursors([]), []);
    assert.deepEqual(await store.readDocuments([{ scope: id, name: "a" }]), [undefined]);
    assert.deepEqual(await store.readDocuments([]), []);
    assert.deepEqual(plain(await bench.view(id)), { cursor: 0, requests: [], activeForUser: 0 });
    assert.equal(await store.readSession(id), undefined, "A change that returns nothing must not create the session.");
  },

  async "records come back as they were given, and can be replaced"(bench) {
    const forkedFrom = { sessionId: "other", cursor: 3 };
    const session = bench.session("s", { projectId: "p", title: ODD_TEXTS.join(), forkedFrom, updatedAt: Date.now() });
    const waits = [{ id: "w", kind: "timer", sequenceNumber: 2, expiresAt: 4e12 } as const];
    const bare = bench.request(session, "r", { status: "suspended" });
    const full = { ...bare, waits, dueAt: 4e12, ticket: "t", stopping: "why", fingerprint: "f", parallel: true };
    await bench.put(session, [full]);
    assert.deepEqual(plain(await bench.store.readSession(session.sessionId)), { session, cursor: 0, documents: [] });
    assert.deepEqual(plain(await bench.store.readRequest(full.requestId)), full);
    const next = { ...bare, status: "completed", token: 2 } as const;
    await bench.put({ ...session, title: "New" }, [next]);
    assert.deepEqual(plain(await bench.store.readRequest(full.requestId)), next);
    assert.equal((await bench.store.readSession(session.sessionId))?.session.title, "New");
  },

  async "rows are numbered from 1 in each session, across changes and appends"(bench) {
    const [{ session, request }, other] = [await bench.running("a"), await bench.running("b")];
    await bench.put(session, [], [row(request, 1)]);
    const group = [append(request, [row(request, 2), row(request, 3)]), append(other.request, [row(other.request, 1)])];
    assert.deepEqual(await bench.store.append(group), [1, 0]);
    assert.deepEqual(await bench.store.append([append(request, [])]), [3]);
    await bench.put(session, [], [row(request, 4)]);
    const expected = [1, 2, 3, 4].map((sequenceNumber) => ({ sequenceNumber, ...row(request, sequenceNumber) }));
    assert.deepEqual(plain(await bench.store.readRows(session.sessionId, { after: 0 })), expected);
    const sessionIds = [other.session.sessionId, bench.id("none"), session.sessionId];
    assert.deepEqual(await bench.store.readCursors(sessionIds), [1, undefined, 4]);
  },

  async "two requests of one session can share a group"(bench) {
    const { session, request } = await bench.running();
    const second = bench.request(session, "second", { first: 2 });
    await bench.put(session, [second]);
    const group = [append(request, [row(request, 1), row(request, 2)]), append(second, [row(second, 3)])];
    assert.deepEqual(await bench.store.append(group), [0, 2]);
  },

  async "concurrent writers leave no gap, and each keeps its rows together"(bench) {
    const { session, request } = await bench.running();
    await Promise.all(
      range(20).map((index) => {
        const rows = [row(request, index), row(request, index)];
        return index % 2 ? bench.store.append([append(request, rows)]) : bench.put(session, [], rows);
      }),
    );
    const rows = await bench.store.readRows(session.sessionId, { after: 0 });
    assert.deepEqual(
      rows.map(({ sequenceNumber }) => sequenceNumber - 1),
      range(40),
    );
    for (const pair of range(20)) assert.equal(rows[2 * pair]?.data, rows[2 * pair + 1]?.data);
  },

  async "rows are selected by range, request, type and limit"(bench) {
    const { session, request } = await bench.running();
    const second = bench.request(session, "second", { first: 2 });
    const types = ["status", "message", "state"] as const;
    await bench.put(
      session,
      [second],
      range(6).map((index) => row(index % 2 ? second : request, index, types[index % 3])),
    );
    const numbers = async (query: RowQuery): Promise<number[]> =>
      (await bench.store.readRows(session.sessionId, query)).map(({ sequenceNumber }) => sequenceNumber);
    assert.deepEqual(await numbers({ after: 2, through: 4 }), [3, 4]);
    assert.deepEqual(await numbers({ after: 4, through: Number.MAX_SAFE_INTEGER }), [5, 6]);
    assert.deepEqual(await numbers({ after: Number.MAX_SAFE_INTEGER }), []);
    assert.deepEqual(await numbers({ after: 0, requestId: second.requestId }), [2, 4, 6]);
    assert.deepEqual(await numbers({ after: 0, types: ["message"] }), [2, 5]);
    assert.deepEqual(await numbers({ after: 0, types: ["message", "state"], limit: 3 }), [2, 3, 5]);
  },

  async "an append with an old token is refused, and the rest of its group is committed"(bench) {
    const [{ session, request }, other] = [await bench.running("a"), await bench.running("b")];
    await bench.put(session, [{ ...request, token: 2 }]);
    const refused = (stale: RequestRecord): Append => ({
      ...append(stale, []),
      build: () => assert.fail("A refused append was built."),
    });
    const unknown = bench.request(bench.session("none"), "none");
    const group = [refused(request), append(other.request, [row(other.request, 1)]), refused(unknown)];
    assert.deepEqual(await bench.store.append(group), [undefined, 0, undefined]);
    assert.deepEqual(await bench.store.readCursors([session.sessionId, other.session.sessionId]), [0, 1]);
  },

  async "no append lands after the change that took its token"(bench) {
    const { session, request } = await bench.running();
    const write = (): Promise<unknown> => bench.store.append([append(request, [row(request, "late")])]);
    const before = range(5).map(write);
    const fence = bench.put(session, [{ ...request, token: 2 }], [row(request, "fence")]);
    await Promise.all([...before, fence, ...range(5).map(write)]);
    assert.equal((await bench.store.readRows(session.sessionId, { after: 0 })).at(-1)?.data, '"fence"');
  },

  async "what a callback throws takes its transaction back, and is thrown on"(bench) {
    const [{ session, request }, other] = [await bench.running("a"), await bench.running("b")];
    const error = new Error("From the callback.");
    const fail = (): never => {
      throw error;
    };
    const key = { scope: bench.id("scope"), name: "a" };
    const group = [
      append(request, [row(request, 1)], [{ ...key, data: "1" }]),
      { ...append(other.request, []), build: fail },
    ];
    await assert.rejects(bench.store.append(group), (thrown) => thrown === error);
    await assert.rejects(bench.store.change(session.sessionId, {}, fail), (thrown) => thrown === error);
    assert.deepEqual(await bench.store.readDocuments([key]), [undefined]);
    assert.deepEqual(await bench.store.append([append(request, [row(request, 1)])]), [0]);
  },

  async "changes of one session take turns, even before it exists"(bench) {
    const session = bench.session();
    const count = (): Promise<void> =>
      bench.store.change(session.sessionId, {}, (view) => ({
        session: { ...session, title: `${view.session?.title ?? ""}x` },
        requests: [],
        rows: [],
      }));
    await Promise.all(range(12).map(count));
    assert.equal((await bench.store.readSession(session.sessionId))?.session.title, "x".repeat(12));
  },

  async "a view has copies of the active requests and of those asked for, oldest first"(bench) {
    const session = bench.session();
    const statuses = ["completed", "suspended", "running", "blocked", "queued", "failed"] as const;
    const requests = statuses.map((status, index) => bench.request(session, status, { status, first: index + 1 }));
    await bench.put(session, requests.toReversed());
    const elsewhere = await bench.running("other");
    const seen = async (query: Parameters<typeof bench.view>[1]): Promise<string> =>
      (await bench.view(session.sessionId, query)).requests.map(({ status }) => status).join();
    assert.equal(await seen({}), "running,queued");
    assert.equal(await seen({ paused: true }), "suspended,running,blocked,queued");
    assert.equal(await seen({ requestId: bench.id("completed") }), "completed,running,queued");
    assert.equal(await seen({ requestId: bench.id("running") }), "running,queued");
    assert.equal(await seen({ requestId: elsewhere.request.requestId }), "running,queued");
    assert.equal((await bench.view(bench.id("new"), { countUser: session.userId })).activeForUser, 3);
    (await bench.view(session.sessionId)).requests[0]?.waits.push({ id: "w", kind: "question", sequenceNumber: 1 });
    assert.deepEqual((await bench.store.readRequest(bench.id("running")))?.waits, []);
  },

  async "a request's id cannot move to another session"(bench) {
    const { request } = await bench.running();
    const other = bench.session("other");
    await assert.rejects(bench.put(other, [{ ...request, sessionId: other.sessionId }]), {
      code: "idempotency_conflict",
    });
    assert.equal(await bench.store.readSession(other.sessionId), undefined);
    assert.deepEqual(plain(await bench.store.readRequest(request.requestId)), request);
  },

  async "changes that are made together succeed or fail each by itself"(bench) {
    const { request } = await bench.running();
    const error = new Error("From the callback.");
    const create = (name: string, requestId = bench.id(`${name}-r`)): Promise<void> => {
      const session = bench.session(name);
      const own = bench.request(session, name, { requestId });
      return bench.put(session, [own], [row(own, name)]);
    };
    const fail = (): Promise<void> =>
      bench.store.change(bench.id("thrown"), {}, () => {
        throw error;
      });
    const names = range(30).map((index) => `s${index}`);
    const made = names.slice(0, 20).map((name) => create(name));
    const refused = [
      assert.rejects(fail(), (thrown) => thrown === error),
      assert.rejects(create("taken", request.requestId), { code: "idempotency_conflict" }),
    ];
    const rivals = Promise.allSettled(["one", "two"].map((name) => create(name, bench.id("contested"))));
    await Promise.all([...made, ...refused, ...names.slice(20).map((name) => create(name))]);
    assert.deepEqual((await rivals).map(({ status }) => status).sort(), ["fulfilled", "rejected"]);
    const cursorsOf = (given: string[]): Promise<unknown[]> =>
      bench.store.readCursors(given.map((name) => bench.id(name)));
    assert.deepEqual(await cursorsOf([...names, "taken"]), [...names.map(() => 1), undefined]);
    assert.deepEqual((await cursorsOf(["one", "two"])).sort(), [1, undefined]);
  },

  async "a store that was closed opens again"(bench) {
    const { request } = await bench.running();
    await bench.store.close();
    assert.deepEqual(await bench.store.append([append(request, [row(request, 1)])]), [0]);
  },
};
