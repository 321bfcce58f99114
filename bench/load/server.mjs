// One server under load. It answers with its port, and each message after that with what it has used so far.
import { join } from "node:path";
import { serve } from "@hono/node-server";
import { cpuMs, reply, settings } from "../lib/child.mjs";
import { finish, modelOf } from "../lib/models.mjs";
import { DELTAS, INTERVAL_MS, now, writeDelta } from "./pace.mjs";

const { kind, folder, connectionString, schema } = settings();

// Like a remote model, it keeps to its schedule: time that a busy server takes to read a delta counts as delay.
const model = modelOf(async function* () {
  const start = now();
  yield { type: "text-start", id: "text" };
  for (let index = 0; index < DELTAS; index++) {
    const dueAt = start + index * INTERVAL_MS;
    const wait = dueAt - now();
    if (wait > 0) await new Promise((resolve) => setTimeout(resolve, Math.ceil(wait)));
    yield { type: "text-delta", id: "text", delta: writeDelta(index, dueAt) };
  }
  yield { type: "text-end", id: "text" };
  yield finish("stop");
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

// Loaded before the clock starts, for both alike.
await import("ai");
const { fetch } = await { millrace, hono }[kind]();
serve({ fetch, hostname: "127.0.0.1", port: 0, serverOptions: { keepAliveTimeout: 60_000 } }, ({ port }) =>
  reply({ port }),
);
process.on("message", () => reply({ cpuMs: cpuMs(), peakMegabytes: (process.resourceUsage().maxRSS * 1024) / 1e6 }));
