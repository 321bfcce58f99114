import { expect, test } from "vitest";
import { bodyOf, refusalOf, startServer } from "./support/server.ts";

const headers = { "x-user-id": "ann", "content-type": "application/json" };
const post = (baseUrl: string, body: BodyInit) =>
  fetch(`${baseUrl}/flows/desk/actions/mirror?wait=true`, {
    method: "POST",
    headers,
    body,
    duplex: "half",
  } as RequestInit);

test("a body is taken up to its limit, whether or not it states its length", async () => {
  const { baseUrl } = await startServer({ limits: { bodyBytes: 1000 } });
  const sized = (bytes: number) => `{"input":"${"x".repeat(bytes - 12)}"}`;
  for (const wrap of [(text: string) => text, (text: string) => new Blob([text]).stream()]) {
    expect((await post(baseUrl, wrap(sized(1000)))).status).toBe(200);
    expect(await refusalOf(post(baseUrl, wrap(sized(1001))))).toEqual([413, "too_large"]);
  }
});

test("a body that is longer than it says is refused", async () => {
  const { router } = await startServer({ limits: { bodyBytes: 1000 } });
  const body = JSON.stringify({ input: "x".repeat(1000) });
  const init = { method: "POST", headers: { ...headers, "content-length": "10" }, body };
  const response = router.fetch(new Request("http://localhost/api/flows/desk/actions/mirror", init));
  expect(await refusalOf(response)).toEqual([413, "too_large"]);
});

test("an endless body is refused without being read to its end", async () => {
  const { router } = await startServer({ limits: { bodyBytes: 10_000 } });
  let chunks = 0;
  const body = new ReadableStream({
    pull: (output) => (chunks++ < 5000 ? output.enqueue(new Uint8Array(1000)) : output.close()),
  });
  const init = { method: "POST", headers, body, duplex: "half" };
  expect(await refusalOf(router.fetch(new Request("http://localhost/api/flows/desk/actions/mirror", init)))).toEqual([
    413,
    "too_large",
  ]);
  expect(chunks).toBeLessThan(20);
});

test("nesting is taken up to its limit, and brackets in a string are text", async () => {
  const { baseUrl } = await startServer();
  const nested = (depth: number) => `{"input":${"[".repeat(depth - 1)}${"]".repeat(depth - 1)}}`;
  expect((await post(baseUrl, nested(64))).status).toBe(200);
  expect(await refusalOf(post(baseUrl, nested(65)))).toEqual([400, "too_deep"]);
  expect(await refusalOf(post(baseUrl, nested(1_000_000)))).toEqual([400, "too_deep"]);
  const input = ["\\", `\\"${"[{".repeat(100)}`];
  expect((await bodyOf(await post(baseUrl, JSON.stringify({ input })))).output).toEqual(input);
});

test("a body may start with a byte-order mark, and one that is not JSON in UTF-8 is told so", async () => {
  const { baseUrl } = await startServer();
  const said = async (body: BodyInit) => bodyOf(await post(baseUrl, body));
  expect((await said('\uFEFF{\r\n"input": "é"\r\n}\r\n')).output).toBe("é");
  expect((await said(Buffer.from('{"input":"é"}', "latin1"))).error.message).toContain("not UTF-8");
  expect((await said(Buffer.from('\uFEFF{"input":1}', "utf16le"))).error.message).toContain("not UTF-8");
  expect((await said('{"input":')).error.message).toContain("not valid JSON");
  expect((await said("[1]")).error.message).toContain("JSON object");
  expect((await said('{"sessionId":7}')).error.issues).toEqual([{ path: ["sessionId"], message: "must be a string" }]);
});

test("one stream too many is a 429 that starts nothing, until one closes", async () => {
  const { call, read, run } = await startServer({ limits: { streamsPerUser: 2 } });
  await run("mirror", 1, "s");
  const tab = new AbortController();
  const open = [await call("GET /sessions/s/stream", { signal: tab.signal }), await call("GET /sessions/s/stream")];
  const streamed = { headers: { accept: "text/event-stream" } };
  const refused = await call("POST /flows/desk/actions/mirror", streamed);
  expect(refused.headers.get("retry-after")).toBe("1");
  expect(await refusalOf(refused)).toEqual([429, "too_many"]);
  expect((await read("GET /requests")).requests).toHaveLength(1);
  expect((await call("POST /flows/desk/actions/mirror", { ...streamed, user: "bob" })).status).toBe(200);
  tab.abort();
  await expect.poll(async () => (await call("GET /sessions/s/stream?until=now")).status).toBe(200);
  expect(open.map(({ status }) => status)).toEqual([200, 200]);
});

test("a stream gives its place back however it ends", async () => {
  const { call, run, router } = await startServer({ limits: { streamsPerUser: 1 } });
  const { requestId } = await run("mirror", 1, "s");
  const gone = new Request("http://localhost/api/sessions/s/stream", { headers, signal: AbortSignal.abort() });
  const endings = [
    [200, () => call("HEAD /sessions/s/stream")],
    [200, () => router.fetch(gone)],
    [404, () => call("GET /sessions/none/stream")],
    [204, () => call(`GET /requests/${requestId}/stream?cursor=1000`)],
    [400, () => call("POST /flows/desk/actions/echo", { headers: { accept: "text/event-stream" } })],
    [200, () => call(`GET /requests/${requestId}/stream`)],
  ] as const;
  for (const [status, open] of [...endings, ...endings]) {
    const response = await open();
    await response.text();
    expect(response.status).toBe(status);
  }
});

test("one running request too many is a 429", async () => {
  const { call, start } = await startServer({ limits: { runningPerUser: 1 } });
  await start("hold");
  const refused = await call("POST /flows/desk/actions/hold");
  expect(refused.headers.get("retry-after")).toBe("1");
  expect(await refusalOf(refused)).toEqual([429, "too_many"]);
});
