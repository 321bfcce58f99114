import { assertDuration, invalidDefinition } from "@millrace/core/internal";

/** The options of `postgresStore`. */
export interface PostgresOptions {
  /** Such as `postgres://user:password@host/database?sslmode=verify-full`. `undefined` throws, so pass a variable as it is. */
  connectionString: string | undefined;
  /** Holds the store's tables and pg-boss's, and is made if it is missing. Default `"millrace"`. */
  schema?: string;
  /** The most connections that it opens, besides one for `LISTEN`. At least 2. Default 10. */
  maxConnections?: number;
  /**
   * Behind a transaction pooler, where `LISTEN` does not work: a direct connection string for it, or `false` to only
   * poll. By default it uses `connectionString`, and polls for as long as it hears nothing.
   */
  listen?: string | false;
  /**
   * How long a call waits for a database that has gone away before it fails with `store_unavailable`. The results of
   * steps wait four times as long. Default 15,000.
   */
  outageMs?: number;
}

export interface Settings extends Required<PostgresOptions> {
  connectionString: string;
}

const HOUR_MS = 3_600_000;

function assertConnectionString(value: unknown, name: string): asserts value is string {
  if (typeof value === "string" && /^(postgres(ql)?:\/\/|socket:|\/)/.test(value)) return;
  // The value is not quoted, since it may hold a password.
  const problem = value ? "is not a PostgreSQL URL" : "is missing";
  throw invalidDefinition(`${name} of postgresStore ${problem}. Give one like postgres://user:password@host/database.`);
}

export function resolveOptions(options: PostgresOptions | undefined): Settings {
  const { connectionString, schema = "millrace", maxConnections = 10, outageMs = 15_000, listen } = options ?? {};
  assertConnectionString(connectionString, "connectionString");
  if (listen !== undefined && listen !== false) assertConnectionString(listen, "listen");
  if (typeof schema !== "string" || !/^(?!pg_)[a-z_][a-z\d_]{0,49}$/.test(schema)) {
    throw invalidDefinition(
      `schema of postgresStore is "${schema}". Use up to 50 lower-case letters, digits and "_", not starting with a digit or "pg_".`,
    );
  }
  if (!Number.isInteger(maxConnections) || maxConnections < 2) {
    throw invalidDefinition(`maxConnections of postgresStore is ${maxConnections}. Give a whole number of at least 2.`);
  }
  assertDuration(outageMs, "outageMs of postgresStore", HOUR_MS);
  return { connectionString, schema, maxConnections, outageMs, listen: listen ?? connectionString };
}
