import { join } from "node:path";
import { createClient } from "@millrace/client";
import { foldItems, type Item } from "@millrace/core";
import { createFlowApiRouter, sqliteStore } from "@millrace/server";
import { expect, onTestFinished, test } from "vitest";
import { tempFolder } from "../../../test/support/folders.ts";
import { type TestFlow, testFlow } from "../../server/test/http/support/flow.ts";
import { listen } from "../../server/test/http/support/server.ts";
import { backoff } from "../src/backoff.ts";
import { ApiError } from "../src/errors.ts";
import { connect, editingFetch, QUICK } from "./support/client.ts";

test("a stream that is cut after every item, or inside one, gives each item once", async () => {
  let frames = 0;
  const fetch = editingFetch((frame, end) => {
    if (frame.startsWith(":")) return frame;
    end();
    return frames++ % 2 ? frame : frame.slice(0, -9);
  });
  const { client, clientOptions, calls } = await connect({ fetch });
  const { requestId } = await client.sendAction("ticks", { count: 15 });
  const items = await Array.fromAsync(client.streamRequest(requestId));
  const unbroken = createClient({ ...clientOptions, fetch: undefined });
  expect(items).toEqual(await Array.fromAsync(unbroken.streamRequest(requestId)));
  expect(calls.length).toBeGreaterThan(30);
});

test.each([
  ["suspended", "pay"],
  ["failed", "flaky"],
] as const)("a cut just after an old %s item is not read as the end", async (status, action) => {
  const fetch = editingFetch((frame, end) => {
    if (frame.includes(`"status":"${status}"`)) end();
    return frame;
  });
  const { client } = await connect({ fetch });
  const { requestId, suspensions } = await client.run(action, { amount: 1 });
  await (suspensions[0] ? client.resume(requestId, suspensions[0].id, { approved: true }) : client.retry(requestId));
  expect((await Array.fromAsync(client.streamRequest(requestId))).at(-1)).toMatchObject({ status: "completed" });
});

test("a proxy that keeps dropping an idle stream never makes it give up", async () => {
  let drops = 0;
  const fetch = editingFetch((frame, end) => {
    if (drops++ < 10) end();
    else release();
    return frame;
  });
  const { client, release } = await connect({ fetch, reconnect: { ...QUICK, maxAttempts: 2 } });
  expect((await client.run("hold")).output).toBe("released");
});

test("a connection that goes silent is replaced", async () => {
  let connections = 0;
  const fetch = editingFetch((frame) => {
    if (frame.startsWith(": open") && ++connections === 2) release();
    return connections === 1 ? "" : frame;
  });
  const { client, release } = await connect({ fetch, reconnect: { ...QUICK, idleTimeoutMs: 200 } });
  expect((await client.run("hold")).output).toBe("released");
});

test("a server that stays away is an error, never an end", async () => {
  const { client, server, calls } = await connect({ reconnect: { ...QUICK, maxAttempts: 3 } });
  const { requestId } = await client.sendAction("hold");
  const reading = async () => {
    for await (const item of client.streamRequest(requestId)) {
      if (item.type === "status") server.close().closeAllConnections();
    }
  };
  await expect(reading()).rejects.toMatchObject({ code: "network_error" });
  expect(calls).toHaveLength(1 + 1 + 3);
});

test("a stream carries on across a deploy", async () => {
  const path = join(tempFolder(), "data.db");
  const { flow, release } = testFlow();
  const boot = () => createFlowApiRouter({ flows: [flow], store: sqliteStore({ path }), logger: false });
  let router = boot();
  onTestFinished(() => router.runtime.close());
  const { origin } = await listen((request) => router.fetch(request));
  const client = createClient<TestFlow>({
    baseUrl: `${origin}/api`,
    flowKind: "desk",
    userId: "ann",
    reconnect: QUICK,
  });
  const items: Item[] = [];
  for await (const item of client.streamRequest((await client.sendAction("hold")).requestId)) {
    items.push(item);
    if (item.type !== "status" || item.text !== "before") continue;
    await router.runtime.close();
    router = boot();
    release();
  }
  expect(foldItems(items)).toMatchObject([{ text: "before" }, { text: "after" }, { status: "completed" }]);
});

test("leaving the loop or aborting closes the connection, and a refusal is thrown at once", async () => {
  const { client, openStreams, calls } = await connect();
  const { requestId } = await client.sendAction("hold");
  for await (const _ of client.streamRequest(requestId)) break;
  const controller = new AbortController();
  for await (const item of client.streamRequest(requestId, { signal: controller.signal })) {
    if (item.type === "status") setImmediate(() => controller.abort());
  }
  await expect(client.streamRequest("none").next()).rejects.toMatchObject({ code: "not_found" });
  expect([openStreams(), calls.length]).toEqual([0, 4]);
});

test("a finished request with nothing left ends at once", async () => {
  const { client } = await connect();
  const { requestId } = await client.run("flaky");
  const cursor = (await Array.fromAsync(client.streamRequest(requestId))).at(-1)?.sequenceNumber;
  expect(await Array.fromAsync(client.streamRequest(requestId, { cursor }))).toEqual([]);
});

test("waits double up to a ceiling, with jitter, and honour Retry-After", () => {
  for (const [failures, ceiling] of [
    [1, 250],
    [2, 500],
    [5, 4000],
    [5000, 5000],
  ] as const) {
    const waits = Array.from({ length: 50 }, () => backoff(failures));
    expect(Math.min(...waits)).toBeGreaterThanOrEqual(ceiling / 2);
    expect(Math.max(...waits)).toBeLessThanOrEqual(ceiling);
    expect(new Set(waits).size).toBeGreaterThan(1);
  }
  const response = new Response(null, { status: 429, headers: { "retry-after": "7" } });
  expect(backoff(1, new ApiError({ code: "too_many", message: "" }, response))).toBe(7000);
});
