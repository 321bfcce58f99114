// Dumps what today's code stores. Run it once for each new version of a format, and keep the earlier dumps:
//   node --conditions=millrace-source test/formats/record.ts
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { postgresStore } from "@millrace/postgres";
import { type Store, sqliteStore } from "@millrace/server";
import { migrate } from "../../packages/postgres/src/schema.ts";
import { startPostgres } from "../support/postgres.ts";
import { openShop } from "./shop.ts";

/** One finished turn, and one that is paused inside a tool. */
async function fill(store: Store) {
  const { runtime, say } = openShop(store, [
    { toolCalls: [{ name: "terms", input: {} }] },
    { text: "Twelve days." },
    { toolCalls: [{ name: "refund", input: { order: "A1" } }] },
  ]);
  await (await say("How long?")).result();
  // On SQLite, a deletion indexes the rows so far, so that the dump has some of both kinds.
  await (await runtime.createSession({ flowKind: "shop", userId: "ann" })).delete();
  await (await say("Refund it.")).result();
  await runtime.close();
}

const literal = (value: unknown) => (typeof value === "string" ? `'${value.replaceAll("'", "''")}'` : `${value}`);
const inserts = (table: string, rows: object[]) =>
  rows.map((row) => `INSERT INTO ${table} VALUES (${Object.values(row).map(literal).join(", ")})`);

function keep(name: string, statements: string[]) {
  const file = new URL(name, import.meta.url);
  if (!existsSync(file)) writeFileSync(file, statements.map((sql) => `${sql.trim().replace(/;$/, "")};\n`).join(""));
}

async function recordSqlite(path: string) {
  await fill(sqliteStore({ path }));
  using database = new DatabaseSync(path);
  const all = (sql: string) => database.prepare(sql).all();
  const objects = all("SELECT type, name, sql FROM sqlite_schema WHERE sql IS NOT NULL");
  const tables = objects.filter(({ type }) => type === "table");
  const [{ user_version, application_id }] = all("SELECT * FROM pragma_user_version, pragma_application_id");
  keep(`sqlite-${user_version}.sql`, [
    `PRAGMA user_version = ${user_version}; PRAGMA application_id = ${application_id}`,
    ...objects.map(({ sql }) => sql),
    ...tables.flatMap(({ name }) => inserts(name, all(`SELECT * FROM ${name}`))),
  ]);
}

/** Without pg-boss's tables, which it makes and migrates itself. */
async function recordPostgres({ connectionString, query }) {
  const statements: string[] = [];
  const note = (sql: string, values: unknown[]) => {
    if (/^\s*(CREATE|ALTER|UPDATE)/.test(sql)) statements.push(sql.replace("; COMMIT", ""));
    return query(sql, values);
  };
  await migrate(note, "millrace", "SELECT");
  await fill(postgresStore({ connectionString }));
  for (const table of ["sessions", "requests", "items", "documents"]) {
    statements.push(...inserts(`millrace.${table}`, await query(`SELECT * FROM millrace.${table}`)));
  }
  statements.push("SELECT setval('millrace.documents_written_seq', max(written)) FROM millrace.documents");
  const [{ version }] = await query("SELECT version FROM millrace.format");
  keep(`postgres-${version}.sql`, statements);
}

const folder = mkdtempSync(join(tmpdir(), "millrace-format-"));
const postgres = await startPostgres({ own: true });
try {
  await recordSqlite(join(folder, "data.db"));
  await recordPostgres(postgres);
} finally {
  await postgres.stop();
  rmSync(folder, { recursive: true });
}
