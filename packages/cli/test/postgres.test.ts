import { postgresStore } from "@millrace/postgres";
import { expect, onTestFinished, test } from "vitest";
import { startPostgres } from "../../../test/support/postgres.ts";
import { demo } from "./support/project.ts";

test("on PostgreSQL, run keeps its request beside a worker, and hands it over on SIGTERM", {
  timeout: 180_000,
}, async () => {
  const postgres = await startPostgres();
  const options = { connectionString: postgres.connectionString, schema: postgres.schema() };
  const store = postgresStore(options);
  onTestFinished(() => store.close().then(() => postgres.stop()));
  const app = demo();
  app.write(
    "pg.ts",
    `import { postgresStore } from "@millrace/postgres";
    import config from "./millrace.config.ts";
    export default { ...config, store: postgresStore(${JSON.stringify(options)}) };`,
  );
  const worker = app.start(["worker", "--config", "pg.ts"]);
  await worker.printed(/Running requests of demo/);
  const run = app.start(["run", "demo", "hold", "--config", "pg.ts"]);
  await run.printed(/holding/);

  const request = async () => (await store.listRequests({ limit: 1 }))[0];
  const { dueAt, token } = await request();
  // Renewed at a time when the first lease had run out.
  await expect.poll(async () => (await request()).dueAt, { timeout: 60_000 }).toBeGreaterThan(dueAt + 4000);
  expect(await request()).toMatchObject({ status: "running", token });

  expect((await run.stop()).code).toBe(143);
  await worker.printed(/holding/);
  app.write("release");
  await expect.poll(request, { timeout: 60_000 }).toMatchObject({ status: "completed" });
  expect((await worker.stop()).code).toBe(0);
});
