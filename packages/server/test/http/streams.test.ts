import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { foldItems } from "@millrace/core";
import { sqliteStore } from "@millrace/server";
import { describe, expect, test, vi } from "vitest";
import { tempFolder } from "../../../../test/support/folders.ts";
import { eventStream } from "../../src/http/event-stream.ts";
import { testFlow } from "./support/flow.ts";
import { itemsIn, reading, refusalOf, startServer } from "./support/server.ts";

const accept = { accept: "text/event-stream" };

describe("a request's stream", () => {
  test("has frames of an id and an item, between an opening and an ending comment", async () => {
    const { call, read } = await startServer();
    const body = { input: { message: "two\n\nlines\u2028" }, sessionId: "é" };
    const response = await call("POST /flows/desk/actions/echo", { body, headers: accept });
    const text = await response.text();
    expect(response.headers.get("content-type")).toBe("text/event-stream");
    expect(response.headers.get("millrace-session-id")).toBe("%C3%A9");
    const frames = text.split("\n\n");
    expect([frames[0], ...frames.slice(-2)]).toEqual([": open", ": end", ""]);
    const items = frames.slice(1, -2).map((frame) => {
      const [, id, data] = frame.match(/^id: (\d+)\ndata: ([^\n]+)$/) ?? [];
      const item = JSON.parse(data ?? "");
      expect(item).toMatchObject({
        sequenceNumber: Number(id),
        requestId: response.headers.get("millrace-request-id"),
      });
      return item;
    });
    expect(foldItems(items)).toEqual((await read("GET /sessions/%C3%A9")).items);
  });

  test("resumes from every cursor with no gap and no repeat, and is 204 after the last", async () => {
    const { call, run } = await startServer();
    const route = `GET /requests/${(await run("ticks", { count: 20 })).requestId}/stream`;
    const all = itemsIn(await (await call(route)).text());
    expect(all.filter(({ type }) => type === "status")).toHaveLength(20);
    const last = all.at(-1)?.sequenceNumber ?? 0;
    for (let cursor = 0; cursor <= last; cursor++) {
      const byHeader = await call(`${route}?cursor=1`, { headers: { "last-event-id": String(cursor) } });
      for (const response of [byHeader, await call(`${route}?cursor=${cursor}`)]) {
        expect(response.status).toBe(cursor === last ? 204 : 200);
        expect(itemsIn(await response.text())).toEqual(all.filter((item) => item.sequenceNumber > cursor));
      }
    }
    expect(await refusalOf(call(`${route}?cursor=-1`))).toEqual([400, "invalid_input"]);
  });

  test("ends at a pause, unless asked to stay until the end", async () => {
    const { call, run } = await startServer();
    const { requestId, suspensions } = await run("pay", { amount: 1 });
    const route = `GET /requests/${requestId}/stream`;
    const paused = itemsIn(await (await call(route)).text()).at(-1);
    expect(paused).toMatchObject({ type: "request", status: "suspended" });
    expect(await (await call(`${route}?cursor=${paused?.sequenceNumber}`)).text()).toBe(": open\n\n: end\n\n");
    const staying = await call(`${route}?until=end`);
    await call(`POST /requests/${requestId}/resume`, {
      body: { suspensionId: suspensions[0].id, answer: { approved: true } },
    });
    expect(itemsIn(await staying.text()).at(-1)).toMatchObject({ status: "completed" });
  });

  test("sends a first frame at once, then heartbeats, during a long silent step", async () => {
    const { call, start } = await startServer({ heartbeatMs: 10 });
    const { requestId } = await start("hold");
    const stream = reading(await call(`GET /requests/${requestId}/stream?cursor=1000`));
    expect(await stream.until(": heartbeat\n\n: heartbeat\n\n")).toMatch(/^: open\n\n(: heartbeat\n\n){2,}$/);
  });

  test("does not claim to have ended when the server shuts down", async () => {
    const { call, runtime, release } = await startServer();
    const stream = reading(await call("POST /flows/desk/actions/hold", { headers: accept, body: { sessionId: "s" } }));
    await stream.until("before");
    const session = reading(await call("GET /sessions/s/stream"));
    const closing = runtime.close();
    expect(await stream.until()).not.toContain(": end");
    expect(await session.until()).not.toContain(": end");
    release();
    await closing;
  });
});

test("a session's stream stays open across requests, until the session is deleted", async () => {
  const { call, run } = await startServer();
  await run("echo", { message: "first" }, "s");
  const stream = reading(await call("GET /sessions/s/stream"));
  await run("echo", { message: "second" }, "s");
  expect(await stream.until("You said: second")).toContain("You said: first");
  await call("DELETE /sessions/s");
  expect(await stream.until()).toMatch(/: end\n\n$/);
});

describe("stopping", () => {
  test.each(["", "?wait=true"])("closing the connection changes nothing (%s)", async (query) => {
    const logger = { info: vi.fn(), warn: vi.fn(), error: vi.fn() };
    const { call, read, ran, release, server } = await startServer({ logger });
    const closed = new Promise((resolve) => server.once("connection", (socket) => socket.once("close", resolve)));
    const tab = new AbortController();
    call(`POST /flows/desk/actions/hold${query}`, { headers: accept, signal: tab.signal }).catch(() => {});
    await expect.poll(() => ran).toEqual(["hold"]);
    tab.abort();
    await closed;
    release();
    const [{ requestId }] = (await read("GET /requests")).requests;
    expect((await read(`GET /requests/${requestId}?wait=true`)).output).toBe("released");
    expect([...logger.warn.mock.calls, ...logger.error.mock.calls]).toEqual([]);
  });

  test("from another instance reaches a sub-agent's model, and keeps the partial text as incomplete", async () => {
    const path = join(tempFolder(), "data.db");
    const levers = testFlow();
    const first = await startServer({ store: sqliteStore({ path }) }, levers);
    const { requestId } = await first.start("talk", { message: "hi" }, "s");
    (await levers.driven.next()).callTool("helper", { topic: "tides" });
    const child = await levers.driven.next();
    child.say("Half a sen");
    const second = await startServer({ store: sqliteStore({ path }), worker: false }, levers);
    const stream = reading(await second.call(`GET /requests/${requestId}/stream`));
    await stream.until("Half a sen");

    const result = await second.read(`POST /requests/${requestId}/cancel`);
    expect(result).toMatchObject({ status: "cancelled", usage: { incomplete: true } });
    await expect.poll(() => child.signal?.aborted, { timeout: 10_000 }).toBe(true);
    const items = itemsIn(await stream.until());
    expect(foldItems(items)).toContainEqual(expect.objectContaining({ text: "Half a sen", status: "incomplete" }));
    expect(items.at(-1)).toMatchObject({ type: "request", status: "cancelled" });
  });

  test("leaves its ending as the last item, though a block ignores the signal and returns", async () => {
    const { call, run, start, release } = await startServer();
    const { requestId } = await start("hold", undefined, "s");
    await reading(await call(`GET /requests/${requestId}/stream`)).until("before");
    await call(`POST /requests/${requestId}/cancel`);
    release();
    await run("echo", { message: "later" }, "s");
    const items = itemsIn(await (await call("GET /sessions/s/stream?until=now&trace=true")).text());
    expect(items.findLast((item) => item.requestId === requestId)).toMatchObject({ status: "cancelled" });
  });
});

describe("a reader that stops reading", () => {
  test("is sent no more than a buffer, and its source is let go when it leaves", async () => {
    const { runtime } = await startServer();
    let taken = 0;
    const released = Promise.withResolvers<void>();
    async function* values() {
      try {
        for (; taken < 100_000; taken++) yield "x".repeat(1000);
      } finally {
        released.resolve();
      }
    }
    const context = { runtime, request: new Request("http://localhost"), userId: "ann", heartbeatMs: 1 };
    const response = await eventStream(context, async () => ({
      values: values(),
      frame: (text) => `data: ${text}\n\n`,
    }));
    for (let turn = 0; turn < 20; turn++) await setImmediate();
    expect(taken).toBeGreaterThan(10);
    expect(taken).toBeLessThan(100);
    await response.body?.cancel();
    await released.promise;
  });

  test("does not slow another, holds little on the server, and misses nothing once it reads on", async () => {
    const { call, start, server } = await startServer();
    let queued = () => 0;
    const { requestId } = await start("ticks", { count: 600, size: 50_000 });
    server.once("request", (_request, response) => (queued = () => response.writableLength));
    const stalled = await call(`GET /requests/${requestId}/stream`);
    const text = await (await call(`GET /requests/${requestId}/stream`)).text();
    expect(text.length).toBeGreaterThan(30_000_000);
    expect(queued()).toBeGreaterThan(0);
    expect(queued()).toBeLessThan(500_000);
    const ids = (stream: string) => stream.match(/^id: \d+$/gm);
    expect(ids(await stalled.text())).toEqual(ids(text));
  });
});
