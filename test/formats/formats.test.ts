import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { postgresStore } from "@millrace/postgres";
import { sqliteStore } from "@millrace/server";
import { expect, onTestFinished, test } from "vitest";
import { tempFolder } from "../support/folders.ts";
import { startPostgres } from "../support/postgres.ts";
import { openShop, RECEIPT, TERMS } from "./shop.ts";

const dumps = readdirSync(import.meta.dirname).filter((name) => name.endsWith(".sql"));

/** Each gives a store on the dump, and a way to read its format's version. */
const restore = {
  async sqlite(dump: string) {
    const path = join(tempFolder(), "data.db");
    const database = new DatabaseSync(path);
    onTestFinished(() => database.close());
    database.exec(dump);
    const version = async () => database.prepare("PRAGMA user_version").get().user_version;
    return { store: sqliteStore({ path }), version };
  },
  async postgres(dump: string) {
    const { connectionString, query, stop } = await startPostgres({ own: true });
    onTestFinished(stop);
    await query(dump);
    const version = async () => (await query("SELECT version FROM millrace.format"))[0].version;
    return { store: postgresStore({ connectionString }), version };
  },
};

test.each([...new Set(["sqlite-1.sql", "postgres-1.sql", ...dumps])])("%s opens whole, and goes on", async (name) => {
  const [kind] = name.split("-");
  const { store, version } = await restore[kind](readFileSync(join(import.meta.dirname, name), "utf8"));
  const { runtime, say, model, ran } = openShop(store, [{ text: "It is paid back." }]);
  onTestFinished(() => runtime.close());
  const session = runtime.session("s1");
  expect(await (await say("How long?")).result()).toMatchObject({ status: "completed", output: "Twelve days." });

  const paused = await say("Refund it.");
  const { suspensions } = await paused.result();
  expect(suspensions).toMatchObject([{ prompt: "Why?" }]);
  await paused.resume(suspensions[0].id, "Broken.");
  expect(await paused.result()).toMatchObject({ status: "completed", output: "It is paid back." });
  expect(ran).toEqual([]);
  expect(JSON.stringify(model.calls[0].prompt)).toContain(TERMS);

  const items = await Array.fromAsync(session.items({ until: "now" }));
  expect(items.map((item) => item.sequenceNumber)).toEqual(items.map((_, index) => index + 1));
  expect(items.find((item) => item.type === "component").data).toEqual({ ...RECEIPT, answer: "Broken." });
  expect(items.filter((item) => item.type === "message").map((item) => item.text)).toEqual([
    "How long?",
    "Twelve days.",
    "Refund it.",
    "It is paid back.",
  ]);
  expect(await session.snapshot()).toMatchObject({ state: { refunds: 1 }, userState: { refunds: 1 } });
  expect(await session.resource("ledger").readFile("log.md")).toBe("A1;");
  expect(dumps, "Today's format needs a dump too: run record.ts.").toContain(`${kind}-${await version()}.sql`);
});
