import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { lockKey, TAKE_LOCKS } from "../src/locks.ts";
import { eventually, useDatabase } from "./support/database.ts";
import { startProxy } from "./support/proxy.ts";

const { postgres, place } = await useDatabase();
const names = Array.from({ length: 30 }, (_, index) => `s${index}`);

async function connect() {
  const client = new pg.Client({ connectionString: postgres.connectionString });
  await client.connect();
  onTestFinished(() => client.end());
  return client;
}

/** With one connection for calls, so that calls made together have to wait for it. */
function narrowStore(options = {}) {
  const open = place();
  const store = open({ maxConnections: 2, ...options });
  onTestFinished(() => store.close());
  const put = (sessionId: string, fields = {}) => {
    const session = { sessionId, userId: "ann", flowKind: "test", createdAt: 1, updatedAt: 1 };
    const request = { ...session, requestId: `r-${sessionId}`, status: "completed", token: 1, first: 1, ...fields };
    const rows = [{ requestId: request.requestId, type: "status", data: `"${sessionId}"` }];
    return store.change(sessionId, {}, () => ({ session, requests: [request], rows }));
  };
  return { store, put, schema: open.schema };
}

test.each(["lost", "unanswered"] as const)("changes share a transaction, once, when its commit is %s", async (fate) => {
  const proxy = await startProxy(postgres.connectionString);
  const { store, put, schema } = narrowStore({ connectionString: proxy.connectionString });
  proxy.fates.push(fate);
  await Promise.all(names.map((name) => put(name)));
  expect(proxy.fates).toEqual([]);
  expect(await store.readCursors(names)).toEqual(names.map(() => 1));
  expect(await postgres.query(`SELECT DISTINCT xmin::text FROM ${schema}.items`)).toHaveLength(1);
});

test.each(["row", "id"])("a session whose %s is locked holds up no other", async (lock) => {
  const { store, put, schema } = narrowStore();
  await put("s7");
  const other = await connect();
  await other.query("BEGIN");
  if (lock === "row") await other.query(`SELECT FROM ${schema}.sessions FOR UPDATE`);
  else await other.query(TAKE_LOCKS, [[lockKey(schema, "session", "s7")]]);
  const done: string[] = [];
  const all = Promise.all(names.map((name) => put(name).then(() => done.push(name))));
  await eventually(() => expect(done).toEqual(names.filter((name) => name !== "s7")));
  await other.query("COMMIT");
  await all;
  expect(await store.readCursors(names)).toEqual(names.map((name) => (name === "s7" ? 2 : 1)));
});

test("a store stays closed although changes were waiting out an outage together", async () => {
  const proxy = await startProxy(postgres.connectionString);
  const { store, put } = narrowStore({ connectionString: proxy.connectionString });
  await put("first");
  proxy.down = true;
  proxy.cut();
  const all = Promise.all(names.map((name) => put(name)));
  await sleep(1000);
  proxy.down = false;
  await all;
  await store.close();
  // Longer than any of them waits before it tries again.
  await sleep(1000);
  expect(proxy.connections()).toBe(0);
});

test("a read that fails takes none of those beside it along", async () => {
  const { store, put } = narrowStore();
  await Promise.all(names.map((name) => put(name)));
  const reads = names.map((name, index) => store.readRows(name, { after: index === 7 ? 0.5 : 0 }));
  const outcomes = await Promise.all(reads.map((read) => read.then(([row]) => row.data).catch((error) => error.code)));
  expect(outcomes).toEqual(names.map((name, index) => (index === 7 ? "store_unavailable" : `"${name}"`)));
});

test("a group locks its jobs in the order of their ids, as heartbeats do", async () => {
  const { put, schema } = narrowStore();
  await Promise.all(names.map((name) => put(name, { status: "queued", dueAt: 1 })));
  // The planner then reads the table in the order of its rows.
  await postgres.query(`ANALYZE ${schema}.job`);
  const other = await connect();
  const ids = (await other.query(`SELECT id FROM ${schema}.job ORDER BY id`)).rows.map(({ id }) => id);
  expect(ids).toHaveLength(names.length);
  await other.query(`BEGIN; SELECT FROM ${schema}.job WHERE id = '${ids[20]}' FOR UPDATE`);

  const ending = Promise.all(names.map((name) => put(name)));
  const blocked = "SELECT FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid))";
  await eventually(async () => expect((await other.query(blocked)).rowCount).toBe(1));
  const free = await other.query(`SELECT id FROM ${schema}.job ORDER BY id FOR UPDATE SKIP LOCKED`);
  await other.query("COMMIT");
  await ending;
  expect(free.rows.map(({ id }) => id)).toEqual(ids.slice(20));
  expect(await postgres.query(`SELECT FROM ${schema}.job`)).toEqual([]);
});
