import { inspect } from "node:util";
import { handler, sequencer } from "@millrace/core";
import { postgresStore } from "@millrace/postgres";
import { expect, test } from "vitest";
import { z } from "zod";
import { freePort } from "../../../test/support/ports.ts";
import { collect, serve } from "../../server/test/support/harness.ts";
import { eventually, useDatabase } from "./support/database.ts";
import { startProxy } from "./support/proxy.ts";

const { postgres, place } = await useDatabase();

/** Three steps that each count once. The second waits for `gate`. */
function counting(gate?: Promise<unknown>) {
  const ran: string[] = [];
  const step = (name: string) =>
    handler({
      name,
      userStateSchema: z.object({ count: z.number().default(0) }),
      execute: async (_, ctx) => {
        ran.push(name);
        if (name === "b") await gate;
        await ctx.user.incState("count");
        ctx.emitMessage(name);
      },
    });
  return { ran, block: sequencer({ name: "main" }).then(step("a")).then(step("b")).then(step("c")) };
}

async function expectOnce({ runtime, snapshot }: ReturnType<typeof serve>) {
  const items = await collect(runtime.session("s1").items({ until: "now" }));
  expect(items.flatMap((item) => (item.type === "message" ? item.text : []))).toEqual(["a", "b", "c"]);
  expect((await snapshot()).userState).toEqual({ count: 3 });
  return items.flatMap((item) => (item.type === "request" ? item.status : []));
}

test.each(["lost", "unanswered"] as const)(
  "nothing is dropped or doubled when every commit is %s once",
  async (fate) => {
    const proxy = await startProxy(postgres.connectionString);
    // A commit that was lost is sent again, and that one has to pass.
    const fates = Array.from({ length: 40 }, (_, index) => (fate === "lost" && index % 2 ? undefined : fate));
    Object.assign(proxy, { fates });
    const { block, ran } = counting();
    const served = serve(block, { store: place()({ connectionString: proxy.connectionString }) });
    expect((await served.run()).status).toBe("completed");
    expect(fates.length).toBeLessThan(36);
    expect(await expectOnce(served)).toEqual(["queued", "running", "completed"]);
    expect(ran).toEqual(["a", "b", "c"]);
  },
);

test("a run, a stream and a new start all wait out an outage, and health reports it", async () => {
  const proxy = await startProxy(postgres.connectionString);
  const gate = Promise.withResolvers<void>();
  const { block, ran } = counting(gate.promise);
  const served = serve(block, { store: place()({ connectionString: proxy.connectionString, outageMs: 30_000 }) });
  const stream = collect((await served.start()).items());
  await eventually(() => expect(ran).toEqual(["a", "b"]));

  proxy.down = true;
  proxy.cut();
  gate.resolve();
  const late = served.runtime.createSession({ flowKind: "test", userId: "bob" });
  expect(await served.runtime.health()).toEqual({ ok: false });
  proxy.down = false;

  expect((await stream).at(-1)).toMatchObject({ type: "request", status: "completed" });
  expect((await (await late).summary()).userId).toBe("bob");
  expect(await served.runtime.health()).toEqual({ ok: true });
  expect(await expectOnce(served)).toEqual(["queued", "running", "completed"]);
  expect(ran).toEqual(["a", "b", "c"]);
});

test("after an outage that outlasts its patience, a request goes on from its last commit", async () => {
  const proxy = await startProxy(postgres.connectionString);
  const gate = Promise.withResolvers<void>();
  const { block, ran } = counting(gate.promise);
  const served = serve(block, { store: place()({ connectionString: proxy.connectionString, outageMs: 50 }) });
  const request = await served.start();
  await eventually(() => expect(ran).toEqual(["a", "b"]));
  const logged: string[] = [];
  served.runtime.logger.error = (message) => logged.push(message);

  proxy.down = true;
  proxy.cut();
  gate.resolve();
  await expect(served.start()).rejects.toMatchObject({ code: "store_unavailable" });
  await eventually(() => expect(logged.join()).toContain("will be recovered"));
  proxy.down = false;

  expect((await request.result()).status).toBe("completed");
  await expectOnce(served);
  expect(ran).toEqual(["a", "b", "b", "c"]);
});

test("a process that freezes inside a transaction loses its locks", async () => {
  const proxy = await startProxy(postgres.connectionString);
  const open = place();
  const gate = Promise.withResolvers<void>();
  const { block, ran } = counting(gate.promise);
  const request = await serve(block, { store: open({ connectionString: proxy.connectionString }) }).start();
  await eventually(() => expect(ran).toEqual(["a", "b"]));
  proxy.fates.push("held");
  gate.resolve();
  await eventually(() => expect(proxy.fates).toEqual([]));

  await serve(block, { store: open(), worker: false }).runtime.request(request.requestId).cancel();
  proxy.cut();
  expect((await request.result()).status).toBe("cancelled");
  expect(ran).toEqual(["a", "b"]);
});

test("a transaction that takes as long as a frozen one is tried again with more time", async () => {
  const store = place()();
  const { runtime } = serve(counting().block, { store, worker: false });
  const handle = await runtime.createSession({ flowKind: "test", userId: "ann" });
  await store.change(handle.sessionId, {}, ({ session }) => {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5200);
    return session && { session: { ...session, title: "Slow" }, requests: [], rows: [] };
  });
  expect((await handle.summary()).title).toBe("Slow");
});

test("a wrong address or password fails with store_unavailable, and no error holds the password", async () => {
  const wrong = Object.assign(new URL(postgres.connectionString), { username: "nobody", password: "hunter2" });
  const closed = `postgres://ann:hunter2@127.0.0.1:${await freePort()}/db`;
  for (const connectionString of [wrong.href, closed, "postgres://ann:hunter2@127.0.0.1:port/db"]) {
    const { start, runtime } = serve(counting().block, {
      store: postgresStore({ connectionString, outageMs: 600_000 }),
    });
    const error = await start().catch((thrown) => thrown);
    expect(error).toMatchObject({ code: "store_unavailable", publicMessage: "The store is unavailable." });
    expect(inspect(error, { depth: 10, showHidden: true })).not.toContain("hunter2");
    expect(await runtime.health()).toEqual({ ok: false });
  }
});
