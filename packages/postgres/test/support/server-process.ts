import { randomUUID } from "node:crypto";
import { appendFileSync, existsSync } from "node:fs";
import { join } from "node:path";
import { serve } from "@hono/node-server";
import { defineFlow, generator, handler, sequencer } from "@millrace/core";
import { postgresStore } from "@millrace/postgres";
import { createFlowApiRouter, trustClientIdentity } from "@millrace/server";
import { scriptedModel } from "@millrace/testing";
import { z } from "zod";

/*
 * A server in a process of its own, which prints its port. Each step notes in FOLDER/ran that it began, and adds a
 * mark of its own to the trail, so a finished step that ran again would change what later steps see. A step that is
 * a gate waits until FOLDER has a file of its name.
 */

const { folder, name, ...options } = JSON.parse(process.env.OPTIONS ?? "");
const gates = new Map(["first-gate", "second-gate"].map((gate) => [gate, Promise.withResolvers<void>()]));
setInterval(() => {
  for (const [gate, { resolve }] of gates) if (existsSync(join(folder, gate))) resolve();
}, 20);
process.stdin.resume().on("end", () => process.exit());

const step = (stepName: string) =>
  handler({
    name: stepName,
    userStateSchema: z.object({ steps: z.number().default(0) }),
    execute: async (trail: string, ctx) => {
      appendFileSync(
        join(folder, "ran"),
        `${JSON.stringify({ server: name, step: stepName, trail, at: Date.now() })}\n`,
      );
      await gates.get(stepName)?.promise;
      await ctx.user.incState("steps");
      ctx.emitMessage(stepName);
      return `${trail} ${randomUUID().slice(0, 8)}`;
    },
  });

const model = scriptedModel(({ prompt }) => ({
  text: `I saw ${JSON.stringify(prompt).match(/job[\w ]+/)}`,
  delayMs: 30,
}));
const block = sequencer({ name: "main", inputSchema: z.string() })
  .then(step("first-gate"))
  .then(step("a"))
  .then(step("b"))
  .then(step("second-gate"))
  .then(step("c"))
  .then(generator({ name: "report", model }));

const { fetch } = createFlowApiRouter({
  flows: [defineFlow({ kind: "test", actions: { go: { block } } })],
  store: postgresStore(options),
  authenticate: trustClientIdentity,
  logger: false,
});
serve({ fetch, port: 0, hostname: "127.0.0.1" }, ({ port }) => console.log(port));
