import { join } from "node:path";
import { mcpTools } from "@millrace/interop/mcp";
import { memoryStore } from "@millrace/server";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { createMcpHandler, WebStandardStreamableHTTPServerTransport } from "@modelcontextprotocol/server";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { agent, calling, counted, listen, runtimeOf, SECRET } from "./support/app.ts";
import { toolServer } from "./support/tool-server.ts";

const command = { command: process.execPath, args: [join(import.meta.dirname, "support/tool-server.ts")] };
const turn = { flowKind: "test", action: "chat", userId: "ann", input: { message: "Go" } };

async function connect(transport, options?) {
  const tools = await mcpTools(transport, options);
  onTestFinished(() => tools.close());
  const runtime = runtimeOf(counted("unused").block);
  const named = (name) => tools.find((tool) => tool.name === name);
  return { tools, named, run: (name, input = {}) => runtime.run(named(name), input) };
}

const stateless = (events?) => createMcpHandler(() => toolServer(events)).fetch;

/** A server of the 2025 revisions, which keeps its sessions in memory. */
function withSessions(events?) {
  const sessions = new Map();
  return async (request: Request) => {
    const id = request.headers.get("mcp-session-id");
    if (id) return sessions.get(id)?.handleRequest(request) ?? new Response(null, { status: 404 });
    const transport = new WebStandardStreamableHTTPServerTransport({
      sessionIdGenerator: () => crypto.randomUUID(),
      onsessioninitialized: (made) => void sessions.set(made, transport),
    });
    await toolServer(events).connect(transport);
    return transport.handleRequest(request);
  };
}

test.each([
  ["a command", () => command],
  ["a transport", () => new StdioClientTransport(command)],
])("over stdio, given as %s, a server that exits is started again, and close stops it", async (_name, transport) => {
  const { run, tools } = await connect(transport());
  const first = await run("pid");
  await expect(run("exit")).rejects.toMatchObject({ code: "mcp_unavailable" });
  const pids = await Promise.all([run("pid"), run("pid")]);
  expect(new Set([first, ...pids]).size).toBe(2);
  await tools.close();
  expect(() => process.kill(Number(pids[0]), 0)).toThrow("ESRCH");
  await expect(run("pid")).rejects.toThrow("was closed");
});

describe.each([
  ["the 2026 revision", stateless],
  ["sessions", withSessions],
])("over HTTP with %s", (_name, serverOf) => {
  test("calls go on after the server restarts, and one that was cut off fails and is not repeated", async () => {
    const events = [];
    const first = await listen(serverOf(events));
    const { run, named } = await connect(new StreamableHTTPClientTransport(new URL(first.url)));
    const request = await runtimeOf(named("hang")).start(turn);
    for await (const item of request.items()) if (item.type === "status") await first.close();
    expect((await request.result()).error).toMatchObject({
      code: "mcp_unavailable",
      message: expect.stringContaining("may or may not"),
    });
    await expect(run("pid")).rejects.toMatchObject({ code: "mcp_unavailable" });
    await listen(serverOf(events), first.port);
    expect(await Promise.all([run("add", { a: 1 }), run("add", { a: 2 })])).toEqual([{ sum: 2 }, { sum: 3 }]);
    expect(events.filter((event) => event !== "aborted")).toEqual(["hang", "add", "add"]);
  });

  test("progress becomes a status, and cancelling the request cancels the call", async () => {
    const events = [];
    const { named } = await connect({ url: (await listen(serverOf(events))).url });
    const request = await runtimeOf(named("hang")).start(turn);
    for await (const item of request.items())
      if (item.type === "status" && item.text === "Working") await request.cancel();
    await vi.waitFor(() => expect(events).toEqual(["hang", "aborted"]), 20_000);
  });
});

test("every page's tools come, under names that providers take, and call the right tool", async () => {
  const { url } = await listen(stateless());
  const { tools, run } = await connect(() => new StreamableHTTPClientTransport(new URL(url)));
  const odd = tools.slice(2, 6).map(({ name }) => name);
  expect(tools).toHaveLength(10);
  expect(odd.join(" ")).toMatch(/^files_read_\w{8} files_read x{55}_\w{8} _3d_render$/);
  expect(await Promise.all(odd.map((name) => run(name)))).toEqual([
    "files.read",
    "files_read",
    "x".repeat(80),
    "3d/render",
  ]);
  expect(await run("picture")).toEqual([{ type: "image", data: "AQID", mimeType: "image/png" }]);
  expect((await connect({ url }, { prefix: "my_" })).tools[0]).toMatchObject({
    name: "my_add",
    description: "The tool add",
  });
});

test("a model gets the server's schema and errors, and a client does not get their text", async () => {
  const events = [];
  const { tools } = await connect({ url: (await listen(stateless(events))).url });
  const { model, block } = agent([calling("add", { a: "one" }), calling("fail", {}), { text: "Sorry." }], tools);
  const request = await runtimeOf(block).as({ userId: "ann" }).start(turn);
  const items = await Array.fromAsync(request.items());
  expect(model.calls[0].tools[0].inputSchema.properties.tags).toEqual({ type: "object" });
  expect(JSON.stringify(model.calls[2].prompt)).toMatch(/Expected \\"number\\".*No route to/);
  expect(items.flatMap(({ error }) => error?.code ?? [])).toEqual(["invalid_input", "mcp_error"]);
  expect(JSON.stringify(items)).not.toContain(SECRET);
  expect(events).toEqual(["fail"]);
});

test("a gated tool waits through a restart, and a finished call is not made again", async () => {
  const events = [];
  const { tools } = await connect(
    { url: (await listen(stateless(events))).url },
    { needsApproval: ({ name }) => name === "add" },
  );
  const { block } = agent([calling("pid", {}), calling("add", { a: 1 }), { text: "Two." }], tools);
  const store = memoryStore();
  const first = runtimeOf(block, { store });
  const { requestId, suspensions } = await (await first.start(turn)).result();
  await first.close();
  expect(events).toEqual(["pid"]);
  const request = runtimeOf(block, { store }).request(requestId);
  await request.resume(suspensions[0].id, { approved: true });
  expect([(await request.result()).output, events]).toEqual(["Two.", ["pid", "add"]]);
});

test("a server that cannot be reached is a clear error", async () => {
  const { url } = await listen(() => new Response(null, { status: 500 }));
  for (const transport of [{ url }, { command: join(import.meta.dirname, "no-such-command") }]) {
    await expect(mcpTools(transport)).rejects.toMatchObject({ code: "mcp_unavailable" });
  }
  await expect(mcpTools("server")).rejects.toThrow("Give mcpTools");
});
