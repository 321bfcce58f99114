import { copyFileSync, existsSync, readFileSync, statSync } from "node:fs";
import { backup, DatabaseSync } from "node:sqlite";
import { setImmediate as nextTurn } from "node:timers/promises";
import { handler, sequencer } from "@millrace/core";
import { sqliteStore } from "@millrace/server";
import { expect, test } from "vitest";
import { mayCheckpointAside } from "../../src/stores/sqlite/checkpointer.ts";
import { serve, tempDatabase } from "../support/harness.ts";

const PAGE = 4096;
const echo = handler({ name: "echo", execute: (input) => input });
const pagesInLog = (path: string) => statSync(`${path}-wal`).size / PAGE;

/** Each of its steps is a commit. */
function steps(count: number) {
  let chain = sequencer({ name: "main" });
  for (let step = 0; step < count; step++) chain = chain.then(echo);
  return chain;
}

/** Sessions that each have a running request, made in one turn of the event loop. */
async function running(store, count: number) {
  const requests = Array.from({ length: count }, (_, index) => ({
    ...{ sessionId: `s${index}`, requestId: `r${index}`, userId: "ann", flowKind: "test", status: "running" },
    ...{ token: 1, first: 1, createdAt: 1, updatedAt: 1 },
  }));
  await Promise.all(
    requests.map((request) =>
      store.change(request.sessionId, {}, () => ({ session: request, requests: [request], rows: [] })),
    ),
  );
  return requests;
}

test("sessions that change together, or stream together, share their pages", async () => {
  const path = tempDatabase();
  const store = sqliteStore({ path });
  const requests = await running(store, 200);
  expect(pagesInLog(path)).toBeLessThan(100);
  const appendToEach = (count: number) =>
    store.append(
      requests.map(({ sessionId, requestId, token }) => {
        const rows = Array(count).fill({ requestId, type: "text-delta", data: '{"text":"word"}' });
        return { sessionId, requestId, token, reads: [], build: () => ({ rows }) };
      }),
    );
  // Long enough that each log has about a page of the index to itself.
  await appendToEach(300);
  const before = pagesInLog(path);
  expect(await appendToEach(1)).toEqual(Array(200).fill(300));
  expect(pagesInLog(path) - before).toBeGreaterThan(0);
  expect(pagesInLog(path) - before).toBeLessThan(10);
  await store.close();
});

test("a busy store's commits reach the database file long before its log is full", async () => {
  const path = tempDatabase();
  const { run, runtime } = serve(steps(150), { store: sqliteStore({ path }) });
  await run("early words");
  await expect.poll(() => readFileSync(path).includes("early words"), { timeout: 10_000 }).toBe(true);
  expect(pagesInLog(path)).toBeLessThan(2000);
  await runtime.close();
  expect(existsSync(`${path}-wal`)).toBe(false);
});

test("a deletion leaves no bytes behind while a checkpoint is under way", async () => {
  const path = tempDatabase();
  const store = sqliteStore({ path });
  const { run, runtime } = serve(steps(100), { store });
  // Enough for the checkpoint to take a while, and too little for SQLite to make one itself.
  const [{ sessionId, requestId, token }] = await running(store, 1);
  const rows = Array(20).fill({ requestId, type: "status", data: JSON.stringify("x".repeat(1_000_000)) });
  await store.append([{ sessionId, requestId, token, reads: [], build: () => ({ rows }) }]);
  const { size } = statSync(path);
  await run("private words");
  for (const end = Date.now() + 10_000; statSync(path).size === size && Date.now() < end; ) await nextTurn();
  expect(statSync(path).size).toBeGreaterThan(size);
  await runtime.session("s1").delete();
  for (const file of [path, `${path}-wal`]) expect(readFileSync(file).includes("private words")).toBe(false);
});

test.each(["under an open store", "by copying the file"])(
  "a backup that is restored %s mixes up no rows",
  async (how) => {
    const [path, saved] = [tempDatabase(), tempDatabase()];
    const [first, second] = [sqliteStore({ path }), sqliteStore({ path })];
    const [ann, bob] = await running(first, 2);
    const add = (store, { sessionId, requestId, token }) => {
      const rows = Array(3).fill({ requestId, type: "status", data: "{}" });
      return store.append([{ sessionId, requestId, token, reads: [], build: () => ({ rows }) }]);
    };
    await first.close();
    copyFileSync(path, saved);
    await add(first, bob);
    if (how === "under an open store") {
      using source = new DatabaseSync(saved);
      await backup(source, path);
    } else {
      await first.close();
      copyFileSync(saved, path);
    }
    await add(second, ann);
    expect(await first.readCursors([ann.sessionId, bob.sessionId])).toEqual([3, 0]);
    expect(await first.readRows(bob.sessionId, { after: 0 })).toEqual([]);
    expect(await add(first, ann)).toEqual([3]);
    await Promise.all([first.close(), second.close()]);
  },
);

test.each(["this", "another"])(
  "a token that has passed is refused once %s store takes it or deletes it",
  async (which) => {
    const path = tempDatabase();
    const store = sqliteStore({ path });
    const other = which === "this" ? store : sqliteStore({ path });
    const requests = await running(store, 3);
    const appends = requests.map(({ sessionId, requestId, token }) => {
      const rows = [{ requestId, type: "status", data: "{}" }];
      return { sessionId, requestId, token, reads: [], build: () => ({ rows }) };
    });
    expect(await store.append(appends)).toEqual([0, 0, 0]);
    await other.change("s0", {}, ({ session }) => ({ session, requests: [{ ...requests[0], token: 2 }], rows: [] }));
    expect(await store.append(appends)).toEqual([undefined, 1, 1]);
    await other.deleteSession("s1");
    expect(await store.append(appends)).toEqual([undefined, undefined, 2]);
    await Promise.all([store.close(), other.close()]);
  },
);

test("a store that closes leaves the next one no long run of rows to read", async () => {
  const path = tempDatabase();
  const { run, runtime } = serve(steps(200), { store: sqliteStore({ path }) });
  await run();
  await runtime.close();
  using database = new DatabaseSync(path);
  const count = (table: string) => database.prepare(`SELECT count(*) AS rows FROM ${table}`).get().rows;
  expect(count("items")).toBeGreaterThan(400);
  expect(count("positions")).toBe(count("items"));
});

test("closing waits for the changes that were given, and leaves the file closed", async () => {
  const path = tempDatabase();
  const store = sqliteStore({ path });
  await Promise.all([running(store, 3), store.close()]);
  expect([existsSync(path), existsSync(`${path}-wal`)]).toEqual([true, false]);
});

test("only a SQLite that is safe for it makes checkpoints on a thread", () => {
  const versions = ["", "3.9.9", "3.50.4", "3.51.2", "3.51.3", "3.51.10", "3.100.0"];
  expect(versions.filter(mayCheckpointAside)).toEqual(["3.51.3", "3.51.10", "3.100.0"]);
});
