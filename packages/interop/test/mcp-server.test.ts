import { defineFlow, defineResource, handler } from "@millrace/core";
import { mcpServer, mcpTools } from "@millrace/interop/mcp";
import { Client, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import {
  asker,
  authenticate,
  counted,
  held,
  leaky,
  listen,
  post,
  requestsOf,
  runtimeOf,
  SECRET,
  stateSchema,
  statusesOf,
} from "./support/app.ts";

const files = defineResource({ writable: true });
const save = handler({
  name: "save",
  description: "Saves a note",
  inputSchema: z.object({ path: z.string(), pair: z.tuple([z.string(), z.number()]).optional() }),
  outputSchema: z.object({ count: z.number() }),
  sessionResources: { docs: files, vault: files },
  async execute({ path }, { session: { resources }, emitStatus }) {
    emitStatus("Saving");
    await resources.docs.writeFile(path, path.endsWith(".bin") ? new Uint8Array([1, 2, 3]) : "A note");
    await resources.vault.writeFile("key", SECRET);
    emitStatus("Saved");
    return { count: (await resources.docs.listFiles()).length };
  },
});
const shout = handler({ name: "shout", inputSchema: z3.string(), execute: (text) => text.toUpperCase() });

async function serveFlow(options = {}) {
  const [wait, refund] = [held(), counted("refund", { needsApproval: true })];
  const blocks = [save, shout, leaky, asker, wait.block, refund.block];
  const actions = Object.fromEntries(blocks.map((block) => [block.name, { block }]));
  const flow = defineFlow({ kind: "desk", actions, session: { stateSchema, expose: ["topic", "docs"] } });
  const runtime = runtimeOf(shout, { flows: [flow] });
  const server = await listen(mcpServer({ runtime, flowKind: "desk", authenticate, ...options }).fetch);
  return { runtime, wait, refund, ...server };
}

async function clientOf(url, mode, { user = "ann", onForm = undefined } = {}) {
  const capabilities = onForm ? { elicitation: { form: {} } } : {};
  const client = new Client({ name: "test", version: "1" }, { versionNegotiation: { mode }, capabilities });
  if (onForm) client.setRequestHandler("elicitation/create", ({ params }) => onForm(params));
  const requestInit = { headers: user ? { authorization: user } : {} };
  onTestFinished(() => client.close());
  await client.connect(new StreamableHTTPClientTransport(new URL(url), { requestInit }));
  const call = (name, input = {}, options?) => client.callTool({ name, arguments: input }, options);
  return { client, call };
}

const MODERN = { pin: "2026-07-28" };

describe.each([
  ["2025", "legacy"],
  ["2026", MODERN],
])("a client of the %s revision", (_name, mode) => {
  test("lists and calls actions, with progress, in one session", async () => {
    const { client, call } = await clientOf((await serveFlow()).url, mode);
    const { tools } = await client.listTools();
    expect(tools.slice(0, 2)).toMatchObject([
      {
        name: "save",
        description: "Saves a note",
        inputSchema: { required: ["path"] },
        outputSchema: { required: ["count"] },
      },
      { name: "shout", inputSchema: { properties: { input: { type: "string" } } } },
    ]);
    const progress = [];
    await call("save", { path: "a.md" }, { onprogress: ({ message }) => progress.push(message) });
    expect(progress).toEqual(["Saving", "Saved"]);
    expect(await call("save", { path: "b.md" })).toMatchObject({
      structuredContent: { count: 2 },
      content: [{ text: '{"count":2}' }],
    });
    expect((await call("shout", { input: "hi" })).content).toEqual([{ type: "text", text: "HI" }]);
    expect(await call("save", { path: 7 })).toMatchObject({
      isError: true,
      content: [{ text: expect.stringContaining("path:") }],
    });
    await expect(call("nope")).rejects.toThrow("The tools are: save, shout");
  });

  test("reads what is exposed, and no secret", async () => {
    const { client, call } = await clientOf((await serveFlow()).url, mode);
    for (const path of ["my notes/ä#.md", "b.bin"]) await call("save", { path });
    const failed = await call("leaky");
    const { resources } = await client.listResources();
    const contents = await Promise.all(
      resources.map(async ({ uri }) => (await client.readResource({ uri })).contents[0]),
    );
    expect(resources.map(({ name }) => name)).toEqual(["state", "docs", "docs/b.bin", "docs/my notes/ä#.md"]);
    expect(contents.slice(2)).toMatchObject([{ blob: "AQID" }, { text: "A note" }]);
    expect(JSON.parse(contents[0].text).session).toEqual({ topic: "billing" });
    expect(failed).toMatchObject({ isError: true, content: [{ text: 'Block "leaky" failed. (block_failed)' }] });
    expect(JSON.stringify([failed, contents])).not.toContain(SECRET);
    for (const path of ["vault", "vault/files/key", "docs/files/none.md", "docs/files/..%2Fkey", "%E0"]) {
      await expect(client.readResource({ uri: `millrace://resources/${path}` })).rejects.toMatchObject({
        code: -32602,
      });
    }
  });

  test("is refused another user's session, and everything without an identity", async () => {
    const { url, runtime } = await serveFlow();
    await (await clientOf(`${url}?sessionId=s1`, mode)).call("save", { path: "a.md" });
    const bob = await clientOf(`${url}?sessionId=s1`, mode, { user: "bob" });
    expect(await bob.call("shout", { input: "x" })).toMatchObject({ isError: true });
    await expect(bob.client.listResources()).rejects.toThrow("no such session");
    await expect(bob.client.readResource({ uri: "millrace://resources/docs/files/a.md" })).rejects.toThrow(
      "no such session",
    );
    await expect(clientOf(url, mode, { user: null })).rejects.toMatchObject({ status: 401 });
    expect(await statusesOf(runtime)).toEqual(["completed"]);
  });

  test("cancels the request with the call", async () => {
    const { url, runtime, wait } = await serveFlow();
    const controller = new AbortController();
    const calling = (await clientOf(url, mode)).call("wait", {}, { signal: controller.signal });
    const signal = await wait.entered;
    controller.abort();
    await expect(calling).rejects.toThrow();
    await vi.waitFor(async () => expect(await statusesOf(runtime)).toEqual(["cancelled"]), 20_000);
    expect(signal.aborted).toBe(true);
  });

  test("that shows no forms is told of a pause, which stays open", async () => {
    const { url, runtime, refund } = await serveFlow();
    const result = await (await clientOf(url, mode)).call("refund", { id: 1 });
    expect(result).toMatchObject({
      isError: true,
      content: [{ text: expect.stringContaining('Allow "refund" to run?') }],
    });
    expect([(await runtime.request(result._meta["millrace/requestId"]).summary()).status, refund.runs]).toEqual([
      "suspended",
      [],
    ]);
  });
});

test("a person answers approvals and questions in the client's forms", async () => {
  const { url, refund, runtime } = await serveFlow();
  const answers = [
    { action: "accept", content: {} },
    { action: "decline" },
    { action: "cancel" },
    { action: "accept", content: { answer: "Oslo" } },
  ];
  const asked = [];
  const { call } = await clientOf(url, MODERN, { onForm: (form) => answers[asked.push(form.message) - 1] });
  expect((await call("refund", { id: 1 })).structuredContent).toEqual({ run: 1 });
  expect((await call("refund", { id: 2 })).content[0].text).toContain("approval_denied");
  expect((await call("refund", { id: 3 })).content[0].text).toContain("suspended");
  expect((await call("asker")).content[0].text).toBe("Oslo");
  expect([asked[0], refund.runs]).toEqual(['Allow "refund" to run? Input: {"id":1}', [{ id: 1 }]]);

  const [{ requestId }] = (await runtime.listRequests({ status: "suspended" })).requests;
  const [{ id }] = (await runtime.request(requestId).result()).suspensions;
  const round = {
    name: "refund",
    arguments: {},
    requestState: requestId,
    inputResponses: { [id]: { action: "accept" } },
  };
  expect(await (await clientOf(url, MODERN, { user: "bob" })).client.callTool(round)).toMatchObject({ isError: true });
  expect(refund.runs).toHaveLength(1);
  expect((await (await clientOf(url, MODERN)).client.callTool(round)).structuredContent).toEqual({ run: 2 });
});

test("in the 2025 revisions a closed connection stops nothing, a repeat runs once, and a stranger cancels nothing", async () => {
  const { url, runtime, wait } = await serveFlow();
  const headers = { accept: "application/json, text/event-stream", "mcp-session-id": "one" };
  const call = { jsonrpc: "2.0", id: 1, method: "tools/call", params: { name: "wait" } };
  const first = await post(url, call, "ann", headers);
  await wait.entered;
  await first.body.cancel();
  await post(url, { jsonrpc: "2.0", method: "notifications/cancelled", params: { requestId: 1 } }, "bob", headers);
  const second = await post(url, call, "ann", headers);
  wait.release();
  expect(await second.text()).toContain("released");
  expect(await statusesOf(runtime)).toEqual(["completed"]);
  expect((await post(url, "{", "ann", headers)).status).toBe(400);
  expect((await post(url, call, "ann", { ...headers, "sec-fetch-site": "cross-site" })).status).toBe(403);
});

test("a call with an idempotency key runs again after a cancel, and never after it has finished", async () => {
  const { url, runtime, wait } = await serveFlow();
  const { client } = await clientOf(url, MODERN);
  const params = { name: "wait", _meta: { "millrace/idempotencyKey": "k" } };
  const controller = new AbortController();
  const cut = expect(client.callTool(params, { signal: controller.signal })).rejects.toThrow();
  await wait.entered;
  controller.abort();
  await cut;
  await vi.waitFor(async () => expect(await statusesOf(runtime)).toEqual(["cancelled"]), 20_000);
  wait.release();
  for (const _time of [1, 2]) expect((await client.callTool(params)).content[0].text).toBe("released");
  expect((await statusesOf(runtime)).sort()).toEqual(["cancelled", "completed"]);
});

test("without a flowId it serves the default instance or the only one, and does not guess among others", async () => {
  const flow = defineFlow({ kind: "desk", actions: { shout: { block: shout } } });
  const [eu, us] = [flow({ id: "eu" }), flow({ id: "us" })];
  async function served(flows, flowId?) {
    const runtime = runtimeOf(shout, { flows });
    const { url } = await listen(mcpServer({ runtime, flowKind: "desk", flowId, authenticate }).fetch);
    const { _meta } = await (await clientOf(url, MODERN)).call("shout", { input: "hi" });
    return (await runtime.session(_meta["millrace/sessionId"]).snapshot()).flowId;
  }
  expect([await served([eu, flow]), await served([eu]), await served([eu, us], "us")]).toEqual(["default", "eu", "us"]);
  await expect(served([eu, us])).rejects.toThrow("Give mcpServer a flowId: eu, us.");
});

test("actions narrows the tools, and one flow can call another's through mcpTools", async () => {
  const { url, runtime } = await serveFlow({ actions: ["shout"] });
  const tools = await mcpTools({ url, headers: { authorization: "ann" } });
  onTestFinished(() => tools.close());
  expect(tools.map(({ name }) => name)).toEqual(["shout"]);
  for (const input of ["a", "b"]) expect(await runtime.run(tools[0], { input })).toBe(input.toUpperCase());
  expect(await requestsOf(runtime)).toHaveLength(2);
  await expect((await clientOf(url, MODERN)).call("leaky")).rejects.toThrow("no tool");
  expect(() => mcpServer({ runtime, flowKind: "desk", actions: ["x"] })).toThrow("Its actions are: save");
});
