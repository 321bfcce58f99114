import { join } from "node:path";
import { deserialize, MillraceError, serialize } from "@millrace/core";
import { memoryStore, sqliteStore } from "@millrace/server";
import * as fc from "fast-check";
import { expect, test, vi } from "vitest";
import { tempFolder } from "../../../../test/support/folders.ts";
import { startServer } from "./support/server.ts";

const seed = 20_240_607;
const nasty = fc.constantFrom(
  ...[
    "",
    " ",
    "\0",
    "__proto__",
    "constructor",
    "$m",
    "..",
    "a/../b",
    "%",
    "\ud83d",
    "\\u0000",
    "'; --",
    "x".repeat(3000),
  ],
  ...["0", "1", "-1", "1.5", "1e400", "9007199254740991", "99999999999999999999", "true", "now", "[]", "e30"],
);
const text = fc.oneof(nasty, fc.string({ unit: "binary", maxLength: 12 }));
const tags = fc.constantFrom("date", "bigint", "bytes", "map", "set", "object", "number", "undefined", "other");

/** JSON in which the codec's tags turn up everywhere, mostly with the wrong payload. */
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(text, fc.integer(), fc.boolean(), fc.constant(null)),
    fc.array(tie("json"), { maxLength: 3 }),
    fc.dictionary(text, tie("json"), { maxKeys: 3 }),
    fc.record({ $m: tags, v: tie("json") }),
  ),
}));

const encoded = (part: string) => encodeURIComponent(part.toWellFormed());

test.each(["memory", "sqlite"])("no call gets a 500 or hangs, on %s", async (name) => {
  const logger = { info: vi.fn(), warn: vi.fn(), error: vi.fn() };
  const store = name === "memory" ? memoryStore() : sqliteStore({ path: join(tempFolder(), "data.db") });
  const { router, run, read } = await startServer({ store, logger });
  async function fixtures() {
    const { sessionId } = await run("write", { path: "a.txt", content: "a" });
    const { requestId, suspensions } = await run("pay", { amount: 1 }, sessionId);
    return { sessionId, requestId, suspensionId: suspensions[0].id };
  }
  let real = await fixtures();

  /** Mostly `undefined`, which stands for the right value, so that calls get past the first check. */
  const wrong = fc.oneof({ arbitrary: fc.constant(undefined), weight: 4 }, text.map(encoded), fc.constant("%E0%A4%A"));
  const queries = [
    "cursor",
    "limit",
    "before",
    "version",
    "from",
    "to",
    "status",
    "sessionId",
    "flowKind",
    "trace",
    "wait",
  ];
  const fields = fc.constantFrom(
    "input",
    "sessionId",
    "flowId",
    "title",
    "cursor",
    "answer",
    "suspensionId",
    "__proto__",
  );
  const header = fc.constantFrom(
    "last-event-id",
    "idempotency-key",
    "traceparent",
    "x-project-id",
    "x-user-id",
    "origin",
  );
  const calls = fc.record({
    route: fc.constantFrom(...router.app.routes, ...router.app.routes.filter(({ path }) => path.includes(":action"))),
    action: fc.constantFrom("echo", "mirror", "pay", "ask", "write"),
    parts: fc.record({ id: wrong, kind: wrong, action: wrong, name: wrong, path: wrong }),
    query: fc.dictionary(fc.constantFrom(...queries), text, { maxKeys: 2 }),
    headers: fc.dictionary(header, text.map(encoded), { maxKeys: 1 }),
    streamed: fc.boolean(),
    body: fc.oneof({ arbitrary: fc.dictionary(fields, json, { maxKeys: 2 }), weight: 5 }, fc.uint8Array()),
  });

  const statuses = new Set<number>();
  const property = fc.asyncProperty(calls, async ({ route, action, parts, query, headers, streamed, body }) => {
    const { method } = route;
    const id = route.path.includes("/requests/") ? real.requestId : real.sessionId;
    const right = { id, kind: "desk", action, name: "notes", path: "a.txt" };
    const path = route.path.replace(/:(\w+)({.*})?/g, (_, part: keyof typeof right) => parts[part] ?? right[part]);
    const sent = body instanceof Uint8Array ? body : JSON.stringify({ suspensionId: real.suspensionId, ...body });
    const response = await router.fetch(
      new Request(`http://localhost${path}?${new URLSearchParams({ from: "0", ...query, until: "now" })}`, {
        method,
        headers: {
          "x-user-id": "ann",
          "content-type": "application/json",
          accept: streamed ? "text/event-stream" : "*/*",
          ...headers,
        },
        body: method === "POST" ? (sent as BodyInit) : undefined,
      }),
    );
    const answer = await response.text();
    statuses.add(response.status);
    expect(response.status, answer).toBeLessThan(500);
    if (!response.ok)
      expect(JSON.parse(answer).error).toMatchObject({ code: expect.any(String), message: expect.any(String) });
    else if (method === "DELETE" || path.endsWith("/cancel")) real = await fixtures();
  });
  await fc.assert(property, { seed, numRuns: 800, timeout: 20_000, endOnFailure: true });

  expect([...statuses]).toEqual(expect.arrayContaining([200, 201, 202, 204, 400, 404, 409]));
  expect(logger.error.mock.calls).toEqual([]);
  expect(await read("GET /health")).toEqual({ ok: true });
  expect(Object.keys(Object.prototype)).toEqual([]);
});

test("any JSON decodes to a value that survives the wire, or is refused with a code", () => {
  const outcomes = new Set<string>();
  const property = fc.property(json, (given) => {
    let value: unknown;
    try {
      value = deserialize(JSON.stringify(given));
    } catch (error) {
      outcomes.add(error instanceof MillraceError ? error.code : String(error));
      return;
    }
    outcomes.add("decoded");
    expect(deserialize(serialize(value))).toEqual(value);
  });
  fc.assert(property, { seed, numRuns: 5000 });
  expect([...outcomes].sort()).toEqual(["decoded", "invalid_input"]);
});

test("any value of the codec comes back from an action as it was sent", async () => {
  const { run } = await startServer();
  const kinds = { withBigInt: true, withDate: true, withMap: true, withSet: true };
  const value = fc.anything({
    ...kinds,
    key: text,
    values: [text, fc.double(), fc.uint8Array(), fc.constant(undefined)],
  });
  const property = fc.asyncProperty(value, async (input) => {
    expect((await run("mirror", input)).output).toEqual(input);
  });
  await fc.assert(property, { seed, numRuns: 150 });
});
