import { ApiError, createClient, toMessageFile } from "@millrace/client";
import { MillraceError } from "@millrace/core";
import { expect, test } from "vitest";
import { listen } from "../../server/test/http/support/server.ts";
import { connect, QUICK } from "./support/client.ts";

test("run gives the result, through the codec", async () => {
  const { client } = await connect();
  const input = { when: new Date(1), bytes: Uint8Array.of(1, 2), big: 5n };
  expect(await client.run("mirror", input)).toMatchObject({ status: "completed", output: input });
});

test("a failure and a pause are results, which retry and resume carry on", async () => {
  const { client } = await connect();
  const failed = await client.run("flaky");
  expect(failed.error?.code).toBe("block_failed");
  await client.retry(failed.requestId);
  expect((await client.result(failed.requestId)).output).toBe("mended");

  const { requestId, suspensions } = await client.run("pay", { amount: 3 });
  const ending = client.result(requestId, { until: "end" });
  const id = suspensions[0]?.id ?? "";
  await client.resume(requestId, id, { approved: true });
  expect((await ending).output).toBe("paid 3");
  await expect(client.resume(requestId, id, { approved: false })).rejects.toMatchObject({
    status: 409,
    code: "already_settled",
  });
});

test("aborting a wait rejects it and leaves the request running; cancel stops that", async () => {
  const { client, ran } = await connect();
  const controller = new AbortController();
  const waiting = client.run("hold", undefined, { signal: controller.signal });
  await expect.poll(() => ran).toEqual(["hold"]);
  controller.abort();
  await expect(waiting).rejects.toMatchObject({ name: "AbortError" });
  const [running] = (await client.requests.list({ status: "running" })).requests;
  expect((await client.cancel(running?.requestId ?? "")).status).toBe("cancelled");
});

test("a refusal has its code, status and issues, and is not tried again", async () => {
  const { client, calls } = await connect({}, { limits: { runningPerUser: 1 } });
  const error = await client.sendAction("echo", { message: 1 as never }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ApiError);
  expect(error).toBeInstanceOf(MillraceError);
  expect(error).toMatchObject({ status: 400, code: "invalid_input", issues: [{ path: ["message"] }] });
  await client.sendAction("hold");
  await expect(client.sendAction("hold")).rejects.toMatchObject({ code: "too_many", retryAfterMs: 1000 });
  expect(calls).toHaveLength(3);
});

test("a start whose answer is lost is sent again, and runs once", async () => {
  let lost = 0;
  const { client, ran } = await connect({
    async fetch(url, init) {
      const response = await fetch(url, init);
      if (init.method === "POST" && lost++ < 2) throw new TypeError("fetch failed");
      return response;
    },
  });
  expect((await client.run("echo", { message: "once" })).status).toBe("completed");
  expect([lost, ran, (await client.sessions.list()).sessions.length]).toEqual([3, ["echo"], 1]);
});

test("sessions are made, read, forked, edited and deleted, whatever their ids and their users' names", async () => {
  const { client } = await connect({ userId: "zoë 100%@例.jp" });
  const sessionId = "a/b?c#d é%2F";
  expect(await client.sessions.create({ sessionId, title: "T" })).toMatchObject({
    sessionId,
    userId: "zoë 100%@例.jp",
  });
  const { requestId } = await client.run("echo", { message: "one" }, { sessionId, idempotencyKey: "clé\n例" });
  const fork = await client.sessions.fork(sessionId);
  const edited = await client.regenerate(requestId, { input: { message: "uno" } });
  await client.result(edited.requestId);
  await client.sessions.delete(sessionId);
  expect((await client.sessions.get(fork.sessionId)).state).toEqual({ said: ["one"] });
  expect((await client.sessions.get(edited.sessionId)).state).toEqual({ said: ["uno"] });
  expect((await client.sessions.list()).sessions).toHaveLength(2);
  await expect(client.sessions.get("")).rejects.toMatchObject({ code: "invalid_input" });
});

test("a file reads back as it was written, and its path cannot name another route", async () => {
  const { client } = await connect();
  const notes = client.resource("s", "notes");
  for (const content of ["\uFEFFé\r\n", "", Uint8Array.of(0, 200)]) {
    await client.run("write", { path: "d/a #1%.txt", content }, { sessionId: "s" });
    expect(await notes.readFile("d/a #1%.txt")).toEqual(content);
  }
  expect(await notes.readFile("d/a #1%.txt", { version: 2 })).toBe("");
  expect((await notes.diff(0)).files).toEqual([{ path: "d/a #1%.txt", change: "added" }]);
  await expect(notes.readFile("../history")).rejects.toMatchObject({ code: "invalid_input" });
});

test("a picked file reaches the user's message", async () => {
  const { client } = await connect();
  const file = await toMessageFile(new File([Uint8Array.of(137, 80)], "a.png", { type: "image/png" }));
  expect(file).toEqual({ data: "iVA=", mediaType: "image/png", filename: "a.png" });
  const { sessionId } = await client.run("echo", { message: "see", files: [file] });
  expect((await client.sessions.get(sessionId)).items[0]).toMatchObject({
    role: "user",
    files: [{ filename: "a.png" }],
  });
});

test("the trace comes only when asked for", async () => {
  const { client, clientOptions } = await connect();
  const { sessionId } = await client.run("echo", { message: "hi" });
  const tracing = createClient({ ...clientOptions, flowKind: undefined, trace: true });
  const types = async (items: AsyncIterable<{ type: string }>) =>
    (await Array.fromAsync(items)).map(({ type }) => type);
  expect(await types(client.streamSession(sessionId, { until: "now" }))).not.toContain("block-end");
  expect(await types(tracing.streamSession(sessionId, { until: "now" }))).toContain("block-end");
  expect((await tracing.flows.list())[0]?.actions.echo).not.toHaveProperty("block");
  expect((await client.flows.describe())[0]?.actions.echo?.block.name).toBe("echo");
  await expect(tracing.sendAction("echo")).rejects.toThrow(/flowKind/);
});

test("headers are asked for before each call", async () => {
  let tokens = 0;
  const authenticate = (request: Request) => ({ userId: request.headers.get("authorization") ?? "" });
  const { client } = await connect({ headers: async () => ({ authorization: `t${++tokens}` }) }, { authenticate });
  expect([(await client.sessions.create()).userId, (await client.sessions.create()).userId]).toEqual(["t1", "t2"]);
});

test.each([200, 404, 502])("a page that answers %i in place of the API is a clear error", async (status) => {
  const { origin } = await listen(
    () => new Response("<!doctype html>", { status, headers: { "content-type": "text/html" } }),
  );
  const client = createClient({ baseUrl: origin, reconnect: { ...QUICK, maxAttempts: 2 } });
  await expect(client.sessions.list()).rejects.toMatchObject({
    code: "network_error",
    message: expect.stringContaining(origin),
  });
  await expect(client.streamRequest("r").next()).rejects.toThrow(/baseUrl/);
});

test.each([
  ["", "/api/sessions"],
  ["/", "/sessions"],
  ["/v1/", "/v1/sessions"],
])("a baseUrl of an origin and %j leads to %s", async (path, expected) => {
  const { origin } = await listen((request) => Response.json(new URL(request.url).pathname));
  expect(await createClient({ baseUrl: origin + path }).sessions.list()).toBe(expected);
});
