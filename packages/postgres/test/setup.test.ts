import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { defineResource, handler } from "@millrace/core";
import { postgresStore } from "@millrace/postgres";
import { expect, onTestFinished, test } from "vitest";
import { serve } from "../../server/test/support/harness.ts";
import { useDatabase } from "./support/database.ts";

const { postgres, place } = await useDatabase();
const { connectionString } = postgres;
const echo = handler({ name: "echo", execute: (input: unknown) => input });

test("instances that boot at once on an empty database all come up", async () => {
  const open = place();
  const instances = Array.from({ length: 6 }, () => serve(echo, { store: open({ maxConnections: 2 }) }));
  const results = await Promise.all(instances.map(({ run }, index) => run(index, { sessionId: `s${index}` })));
  expect(results.map(({ output }) => output)).toEqual([0, 1, 2, 3, 4, 5]);
  expect(await postgres.query(`SELECT version FROM ${open.schema}.format`)).toEqual([{ version: 1 }]);
});

test("a newer format is refused", async () => {
  const open = place();
  const store = open();
  onTestFinished(() => store.close());
  await store.readSession("s1");
  await store.close();
  await postgres.query(`UPDATE ${open.schema}.format SET version = 99`);
  await expect(store.readSession("s1")).rejects.toThrow(/has format 99.*Upgrade @millrace\/postgres/);
});

test("a schema that has someone else's tables of our names is refused and left alone", async () => {
  const open = place();
  await postgres.query(`CREATE SCHEMA ${open.schema}; CREATE TABLE ${open.schema}.items (price int)`);
  await expect(serve(echo, { store: open() }).start()).rejects.toThrow(/"items" already exists/);
  const tables = await postgres.query("SELECT tablename FROM pg_tables WHERE schemaname = $1", [open.schema]);
  expect(tables).toEqual([{ tablename: "items" }]);
});

test.each([
  [{ connectionString: undefined }, "connectionString of postgresStore is missing"],
  [
    { connectionString: "mysql://ann:hunter2@db" },
    /^connectionString of postgresStore is not a PostgreSQL URL(?!.*hunter2)/,
  ],
  [{ connectionString, schema: 'a"; DROP' }, "lower-case letters"],
  [{ connectionString, maxConnections: 1 }, "at least 2"],
  [{ connectionString, outageMs: -1 }, "outageMs"],
])("wrong options are refused at once (%#)", (options, message) => {
  expect(() => postgresStore(options)).toThrow(message);
});

test("a process ends by itself once it is idle, without close()", async () => {
  const program = `
    import { defineFlow, sequencer } from "@millrace/core";
    import { postgresStore } from "@millrace/postgres";
    import { createRuntime } from "@millrace/server";
    const block = sequencer({ name: "main" }).sleep(400).map(() => "woke");
    const schedules = { yearly: { cron: "0 0 29 2 *", action: "go", userId: "ann" } };
    const flows = [defineFlow({ kind: "test", actions: { go: { block } }, schedules })];
    const runtime = createRuntime({ flows, store: postgresStore(JSON.parse(process.env.OPTIONS)) });
    const request = await runtime.start({ flowKind: "test", action: "go", userId: "ann" });
    console.log((await request.result({ until: "end" })).output);`;
  const env = { ...process.env, OPTIONS: JSON.stringify({ connectionString, schema: postgres.schema() }) };
  const flags = ["--conditions=millrace-source", "--input-type=module", "--eval", program];
  const printed = await promisify(execFile)(process.execPath, flags, {
    env,
    cwd: import.meta.dirname,
    timeout: 25_000,
  });
  expect(printed).toEqual({ stdout: "woke\n", stderr: "" });
});

test("names too long for an index are kept, listed and told apart", async () => {
  const store = place()();
  const { runtime } = serve(echo, { store, worker: false });
  const session = await (await runtime.createSession({ flowKind: "test", userId: "ann" })).summary();
  const long = Array.from({ length: 1500 }, (_, index) =>
    String.fromCodePoint(0x20000 + ((index * 7919) % 40_000)),
  ).join("");
  const documents = ["a", "b"].map((end) => ({ scope: "user:ann", name: long + end, data: end }));
  await store.change(session.sessionId, {}, () => ({ session, requests: [], rows: [], documents }));
  expect(await store.readDocuments(documents)).toEqual(["a", "b"]);
  expect(await store.listDocuments("user:ann", long.slice(0, 10))).toHaveLength(2);
  expect(await store.listDocuments("user:ann", `${long}b`)).toEqual([{ name: `${long}b`, data: "b" }]);
});

test("ids that PostgreSQL could not hold are the caller's mistake, not an outage", async () => {
  const block = handler({ name: "notes", sessionResources: { notes: defineResource({}) }, execute: () => {} });
  const { runtime, run } = serve(block, { store: place()() });
  await run();
  const cursor = (...parts: unknown[]) => Buffer.from(parts.join(" ")).toString("base64url");
  const calls = [
    () => runtime.request("a\0").summary(),
    () => runtime.session("a\0").snapshot(),
    () => runtime.session("a\0").delete(),
    () => runtime.session("s1").resource("a\0").snapshot(),
    () => runtime.session("s1").resource("notes").readFile("a\0"),
    () => runtime.listSessions({ flowKind: "a\0" }),
    () => runtime.listSessions({ userId: "a\0" }),
    () => runtime.listRequests({ sessionId: "a\0" }),
    () => runtime.listRequests({ userId: "a\0" }),
    () => runtime.listSessions({ cursor: cursor(1, "a\0") }),
    () => runtime.listSessions({ cursor: cursor(1e300, "a") }),
    () => runtime.listRequests({ cursor: cursor(1, "a\0") }),
    () => runtime.listRequests({ cursor: cursor(999_999_999_999_999, "a") }),
    () => runtime.prune({ olderThanMs: Infinity }),
  ];
  for (const call of calls) {
    const outcome = await call().then(
      () => "answered",
      ({ code }) => code,
    );
    expect(["answered", "not_found", "invalid_input", "invalid_path"], `${call}`).toContain(outcome);
  }
});
