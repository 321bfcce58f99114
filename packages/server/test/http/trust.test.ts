import { MillraceError } from "@millrace/core";
import { createFlowApiRouter, memoryStore, trustClientIdentity } from "@millrace/server";
import { afterEach, describe, expect, test, vi } from "vitest";
import { SECRET } from "./support/flow.ts";
import { bodyOf, refusalOf, startServer } from "./support/server.ts";

afterEach(() => vi.unstubAllEnvs());

/** Stands for real authentication: only `admin` may have the trace. */
function authenticate(request: Request) {
  const userId = request.headers.get("x-user-id");
  return userId ? { userId, trace: userId === "admin" } : null;
}

describe("what is Ann's", () => {
  test("is refused on every route to Bob, just as what does not exist, and to a caller with no identity", async () => {
    const { call, read, run, router, runtime, paid, driven } = await startServer({ authenticate });
    await run("write", { path: "a.txt", content: "mine" }, "anns");
    const { requestId, suspensions } = await run("pay", { amount: 9 }, "anns");
    const before = await runtime.session("anns").snapshot();
    const body = { suspensionId: suspensions[0].id, answer: { approved: true }, input: { amount: 1 } };
    // From the app itself, so that a route added later is tried too.
    const routes = router.app.routes.filter(({ path }) => path.includes(":id"));
    expect(routes).toHaveLength(14);

    for (const { method, path } of routes) {
      const [id, missing] = path.includes("/requests/") ? [requestId, "no-request"] : ["anns", "no-session"];
      const filled = path
        .slice(4)
        .replace(":name", "notes")
        .replace(/:path.*/, "a.txt");
      const as = (user: string | null, target: string) =>
        call(`${method} ${filled.replace(":id", target)}?from=0&trace=true`, {
          user,
          body: method === "POST" ? body : undefined,
        });
      const [theirs, absent] = [await as("bob", id), await as("bob", missing)];
      expect([path, theirs.status]).toEqual([path, 404]);
      expect((await theirs.text()).replaceAll(id, missing)).toBe(await absent.text());
      expect((await as("admin", id)).status).toBe(404);
      expect(await refusalOf(as(null, id))).toEqual([401, "unauthenticated"]);
    }
    for (const route of ["POST /flows/desk/actions/talk", "POST /flows/desk/sessions"]) {
      const given = { body: { sessionId: "anns", userId: "ann", input: { message: "hi" } } };
      expect(await refusalOf(call(route, { ...given, user: "bob" }))).toEqual([404, "not_found"]);
      expect(await refusalOf(call(route, { ...given, user: null }))).toEqual([401, "unauthenticated"]);
    }
    for (const path of ["/sessions", "/requests", "/flows", "/openapi.json"]) {
      expect((await call(`GET ${path}`, { user: null })).status).toBe(401);
    }
    expect((await read("GET /sessions?userId=ann", { user: "bob" })).sessions).toEqual([]);
    expect((await read("GET /requests?userId=ann&sessionId=anns", { user: "bob" })).requests ?? []).toEqual([]);
    expect(await runtime.session("anns").snapshot()).toEqual(before);
    expect([paid, driven.callCount()]).toEqual([[], 0]);
  });

  test("is not reached through her idempotency key", async () => {
    const { read } = await startServer();
    const as = (user: string) =>
      read("POST /flows/desk/actions/mirror?wait=true", {
        user,
        body: { input: user },
        headers: { "idempotency-key": "k" },
      });
    const [anns, bobs] = [await as("ann"), await as("bob")];
    expect(bobs.output).toBe("bob");
    expect(bobs.sessionId).not.toBe(anns.sessionId);
  });
});

describe("a secret", () => {
  async function everythingSeenBy(user: string) {
    const { call, read } = await startServer({ authenticate });
    const texts: Record<string, string> = {};
    const see = async (route: string, given = {}) => {
      texts[route] = await (await call(route, { user, ...given })).text();
    };
    const inputs = { echo: { message: "hi" }, write: { path: "a.txt", content: "a" }, flaky: undefined };
    for (const [action, input] of Object.entries(inputs)) {
      const given = { body: { input, sessionId: "s" }, headers: { accept: "text/event-stream" } };
      await see(`POST /flows/desk/actions/${action}?trace=true`, given);
    }
    const [{ requestId }] = (await read("GET /requests?status=failed", { user })).requests;
    const vault = ["", "/files/key.txt", "/history"].map((end) => `/sessions/s/resources/vault${end}`);
    for (const path of [
      "/sessions/s",
      "/sessions/s/stream",
      `/requests/${requestId}`,
      "/flows",
      "/openapi.json",
      ...vault,
    ]) {
      await see(`GET ${path}?until=now`);
      await see(`GET ${path}?until=now&trace=true`);
    }
    return { texts, failure: JSON.parse(texts[`GET /requests/${requestId}?until=now`] ?? "").error };
  }
  const leaking = (texts: Record<string, string>) =>
    Object.keys(texts).filter((route) => texts[route]?.includes(SECRET));

  test("in unexposed state, an unexposed resource or a thrown error reaches no client", async () => {
    const { texts, failure } = await everythingSeenBy("ann");
    expect(leaking(texts)).toEqual([]);
    expect(Object.values(texts).join()).not.toMatch(/block-start|"token"/);
    expect(failure).toMatchObject({ code: "block_failed", blockName: "flaky" });
  });

  test("is in the trace, for an identity that may have it and asks", async () => {
    const routes = leaking((await everythingSeenBy("admin")).texts);
    expect(routes).toContain("POST /flows/desk/actions/flaky?trace=true");
    expect(routes).toContain("GET /sessions/s?until=now&trace=true");
    expect(routes).toContain("GET /sessions/s/resources/vault/files/key.txt?until=now&trace=true");
    expect(routes.filter((route) => !route.includes("trace=true"))).toEqual([]);
  });

  test("in an error from authenticate reaches neither the client nor the log", async () => {
    const logger = { info: vi.fn(), warn: vi.fn(), error: vi.fn() };
    const { call } = await startServer({ logger, authenticate: () => Promise.reject(new Error(SECRET)) });
    const response = await call("GET /sessions");
    expect([response.status, logger.error.mock.calls.length]).toEqual([500, 1]);
    expect(JSON.stringify([await response.text(), logger.error.mock.calls])).not.toContain(SECRET);
  });
});

describe("identity", () => {
  test("is taken from the headers in development, with the trace", async () => {
    const { call, read } = await startServer();
    const user = encodeURI("zoë@例.jp");
    const session = await read("POST /flows/desk/sessions", { user, headers: { "x-project-id": "p" } });
    expect(session).toMatchObject({ userId: "zoë@例.jp", projectId: "p" });
    expect((await read("GET /flows?trace=true")).flows[0].actions.echo.block.kind).toBe("handler");
    expect((await bodyOf(await call("GET /sessions", { user: null }))).error.message).toContain("x-user-id");
  });

  test("must be chosen in production, where trusting the client grants no trace", async () => {
    vi.stubEnv("NODE_ENV", "production");
    expect(() => createFlowApiRouter({ store: memoryStore() })).toThrow(/authenticate: trustClientIdentity/);
    const { call, run } = await startServer({ authenticate: trustClientIdentity });
    await run("echo", { message: "hi" }, "s");
    expect(await (await call("GET /sessions/s/stream?until=now&trace=true")).text()).not.toContain("block-start");
    expect(await refusalOf(call("GET /flows?trace=true"))).toEqual([403, "forbidden"]);
  });

  test.each([{}, { userId: "" }, { userId: 7 }, true])("is refused where authenticate gives %j", async (identity) => {
    const { call } = await startServer({ authenticate: () => identity as never });
    expect(await refusalOf(call("GET /sessions"))).toEqual([401, "unauthenticated"]);
  });

  test("can be refused with a code of authenticate's own choosing", async () => {
    const { call } = await startServer({
      authenticate: () => Promise.reject(new MillraceError("forbidden", "Suspended.")),
    });
    expect(await refusalOf(call("GET /sessions"))).toEqual([403, "forbidden"]);
  });
});

describe("another site", () => {
  const other = "https://other.example";
  const signedIn = () => ({ userId: "ann" });
  const preflight = {
    origin: other,
    "access-control-request-method": "POST",
    "access-control-request-headers": "content-type",
  };

  test.each([
    [403, { origin: other, "sec-fetch-site": "cross-site", "content-type": "text/plain" }, "{}"],
    [403, { origin: other, "sec-fetch-site": "same-site", "content-type": "application/json" }, "{}"],
    [403, { origin: other }, undefined],
    [403, { origin: "null" }, undefined],
    [415, { "content-type": "text/plain;application/json" }, "{}"],
    [415, { "content-type": "application/x-www-form-urlencoded" }, undefined],
    [415, { "content-type": "multipart/form-data; boundary=x" }, "{}"],
    [415, {}, "{}"],
  ])("cannot start an action: %i for %j", async (status, headers, text) => {
    const { baseUrl, runtime } = await startServer({ authenticate: signedIn });
    const response = await fetch(`${baseUrl}/flows/desk/actions/mirror`, {
      method: "POST",
      headers,
      body: text && Buffer.from(text),
    });
    expect(response.status).toBe(status);
    expect((await runtime.listRequests()).requests).toEqual([]);
  });

  test("is not mistaken for a page of this one behind a proxy that rewrites Host", async () => {
    const { call } = await startServer();
    const given = { body: {}, headers: { origin: "http://intranet.example" } };
    expect((await call("POST /flows/desk/actions/mirror", given)).status).toBe(202);
  });

  test("gets no CORS header by default", async () => {
    const { call } = await startServer();
    for (const route of ["OPTIONS /flows/desk/actions/mirror", "GET /sessions"]) {
      const { headers } = await call(route, { headers: preflight });
      expect([...headers.keys()].filter((name) => name.startsWith("access-control"))).toEqual([]);
    }
  });

  test("is let in when cors names it, for errors and streams too", async () => {
    const { call } = await startServer({ cors: { origin: [other], credentials: true } });
    const allowed = async (route: string, headers: Record<string, string>) => {
      const response = await call(route, { headers });
      await response.text();
      return [response.status, response.headers.get("access-control-allow-origin")];
    };
    const page = { origin: other, "sec-fetch-site": "cross-site", accept: "text/event-stream" };
    expect(await allowed("OPTIONS /flows/desk/actions/mirror", preflight)).toEqual([204, other]);
    expect(await allowed("POST /flows/desk/actions/mirror", page)).toEqual([200, other]);
    expect(await allowed("GET /sessions/none", page)).toEqual([404, other]);
    expect(await allowed("POST /flows/desk/actions/mirror", { ...page, origin: `${other}.test` })).toEqual([403, null]);
  });

  test("cannot be let in by mistake", () => {
    expect(() => createFlowApiRouter({ cors: { origin: "*", credentials: true } })).toThrow(/List the origins/);
    expect(() => createFlowApiRouter({ cors: `${other}/` })).toThrow(/not an origin/);
  });
});
