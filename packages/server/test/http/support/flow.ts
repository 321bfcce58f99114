import { setImmediate } from "node:timers/promises";
import { defineFlow, defineResource, generator, handler } from "@millrace/core";
import { z } from "zod";
import { drivenModel } from "./driven-model.ts";

export const SECRET = "hunter2-secret";

const stateSchema = z.object({
  said: z.array(z.string()).default([]),
  token: z.string().default(`default-${SECRET}`),
});
const notes = defineResource({ stateSchema: z.object({ title: z.string().default("Untitled") }) });
const vault = defineResource({});
const message = z.object({
  message: z.string(),
  files: z.array(z.object({ data: z.string(), mediaType: z.string(), filename: z.string().optional() })).optional(),
});

/** A flow with an action for each thing that a client can see, and the levers that the tests pull. */
export function testFlow() {
  const gate = Promise.withResolvers<void>();
  const driven = drivenModel();
  const { model } = driven;
  const ran: string[] = [];
  const paid: number[] = [];

  const echo = handler({
    name: "echo",
    inputSchema: message,
    outputSchema: z.object({ echo: z.string() }),
    sessionStateSchema: stateSchema,
    async execute(input, ctx) {
      ran.push("echo");
      await ctx.session.pushState("said", input.message);
      await ctx.session.patchState({ token: SECRET });
      ctx.emitMessage(`You said: ${input.message}`);
      return { echo: input.message };
    },
  });
  const ticks = handler({
    name: "ticks",
    inputSchema: z.object({ count: z.number().max(10_000), size: z.number().max(100_000).default(0) }),
    async execute({ count, size }, ctx) {
      for (let tick = 0; tick < count; tick++) {
        ctx.emitStatus(String(tick).padEnd(size));
        await setImmediate();
      }
      return count;
    },
  });
  const hold = handler({
    name: "hold",
    async execute(_input: undefined, ctx) {
      ran.push("hold");
      ctx.emitStatus("before");
      await gate.promise;
      ctx.emitStatus("after");
      return "released";
    },
  });
  const pay = handler({
    name: "pay",
    inputSchema: z.object({ amount: z.number() }),
    needsApproval: true,
    execute: ({ amount }) => paid.push(amount) && `paid ${amount}`,
  });
  const ask = handler({
    name: "ask",
    execute: (_input: undefined, ctx) =>
      ctx.suspend({
        prompt: "Where to?",
        answerSchema: z.object({ city: z.string().min(2), nights: z.number(), room: z.enum(["single", "double"]) }),
      }),
  });
  const flaky = handler({
    name: "flaky",
    execute(_input: undefined, ctx) {
      ctx.emitStatus("trying");
      if (ran.push("flaky") && ran.filter((name) => name === "flaky").length > 1) return "mended";
      throw new Error(`connect postgres://app:${SECRET}@db/main`);
    },
  });
  const write = handler({
    name: "write",
    inputSchema: z.object({
      path: z.string(),
      content: z.union([z.string(), z.instanceof(Uint8Array)]),
      title: z.string().optional(),
    }),
    sessionResources: { notes, vault },
    async execute({ path, content, title }, ctx) {
      await ctx.session.resources.vault.writeFile("key.txt", SECRET);
      await ctx.session.resources.notes.writeFile(path, content);
      if (title) await ctx.session.resources.notes.patchState({ title });
    },
  });
  const mirror = handler({ name: "mirror", execute: (input: unknown) => input });
  const helper = generator({ name: "helper", model, inputSchema: z.object({ topic: z.string() }) });
  const retry = { maxAttempts: 2, baseDelayMs: 1, when: () => true };
  const agent = generator({ name: "agent", model, inputSchema: message, tools: [helper], retry });
  const outputSchema = z.object({ title: z.string(), tags: z.array(z.string()) });
  const extract = generator({ name: "extract", model, inputSchema: z.string(), outputSchema });

  const flow = defineFlow({
    kind: "desk",
    actions: {
      echo: { block: echo, userMessage: ({ message, files }) => ({ text: message, files }) },
      talk: { block: agent, userMessage: (input) => input.message },
      ticks: { block: ticks },
      hold: { block: hold },
      pay: { block: pay },
      ask: { block: ask },
      flaky: { block: flaky },
      write: { block: write },
      mirror: { block: mirror },
      extract: { block: extract },
    },
    session: { stateSchema, resources: { notes, vault }, expose: ["said", "notes"] },
  });
  return { flow, release: gate.resolve, driven, ran, paid };
}

export type TestFlow = ReturnType<typeof testFlow>["flow"];
