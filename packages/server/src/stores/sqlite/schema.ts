import type { DatabaseSync } from "node:sqlite";
import { MillraceError } from "@millrace/core";

/** "Mill" in ASCII. It tells our file from another program's. */
const APPLICATION_ID = 0x4d696c6c;

/** Spelled alike in the indexes and the queries, or SQLite would not use the partial indexes. */
export const IS_ACTIVE = "status IN ('queued', 'running')";
export const IS_UNFINISHED = "status IN ('queued', 'running', 'suspended', 'blocked')";

/** Entry n takes the format from version n to n + 1. A released entry never changes; test/formats has dumps. */
const MIGRATIONS: readonly string[] = [
  `CREATE TABLE sessions (
     key INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, user_id TEXT NOT NULL, flow_kind TEXT NOT NULL,
     updated_at INTEGER NOT NULL, data TEXT NOT NULL
   ) STRICT;
   CREATE INDEX sessions_by_user ON sessions (user_id, updated_at, id);
   CREATE INDEX sessions_by_age ON sessions (updated_at, id);

   CREATE TABLE requests (
     id TEXT PRIMARY KEY, session INTEGER NOT NULL, user_id TEXT NOT NULL, flow_kind TEXT NOT NULL,
     status TEXT NOT NULL, first INTEGER NOT NULL, created_at INTEGER NOT NULL,
     token INTEGER NOT NULL, due_at INTEGER, data TEXT NOT NULL
   ) STRICT;
   CREATE INDEX requests_by_session ON requests (session, first);
   CREATE INDEX requests_by_user ON requests (user_id, created_at, id);
   CREATE INDEX requests_by_status ON requests (status, created_at, id);
   CREATE INDEX requests_unfinished ON requests (session, status) WHERE ${IS_UNFINISHED};
   CREATE INDEX requests_active ON requests (user_id) WHERE ${IS_ACTIVE};
   CREATE INDEX requests_due ON requests (due_at) WHERE due_at IS NOT NULL;

   -- Rows lie in the order of their arrival. Those with ids up to "through" are in "positions"; see ItemTable.
   CREATE TABLE items (
     id INTEGER PRIMARY KEY, session INTEGER NOT NULL, sequence INTEGER NOT NULL, request_id TEXT NOT NULL,
     type TEXT NOT NULL, data TEXT NOT NULL
   ) STRICT;
   CREATE TABLE positions (
     session INTEGER NOT NULL, sequence INTEGER NOT NULL, item INTEGER NOT NULL, PRIMARY KEY (session, sequence)
   ) STRICT, WITHOUT ROWID;
   CREATE TABLE indexed (generation INTEGER NOT NULL, through INTEGER NOT NULL) STRICT;
   INSERT INTO indexed VALUES (random() >> 16, 0);

   -- A write replaces the row, so "written" orders documents by their last write.
   CREATE TABLE documents (
     written INTEGER PRIMARY KEY, scope TEXT NOT NULL, name TEXT NOT NULL, data TEXT NOT NULL, UNIQUE (scope, name)
   ) STRICT;`,
];

/** One statement, so that it cannot see half of another process's first migration. */
const IDENTITY = `SELECT user_version, application_id, (SELECT count(*) FROM sqlite_schema) AS objects
  FROM pragma_user_version, pragma_application_id`;

function refusal(message: string): MillraceError {
  return new MillraceError("store_unavailable", message, { publicMessage: "The store is unavailable." });
}

/** The format's version. Refuses a file that this release must not write to. */
export function readVersion(database: DatabaseSync, path: string): number {
  const { user_version: version, application_id: owner, objects } = database.prepare(IDENTITY).get() ?? {};
  if (owner !== APPLICATION_ID && (owner || version || objects)) {
    throw refusal(`${path} is another program's database. Give the store a file of its own.`);
  }
  if (Number(version) <= MIGRATIONS.length) return Number(version);
  throw refusal(
    `${path} has format ${version}, and this release reads up to ${MIGRATIONS.length}. Upgrade @millrace/server.`,
  );
}

export function migrate(database: DatabaseSync, path: string): void {
  if (readVersion(database, path) === MIGRATIONS.length) return;
  database.exec("BEGIN IMMEDIATE");
  // Read again under the lock: another process may have been first.
  for (const migration of MIGRATIONS.slice(readVersion(database, path))) database.exec(migration);
  database.exec(`PRAGMA user_version = ${MIGRATIONS.length}; PRAGMA application_id = ${APPLICATION_ID}; COMMIT`);
}
