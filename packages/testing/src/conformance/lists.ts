import assert from "node:assert/strict";
import { type RequestQuery, type SessionQuery, sessionScope } from "@millrace/server/internal";
import { append, type Cases, row } from "./bench.ts";

export const listCases: Cases = {
  async "sessions are listed by their last update, then by id, in pages"(bench) {
    const ages = { a: 3, b: 2, c: 2, d: 1 };
    for (const [name, updatedAt] of Object.entries(ages)) await bench.put(bench.session(name, { updatedAt }));
    await bench.put(bench.session("e", { updatedAt: 5, userId: bench.id("other") }));
    await bench.put(bench.session("f", { updatedAt: 4, flowKind: bench.id("other") }));
    const { userId, flowKind } = bench.session();
    const listed = async (query: Partial<SessionQuery>): Promise<string> =>
      (await bench.store.listSessions({ limit: 10, ...query })).map(({ sessionId }) => sessionId[0]).join("");
    assert.equal(await listed({ userId }), "facbd");
    assert.equal(await listed({ flowKind }), "eacbd");
    assert.equal(await listed({ userId, flowKind, limit: 2 }), "ac");
    assert.equal(await listed({ userId, before: { updatedAt: 2, sessionId: bench.id("c") } }), "bd");
    assert.equal(await listed({ userId, before: { updatedAt: 2, sessionId: "" } }), "d");
    await bench.put(bench.session("d", { updatedAt: 9 }));
    assert.equal(await listed({ userId, limit: 1 }), "d");
  },

  async "requests are listed newest first, by session, user and status, in pages"(bench) {
    const [session, other] = [bench.session(), bench.session("other")];
    const a = bench.request(session, "a", { first: 1, createdAt: 3, status: "suspended" });
    const b = bench.request(session, "b", { first: 2, createdAt: 1, status: "completed" });
    const c = bench.request(session, "c", { first: 3, createdAt: 2, status: "blocked" });
    const d = bench.request(other, "d", { first: 1, createdAt: 2, status: "suspended" });
    await bench.put(session, [a, b, c]);
    await bench.put(other, [d]);
    const { sessionId, userId } = session;
    const listed = async (query: Partial<RequestQuery>): Promise<string> =>
      (await bench.store.listRequests({ limit: 10, ...query })).map(({ requestId }) => requestId[0]).join("");
    assert.equal(await listed({ sessionId }), "cba");
    assert.equal(await listed({ sessionId, before: c, limit: 1 }), "b");
    assert.equal(await listed({ sessionId, statuses: ["suspended", "blocked"] }), "ca");
    assert.equal(await listed({ sessionId, statuses: ["completed"] }), "b");
    assert.equal(await listed({ sessionId, userId: bench.id("other") }), "");
    assert.equal(await listed({ userId }), "adcb");
    assert.equal(await listed({ userId, before: d }), "cb");
    assert.equal(await listed({ userId, statuses: ["suspended"] }), "ad");
  },

  async "deleting a session takes all that is its own, and nothing else"(bench) {
    const { store } = bench;
    const [{ session, request }, other] = [await bench.running("a"), await bench.running("b")];
    const scopes = [sessionScope(session.sessionId), sessionScope(other.session.sessionId), `user:${session.userId}`];
    const documents = scopes.map((scope) => ({ scope, name: "state", data: "1" }));
    await store.append([append(request, [row(request, 1)], documents)]);
    assert.equal(await store.deleteSession(session.sessionId), true);
    assert.equal(await store.deleteSession(session.sessionId), false);
    assert.equal(await store.readRequest(request.requestId), undefined);
    assert.deepEqual(await store.readDocuments(documents), [undefined, "1", "1"]);
    assert.deepEqual(await store.append([append(request, [row(request, 2)])]), [undefined]);
    assert.deepEqual(await store.readCursors([session.sessionId, other.session.sessionId]), [undefined, 0]);
    assert.equal((await bench.view(session.sessionId, { countUser: session.userId })).activeForUser, 1);
    await bench.put(session);
    assert.deepEqual(await store.readRows(session.sessionId, { after: 0 }), []);
  },

  async "pruning spares a session that is recent or unfinished"(bench) {
    const { session, request } = await bench.running();
    const prune = (finishedBefore: number): Promise<boolean> =>
      bench.store.deleteSession(session.sessionId, { finishedBefore });
    for (const status of ["queued", "running", "suspended", "blocked"] as const) {
      await bench.put(session, [{ ...request, status }]);
      assert.equal(await prune(session.updatedAt + 1), false, `A session with a ${status} request was pruned.`);
    }
    await bench.put(session, [{ ...request, status: "failed" }]);
    assert.equal(await prune(session.updatedAt), false);
    assert.equal(await prune(session.updatedAt + 1), true);
  },
};
