import { type PostgresOptions, postgresStore } from "@millrace/postgres";
import { afterAll, vi } from "vitest";
import { startPostgres } from "../../../../test/support/postgres.ts";

/** A database for one file of tests. `place()` gives a function that opens one new schema, as often as it is called. */
export async function useDatabase(options?: { own: boolean }) {
  const postgres = await startPostgres(options);
  afterAll(() => postgres.stop());
  const place = () => {
    const schema = postgres.schema();
    const open = (more: Partial<PostgresOptions> = {}) =>
      postgresStore({ connectionString: postgres.connectionString, schema, ...more });
    return Object.assign(open, { schema });
  };
  return { postgres, place };
}

export const eventually = <Value>(check: () => Value | Promise<Value>) =>
  vi.waitFor(check, { timeout: 30_000, interval: 20 });
