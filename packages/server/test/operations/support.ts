import { useDatabase } from "../../../postgres/test/support/database.ts";
import { stores } from "../support/harness.ts";

export { eventually } from "../../../postgres/test/support/database.ts";

/** The harness's stores and PostgreSQL, for `describe.each`. Call it once, at the top of a file. */
export async function everyStore() {
  const database = await useDatabase();
  return { ...database, stores: [...stores, { name: "PostgreSQL", place: database.place }] };
}
