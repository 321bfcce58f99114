// One server under load. It answers with its port, and each message after that with what it has used so far.
import { join } from "node:path";
import { serve } from "@hono/node-server";
import { cpuMs, reply, settings } from "../lib/child.mjs";
import { finish, modelOf } from "../lib/models.mjs";
import { DELTAS, INTERVAL_MS, now, writeDelta } from "./pace.mjs";

const { kind, folder, connectionString, schema } = settings();

// Like a remote model, it keeps to its schedule: time that a busy server takes to read a delta counts as delay.
const model = modelOf(() => {
  const began = now();
  let sent = 0;
  let timer;
  function send(controller) {
    const dueAt = () => began + sent * INTERVAL_MS;
    for (const time = now(); sent < DELTAS && dueAt() <= time; sent++) {
      controller.enqueue({ type: "text-delta", id: "text", delta: writeDelta(sent, dueAt(), time) });
    }
    if (sent < DELTAS) {
      timer = setTimeout(send, Math.max(Math.ceil(dueAt() - now()), 1), controller);
      return;
    }
    controller.enqueue({ type: "text-end", id: "text" });
    controller.enqueue(finish("stop"));
    controller.close();
  }
  return new ReadableStream({
    start(controller) {
      controller.enqueue({ type: "text-start", id: "text" });
      send(controller);
    },
    cancel: () => clearTimeout(timer),
  });
});

async function millrace() {
  const { defineFlow, generator } = await import("@millrace/core");
  const { createFlowApiRouter, sqliteStore, trustClientIdentity } = await import("@millrace/server");
  const store = connectionString
    ? (await import("@millrace/postgres")).postgresStore({ connectionString, schema })
    : sqliteStore({ path: join(folder, "load.db") });
  const chat = { block: generator({ name: "agent", model, prompt: "Talk." }), userMessage: (input) => input };
  const flows = [defineFlow({ kind: "bench", actions: { chat } })];
  const router = createFlowApiRouter({ flows, store, authenticate: trustClientIdentity });
  // Loaded before the clock starts, as Hono's is. The server has a copy of its own.
  await import("../../packages/server/node_modules/ai/dist/index.js");
  if (!(await router.runtime.health()).ok) throw new Error("The store did not open.");
  return router;
}

async function hono() {
  const { Hono } = await import("hono");
  const { streamText } = await import("ai");
  return new Hono().post("*", async ({ req }) => {
    const { input } = await req.json();
    return streamText({ model, instructions: "Talk.", prompt: input }).toUIMessageStreamResponse();
  });
}

/** No framework and no store: each part goes straight into the response. */
function floor() {
  async function fetch({ method }) {
    if (method !== "POST") return new Response();
    const parts = (await model.doStream()).stream.getReader();
    const body = new ReadableStream({
      async pull(controller) {
        const { done, value } = await parts.read();
        if (done) controller.close();
        else controller.enqueue(Buffer.from(`data: ${JSON.stringify(value)}\n\n`));
      },
    });
    return new Response(body, { headers: { "content-type": "text/event-stream" } });
  }
  return { fetch };
}

const { fetch } = await { millrace, hono, floor }[kind]();
serve({ fetch, hostname: "127.0.0.1", port: 0, serverOptions: { keepAliveTimeout: 60_000 } }, ({ port }) =>
  reply({ port }),
);
process.on("message", () => reply({ cpuMs: cpuMs(), peakMegabytes: (process.resourceUsage().maxRSS * 1024) / 1e6 }));
