import { readFileSync, writeFileSync } from "node:fs";
import { DatabaseSync } from "node:sqlite";
import { handler, sequencer } from "@millrace/core";
import { sqliteStore } from "@millrace/server";
import { expect, onTestFinished, test } from "vitest";
import { tempFolder } from "../../../../test/support/folders.ts";
import { endLeases, held } from "../durability/support/helpers.ts";
import { serve, tempDatabase, traced } from "../support/harness.ts";

const echo = handler({ name: "echo", execute: (input) => input });

function connect(path: string) {
  const database = new DatabaseSync(path, { timeout: 5000 });
  onTestFinished(() => void (database.isOpen && database.close()));
  return database;
}

function execute(path: string, sql: string) {
  const database = connect(path);
  database.exec(sql);
  database.close();
}

async function ours(path: string) {
  const { run, runtime } = serve(echo, { store: sqliteStore({ path }) });
  await run();
  await runtime.close();
}

test("a new file has our mark, the format's version and a write-ahead log", async () => {
  const path = tempDatabase();
  await ours(path);
  const found = connect(path)
    .prepare("SELECT * FROM pragma_user_version, pragma_application_id, pragma_journal_mode")
    .get();
  expect({ ...found }).toEqual({ user_version: 1, application_id: 0x4d696c6c, journal_mode: "wal" });
});

test.each([
  [
    "of a newer format",
    /format 99.*Upgrade/,
    (path: string) => ours(path).then(() => execute(path, "PRAGMA user_version = 99")),
  ],
  ["with another program's mark", /another program/, (path: string) => execute(path, "PRAGMA application_id = 7")],
  ["with another program's tables", /another program/, (path: string) => execute(path, "CREATE TABLE orders (id)")],
  ["that is no database", /not a database/, (path: string) => writeFileSync(path, "Dear diary. ".repeat(100))],
])("a file %s is refused and left as it is", async (_, message, prepare) => {
  const path = tempDatabase();
  await prepare(path);
  const before = readFileSync(path);
  const { start, runtime } = serve(echo, { store: sqliteStore({ path }) });
  await expect(start()).rejects.toMatchObject({
    code: "store_unavailable",
    message: expect.stringMatching(message),
    publicMessage: "The store is unavailable.",
  });
  expect(await runtime.health()).toEqual({ ok: false });
  expect(readFileSync(path).equals(before)).toBe(true);
});

test("a path that cannot hold a file is named", async () => {
  const path = tempFolder();
  await expect(serve(echo, { store: sqliteStore({ path }) }).start()).rejects.toThrow(path);
});

test("a short lock is waited out without blocking the thread", async () => {
  const path = tempDatabase();
  await ours(path);
  const other = connect(path);
  other.exec("BEGIN IMMEDIATE");
  setTimeout(() => other.exec("COMMIT"), 100);
  expect(
    (await serve(echo, { store: sqliteStore({ path, busyTimeoutMs: 30_000, synchronous: "full" }) }).run(1)).output,
  ).toBe(1);
});

test("a lasting lock gives a clear error, refuses new work, and loses nothing that was acknowledged", async () => {
  const [path, calls, work] = [tempDatabase(), [] as string[], held()];
  const store = sqliteStore({ path, busyTimeoutMs: 50 });
  const { start, runtime } = serve(
    sequencer({ name: "main" })
      .then(traced(calls, "first", String))
      .then(work.block),
    { store },
  );
  const request = await start();
  const { finish } = await work.entry(0);
  const other = connect(path);
  other.exec("BEGIN IMMEDIATE");
  const locked = { code: "store_unavailable", message: expect.stringMatching(/locked.*more than 50 ms/) };
  const waiting = expect(request.result()).rejects.toMatchObject(locked);
  finish("lost");
  await waiting;
  await expect(start()).rejects.toMatchObject(locked);
  expect((await runtime.listRequests()).requests).toMatchObject([{ status: "running" }]);
  other.exec("COMMIT");
  await endLeases(store);
  (await work.entry(1)).finish("kept");
  expect([(await request.result()).output, calls]).toEqual(["kept", ["first"]]);
});
