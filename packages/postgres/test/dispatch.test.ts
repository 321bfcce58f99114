import { defineFlow, handler, sequencer } from "@millrace/core";
import { expect, onTestFinished, test } from "vitest";
import { freePort } from "../../../test/support/ports.ts";
import { aborted, collect, serve } from "../../server/test/support/harness.ts";
import { eventually, useDatabase } from "./support/database.ts";
import { startProxy } from "./support/proxy.ts";

const { postgres, place } = await useDatabase();
const echo = handler({ name: "echo", execute: (input: unknown) => input });
const jobsIn = (schema: string) => postgres.query(`SELECT data FROM ${schema}.job WHERE name LIKE 'flow/%'`);

test("a request has one job while it is due, and none once it is paused, cancelled, finished or deleted", async () => {
  const open = place();
  const block = sequencer({ name: "main" })
    .then(handler({ name: "ask", execute: (_, ctx) => ctx.suspend({ prompt: "Well?" }) }))
    .sleep(3_600_000);
  const front = serve(block, { store: open(), worker: false });
  const request = await front.start("private");
  expect(await jobsIn(open.schema)).toEqual([{ data: { sessionId: "s1", requestId: request.requestId } }]);
  const unwanted = await front.start(undefined, { sessionId: "s2" });
  await front.runtime.session(unwanted.sessionId).delete();
  expect(await jobsIn(open.schema)).toHaveLength(1);

  serve(block, { store: open() });
  const { suspensions } = await request.result();
  expect(await jobsIn(open.schema)).toEqual([]);
  await request.resume(suspensions[0]?.id ?? "", "yes");
  expect((await request.result()).suspensions).toMatchObject([{ kind: "timer" }]);
  expect(await jobsIn(open.schema)).toHaveLength(1);
  await request.cancel();
  expect(await jobsIn(open.schema)).toEqual([]);
});

test("each worker runs only the kinds of flow that it has", async () => {
  const open = place();
  const flowOf = (kind: string, worker: string) =>
    defineFlow({ kind, actions: { go: { block: handler({ name: "who", execute: () => worker }) } } });
  const [first, second] = [flowOf("a-b", "first"), flowOf("a_b", "second")];
  serve(first, { store: open() });
  serve(second, { store: open() });
  const { run } = serve(first, { flows: [first, second], store: open(), worker: false });
  const kinds = ["a-b", "a_b", "a_b", "a-b"];
  const results = await Promise.all(kinds.map((flowKind) => run(undefined, { flowKind, sessionId: undefined })));
  expect(results.map(({ output }) => output)).toEqual(["first", "second", "second", "first"]);
});

test("a job that a fast clock delivers early is not lost, and its timer does not end early", async () => {
  const open = place();
  const request = await serve(
    sequencer({ name: "main" })
      .sleep(3500)
      .map(() => Date.now()),
    { store: open() },
  ).start();
  const [timer] = (await request.result()).suspensions;
  await postgres.query(`UPDATE ${open.schema}.job SET start_after = now()`);
  expect((await request.result({ until: "end" })).output).toBeGreaterThanOrEqual(timer?.expiresAt ?? Infinity);
});

test("a request queued by a machine whose clock is a day ahead runs at once", async () => {
  const open = place();
  const store = open();
  const request = await serve(echo, { store, worker: false }).start("now");
  await store.change("s1", {}, ({ session, requests }) => {
    const ahead = requests.map((queued) => ({ ...queued, dueAt: Date.now() + 86_400_000 }));
    return session && { session, rows: [], requests: ahead };
  });
  serve(echo, { store: open() });
  expect((await request.result()).output).toBe("now");
});

test("one instance hears another's writes by name", async () => {
  const open = place();
  const store = open();
  const heard: unknown[] = [];
  onTestFinished(() => store.close());
  onTestFinished(store.subscribe((sessionId) => heard.push(sessionId)));
  await store.readSession("s1");
  const { run } = serve(echo, { store: open() });
  await eventually(async () => {
    await run();
    expect(heard).toContain("s1");
  });
});

test.each(["is off", "cannot connect"])(
  "where LISTEN %s, starts, streams and cancels still get through",
  async (how) => {
    const open = place();
    const listen = how === "is off" ? false : `postgres://127.0.0.1:${await freePort()}/none`;
    const stopped = Promise.withResolvers<void>();
    const block = handler({
      name: "slow",
      execute: async (_, ctx) => {
        ctx.emitMessage("Working");
        stopped.resolve(await aborted(ctx.signal));
      },
    });
    await serve(block, { store: open({ listen }) }).runtime.health();
    const request = await serve(block, { store: open({ listen }), worker: false }).start();
    const seen: string[] = [];
    for await (const item of request.items()) {
      if (item.type === "request") seen.push(item.status);
      if (item.type === "message") await request.cancel();
    }
    expect(seen).toEqual(["queued", "running", "cancelled"]);
    await stopped.promise;
  },
);

test("200 runs and their streams share a few connections", async () => {
  const proxy = await startProxy(postgres.connectionString);
  const all = Promise.withResolvers<void>();
  let running = 0;
  const block = handler({ name: "meet", execute: () => (++running === 200 ? all.resolve() : all.promise) });
  const { start } = serve(block, { store: place()({ connectionString: proxy.connectionString, maxConnections: 4 }) });
  const streams = Array.from({ length: 200 }, async (_, index) =>
    collect((await start(index, { sessionId: `s${index}` })).items()),
  );
  await all.promise;
  expect(proxy.connections()).toBeLessThanOrEqual(5);
  for (const items of await Promise.all(streams)) expect(items.at(-1)).toMatchObject({ status: "completed" });
  expect(running).toBe(200);
});
