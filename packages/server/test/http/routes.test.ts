import { createFlowApiRouter, createFlowRegistry, createRuntime, memoryStore, sqliteStore } from "@millrace/server";
import { Hono } from "hono";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { tempFolder } from "../../../../test/support/folders.ts";
import { testFlow } from "./support/flow.ts";
import { bodyOf, refusalOf, startServer } from "./support/server.ts";

describe("starting an action", () => {
  test("answers 202 with the ids, and the result can be read later", async () => {
    const { call, read } = await startServer();
    const response = await call("POST /flows/desk/actions/echo", { body: { input: { message: "hi" } } });
    const started = await bodyOf(response);
    expect([response.status, Object.keys(started)]).toEqual([202, ["requestId", "sessionId"]]);
    expect(await read(`GET /requests/${started.requestId}?wait=true`)).toMatchObject({
      ...started,
      status: "completed",
      output: { echo: "hi" },
    });
  });

  test("gives the result so far without waiting", async () => {
    const { start, read } = await startServer();
    const { requestId } = await start("hold");
    expect((await read(`GET /requests/${requestId}`)).status).toMatch(/queued|running/);
  });

  test("names the field of an invalid input, and records nothing", async () => {
    const { call, read } = await startServer();
    const response = await call("POST /flows/desk/actions/echo", { body: { input: { message: 5 } } });
    expect(response.status).toBe(400);
    expect((await bodyOf(response)).error).toMatchObject({
      code: "invalid_input",
      message: expect.stringContaining("message"),
      issues: [{ path: ["message"] }],
    });
    expect(await read("GET /sessions")).toEqual({ sessions: [], nextCursor: null });
  });

  test("lists the choices for a wrong flow or action", async () => {
    const { read } = await startServer();
    expect((await read("POST /flows/desk/actions/ecoh")).error).toEqual({
      code: "not_found",
      message: expect.stringContaining("echo, talk"),
    });
    expect((await read("POST /flows/dsek/actions/echo")).error.message).toContain("desk");
  });

  test("runs once for one Idempotency-Key, and refuses the key for another input", async () => {
    const { call, read, ran } = await startServer();
    const route = "POST /flows/desk/actions/echo?wait=true";
    const given = (message: string) => ({ body: { input: { message } }, headers: { "idempotency-key": "k" } });
    const results = await Promise.all([read(route, given("a")), read(route, given("a"))]);
    expect(results[0]).toEqual(results[1]);
    expect(await refusalOf(call(route, given("b")))).toEqual([409, "idempotency_conflict"]);
    expect(ran).toEqual(["echo"]);
  });

  test("carries the codec's values both ways", async () => {
    const { run } = await startServer();
    const value = { when: new Date(5), big: 2n ** 70n, map: new Map([[1, new Set([Number.NaN])]]), gap: undefined };
    expect((await run("mirror", value)).output).toStrictEqual(value);
  });

  test("keeps plain JSON plain, with no tag for a field that is absent", async () => {
    const { call, run } = await startServer();
    const { sessionId, requestId } = await run("write", { path: "a.txt", content: "a", title: "A" });
    await run("flaky", undefined, sessionId);
    await run("ask", undefined, sessionId);
    const session = `/sessions/${sessionId}`;
    const below = [
      "",
      "/stream?until=now",
      "/resources/notes",
      "/resources/notes/history",
      "/resources/notes/diff?from=0",
    ];
    for (const path of [
      "/sessions",
      "/requests",
      "/flows",
      `/requests/${requestId}`,
      ...below.map((end) => session + end),
    ]) {
      const response = await call(`GET ${path}`);
      expect([path, response.status]).toEqual([path, 200]);
      expect(await response.text()).not.toContain('"$m"');
    }
  });
});

describe("a request", () => {
  test("is resumed once", async () => {
    const { call, read, run, paid } = await startServer();
    const { requestId, suspensions } = await run("pay", { amount: 5 });
    const route = `POST /requests/${requestId}/resume?wait=true`;
    const answer = (value: unknown) => ({ body: { suspensionId: suspensions[0].id, answer: value } });
    expect(await refusalOf(call(route, { body: {} }))).toEqual([400, "invalid_input"]);
    expect(await refusalOf(call(route, answer("yes")))).toEqual([400, "invalid_input"]);
    expect((await read(route, answer({ approved: true, input: { amount: 4 } }))).output).toBe("paid 4");
    expect(await refusalOf(call(route, answer({ approved: true })))).toEqual([409, "already_settled"]);
    expect(paid).toEqual([4]);
  });

  test("is retried after a failure, and not after success", async () => {
    const { call, read, run } = await startServer();
    const { requestId, status } = await run("flaky");
    expect(status).toBe("failed");
    expect((await read(`POST /requests/${requestId}/retry?wait=true`)).output).toBe("mended");
    expect(await refusalOf(call(`POST /requests/${requestId}/retry`))).toEqual([409, "not_retryable"]);
  });

  test("is regenerated in a fork, with the same input or an edited one", async () => {
    const { read, run } = await startServer();
    const { sessionId } = await run("echo", { message: "one" });
    const { requestId } = await run("echo", { message: "two" }, sessionId);
    const route = `POST /requests/${requestId}/regenerate?wait=true`;
    const forks = [await read(route), await read(route, { body: { input: { message: "2" } } })];
    const said = async (id: string) => (await read(`GET /sessions/${id}`)).state.said;
    expect(await said(forks[0].sessionId)).toEqual(["one", "two"]);
    expect(await said(forks[1].sessionId)).toEqual(["one", "2"]);
    expect(await said(sessionId)).toEqual(["one", "two"]);
  });

  test("is listed by page, status and session", async () => {
    const { read, run } = await startServer();
    const first = await run("echo", { message: "a" });
    const failed = await run("flaky", undefined, first.sessionId);
    const other = await run("echo", { message: "b" });
    const ids = (page: { requests: { requestId: string }[] }) => page.requests.map(({ requestId }) => requestId);
    const page = await read("GET /requests?limit=2");
    const rest = await read(`GET /requests?limit=2&cursor=${encodeURIComponent(page.nextCursor)}`);
    expect([...ids(page), ...ids(rest)].sort()).toEqual(ids({ requests: [first, failed, other] }).sort());
    expect(rest.nextCursor).toBeNull();
    expect(ids(await read("GET /requests?status=failed"))).toEqual([failed.requestId]);
    expect(ids(await read(`GET /requests?sessionId=${other.sessionId}`))).toEqual([other.requestId]);
    expect((await read("GET /requests?status=done")).error.message).toContain("completed");
  });
});

describe("a session", () => {
  test("is created under any id, listed, and deleted", async () => {
    const { call, read } = await startServer();
    const sessionId = "café/1 ?#%25";
    const path = `/sessions/${encodeURIComponent(sessionId)}`;
    expect((await call("POST /flows/desk/sessions", { body: { sessionId, title: "Mine" } })).status).toBe(201);
    expect(await read(`GET ${path}`)).toMatchObject({ sessionId, title: "Mine", state: { said: [] }, items: [] });
    expect((await read("GET /sessions?flowKind=desk")).sessions).toMatchObject([{ sessionId }]);
    expect((await read("GET /sessions?flowKind=other")).sessions).toEqual([]);
    expect((await call(`DELETE ${path}`)).status).toBe(204);
    expect(await refusalOf(call(`GET ${path}`))).toEqual([404, "not_found"]);
  });

  test("pages its older turns, and is shown or forked as of a cursor", async () => {
    const { read, run } = await startServer();
    await run("echo", { message: "1" }, "s");
    const { cursor } = await read("GET /sessions/s");
    for (const message of ["2", "3"]) await run("echo", { message }, "s");
    const asked = (snapshot: { items: { role?: string; text: string }[] }) =>
      snapshot.items.filter(({ role }) => role === "user").map(({ text }) => text);
    const newest = await read("GET /sessions/s?limit=2");
    expect(asked(newest)).toEqual(["2", "3"]);
    expect(asked(await read(`GET /sessions/s?limit=2&before=${newest.olderCursor}`))).toEqual(["1"]);
    expect((await read(`GET /sessions/s?cursor=${cursor}`)).state).toEqual({ said: ["1"] });
    const fork = await read("POST /sessions/s/fork", { body: { cursor } });
    expect(asked(await read(`GET /sessions/${fork.sessionId}`))).toEqual(["1"]);
  });
});

describe("a resource", () => {
  test("has versions, a history and a diff", async () => {
    const { call, read, run } = await startServer();
    await run("write", { path: "a/b c.md", content: "one" }, "s");
    await run("write", { path: "a/b c.md", content: "two", title: "T" }, "s");
    const notes = "GET /sessions/s/resources/notes";
    expect(await read(notes)).toMatchObject({ version: 3, state: { title: "T" }, files: [{ path: "a/b c.md" }] });
    expect((await read(`${notes}?version=1`)).state).toEqual({ title: "Untitled" });
    expect(await (await call(`${notes}/files/a/b%20c.md`)).text()).toBe("two");
    expect(await (await call(`${notes}/files/a%2Fb%20c.md?version=1`)).text()).toBe("one");
    expect(await read(`${notes}/history`)).toMatchObject([{ version: 1, blockName: "write" }, {}, { version: 3 }]);
    expect(await read(`${notes}/diff?from=1&to=2`)).toEqual({
      state: [],
      files: [{ path: "a/b c.md", change: "changed" }],
    });
    expect(await refusalOf(call(`${notes}/diff`))).toEqual([400, "invalid_input"]);
    expect(await refusalOf(call(`${notes}/files/none.md`))).toEqual([404, "not_found"]);
    expect(await refusalOf(call(`${notes}/files/..%2Fvault%2Fkey.txt`))).toEqual([400, "invalid_path"]);
  });

  test("serves a file as a download of no type that a browser runs", async () => {
    const { call, run } = await startServer();
    const name = 'it\'s "é".html';
    await run("write", { path: name, content: "<script>1</script>" }, "s");
    await run("write", { path: "a.svg", content: Uint8Array.of(0, 255) }, "s");
    const page = await call(`GET /sessions/s/resources/notes/files/${encodeURIComponent(name)}`);
    expect(Object.fromEntries(page.headers)).toMatchObject({
      "content-type": "text/plain; charset=utf-8",
      "content-disposition": "attachment; filename*=UTF-8''it%27s%20%22%C3%A9%22.html",
      "content-security-policy": "sandbox; default-src 'none'",
      "x-content-type-options": "nosniff",
    });
    const bytes = await call("GET /sessions/s/resources/notes/files/a.svg");
    expect(bytes.headers.get("content-type")).toBe("application/octet-stream");
    expect(await bytes.bytes()).toEqual(Uint8Array.of(0, 255));
  });
});

describe("the router", () => {
  test("answers an unknown path or method in the shape of every error", async () => {
    const { call } = await startServer();
    expect(await refusalOf(call("GET /nothing"))).toEqual([404, "not_found"]);
    const response = await call("PUT /sessions/s");
    expect(response.headers.get("allow")).toBe("GET, DELETE");
    expect(await refusalOf(response)).toEqual([405, "method_not_allowed"]);
  });

  test("serves a registry through handlers named for methods, under any base path", async () => {
    const registry = createFlowRegistry();
    const { POST, runtime } = createFlowApiRouter({ registry, store: memoryStore(), basePath: "/v1/ai/" });
    onTestFinished(() => runtime.close());
    registry.register(testFlow().flow({ id: "eu" }));
    const headers = { "x-user-id": "ann", "content-type": "application/json" };
    const body = '{"input":7,"flowId":"eu"}';
    const url = "http://localhost/v1/ai/flows/desk/actions/mirror?wait=true";
    expect((await bodyOf(await POST(new Request(url, { method: "POST", headers, body })))).output).toBe(7);
  });

  test("serves a given runtime from inside another Hono app, and says which options it cannot apply", async () => {
    const logger = { info: vi.fn(), warn: vi.fn(), error: vi.fn() };
    const runtime = createRuntime({ flows: [testFlow().flow], store: memoryStore(), logger });
    onTestFinished(() => runtime.close());
    const router = createFlowApiRouter({ runtime, basePath: "/", limits: { bodyBytes: 1 } });
    const parent = new Hono().route("/agents", router.app);
    expect(router.runtime).toBe(runtime);
    expect(logger.warn).toHaveBeenCalledWith(expect.any(String), { unused: "limits" });
    expect(await refusalOf(parent.request("/agents/sessions"))).toEqual([401, "unauthenticated"]);
    expect((await bodyOf(await parent.request("/agents/openapi.json"))).servers).toEqual([{ url: "/agents" }]);
  });

  test("is healthy while its store answers", async () => {
    const { call, read, runtime } = await startServer();
    expect(await read("GET /health", { user: null })).toEqual({ ok: true });
    await runtime.close();
    expect((await call("GET /health")).status).toBe(503);
    expect(await refusalOf(call("GET /sessions"))).toEqual([503, "closed"]);
  });

  test("is unhealthy with a store that cannot open, and does not say where that is", async () => {
    const path = tempFolder();
    const { call } = await startServer({ store: sqliteStore({ path }) });
    expect((await call("GET /health")).status).toBe(503);
    const response = await call("GET /sessions");
    expect([response.status, response.headers.get("retry-after")]).toEqual([503, "1"]);
    expect(await response.text()).not.toContain(path);
  });
});
