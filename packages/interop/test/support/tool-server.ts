import { Server } from "@modelcontextprotocol/server";
import { serveStdio } from "@modelcontextprotocol/server/stdio";

const NAMES = [
  "add",
  "pid",
  "files.read",
  "files_read",
  "x".repeat(80),
  "3d/render",
  "fail",
  "exit",
  "hang",
  "picture",
];
const addSchema = { properties: { a: { type: "number" }, tags: { type: "object" } }, required: ["a"] };
const text = (said: string) => ({ content: [{ type: "text", text: said }] });

/** A server of the official SDK that lists three tools a page. It notes what happens in `events`. */
export function toolServer(events: string[] = []) {
  const server = new Server({ name: "tools", version: "1" }, { capabilities: { tools: {} } });
  server.setRequestHandler("tools/list", ({ params }) => {
    const start = Number(params?.cursor ?? 0);
    const tools = NAMES.slice(start, start + 3).map((name) => ({
      name,
      description: `The tool ${name}`,
      inputSchema: { type: "object", ...(name === "add" && addSchema) },
    }));
    return { tools, nextCursor: start + 3 < NAMES.length ? String(start + 3) : undefined };
  });
  server.setRequestHandler("tools/call", async ({ params: { name, arguments: input } }, { mcpReq }) => {
    events.push(name);
    if (name === "add") return { ...text("sum"), structuredContent: { sum: input.a + 1 } };
    if (name === "pid") return text(String(process.pid));
    if (name === "fail") return { ...text("No route to postgres://admin:hunter2@db"), isError: true };
    if (name === "picture") return { content: [{ type: "image", data: "AQID", mimeType: "image/png" }] };
    if (name === "exit") process.exit(1);
    if (name === "hang") {
      const params = { progressToken: mcpReq._meta.progressToken, progress: 1, message: "Working" };
      await mcpReq.notify({ method: "notifications/progress", params });
      await new Promise((resolve) => mcpReq.signal.addEventListener("abort", resolve));
      events.push("aborted");
    }
    return text(name);
  });
  return server;
}

if (import.meta.main) serveStdio(() => toolServer());
