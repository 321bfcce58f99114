import { refusal } from "./errors.ts";
import { lockKey } from "./locks.ts";
import type { Query } from "./pools.ts";

/** Spelled alike in the indexes and the queries, so that the partial indexes are used. */
export const IS_ACTIVE = "status IN ('queued', 'running')";
export const IS_UNFINISHED = "status IN ('queued', 'running', 'suspended', 'blocked')";

/** Compared by bytes, as in the other stores, whatever the database's locale. */
const ID = `text COLLATE "C" NOT NULL`;

/**
 * Entry n takes the format from version n to n + 1. A released entry never changes; test/formats has dumps.
 * JSON is kept as text, since jsonb refuses \u0000 and reorders keys.
 */
const MIGRATIONS: readonly ((schema: string) => string)[] = [
  (schema) => `
    CREATE TABLE ${schema}.format (version integer NOT NULL);
    INSERT INTO ${schema}.format VALUES (0);

    -- Each append moves "cursor". It has no index and the pages have room, so that the row is rewritten in place.
    CREATE TABLE ${schema}.sessions (
      id ${ID} PRIMARY KEY, user_id ${ID}, flow_kind ${ID}, updated_at bigint NOT NULL, cursor bigint NOT NULL,
      data text NOT NULL
    ) WITH (fillfactor = 80);
    CREATE INDEX sessions_by_user ON ${schema}.sessions (user_id, updated_at, id);
    CREATE INDEX sessions_by_age ON ${schema}.sessions (updated_at, id);

    -- "job" is the pg-boss job that will deliver the request, or under which it runs.
    CREATE TABLE ${schema}.requests (
      id ${ID} PRIMARY KEY, session_id ${ID}, user_id ${ID}, status text NOT NULL, first bigint NOT NULL,
      created_at bigint NOT NULL, token bigint NOT NULL, job uuid, data text NOT NULL
    );
    CREATE INDEX requests_by_session ON ${schema}.requests (session_id, first);
    CREATE INDEX requests_by_user ON ${schema}.requests (user_id, created_at, id);
    CREATE INDEX requests_by_status ON ${schema}.requests (status, created_at, id);
    CREATE INDEX requests_unfinished ON ${schema}.requests (session_id, status) WHERE ${IS_UNFINISHED};
    CREATE INDEX requests_active ON ${schema}.requests (user_id) WHERE ${IS_ACTIVE};

    CREATE TABLE ${schema}.items (
      sequence bigint NOT NULL, session_id ${ID}, request_id ${ID}, type text NOT NULL, data text NOT NULL,
      PRIMARY KEY (session_id, sequence)
    );

    -- "slot" is the name, shortened where an index could not hold it. "written" orders documents by their last write.
    CREATE TABLE ${schema}.documents (
      written bigserial, scope ${ID}, slot ${ID}, name ${ID}, data text NOT NULL, PRIMARY KEY (scope, slot)
    );

    CREATE TABLE ${schema}.receipts (id uuid PRIMARY KEY, at timestamptz NOT NULL DEFAULT now());`,
];

/** Refuses a format that this release must not write to. */
async function readVersion(query: Query, schema: string): Promise<number> {
  const tables = await query("SELECT FROM pg_tables WHERE schemaname = $1 AND tablename = 'format'", [schema]);
  if (tables.length === 0) return 0;
  const [{ version = 0 } = {}] = await query<{ version?: number }>(`SELECT version FROM "${schema}".format`);
  if (version <= MIGRATIONS.length) return version;
  throw refusal(
    `The schema "${schema}" has format ${version}, and this release reads up to ${MIGRATIONS.length}. Upgrade @millrace/postgres.`,
  );
}

/** `begin` opens a transaction. A schema that is up to date takes no lock, and no right to create anything. */
export async function migrate(query: Query, schema: string, begin: string): Promise<void> {
  if ((await readVersion(query, schema)) === MIGRATIONS.length) return;
  const [database] = await query<{ encoding: string }>("SELECT current_setting('server_encoding') AS encoding");
  if (database?.encoding !== "UTF8" && database?.encoding !== "SQL_ASCII") {
    throw refusal(`The database's encoding is ${database?.encoding}. Create one with ENCODING 'UTF8'.`);
  }
  await query(begin);
  await query("SELECT pg_advisory_xact_lock($1)", [lockKey(schema, "migration")]);
  // Read again under the lock: another instance may have been first.
  const version = await readVersion(query, schema);
  const schemas = await query("SELECT FROM pg_namespace WHERE nspname = $1", [schema]);
  if (schemas.length === 0) await query(`CREATE SCHEMA "${schema}"`);
  for (const migration of MIGRATIONS.slice(version)) await query(migration(`"${schema}"`));
  await query(`UPDATE "${schema}".format SET version = ${MIGRATIONS.length}; COMMIT`);
}
