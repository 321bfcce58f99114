import { defineFlow, defineResource, generator, handler, router, sequencer } from "@millrace/core";
import { scriptedModel } from "@millrace/testing";
import { z } from "zod";

/** Flows that reach every kind of step. `pause` is awaited by each piece of work, under its name. */
export function makeFlows(pause: (name: string, signal: AbortSignal) => unknown = () => {}) {
  const notes = defineResource({ stateSchema: z.object({}), allowedExtensions: [".md"], writable: true });
  const ticket = z.object({
    message: z.string().min(1).describe("What the customer wrote."),
    order: z.number().int().default(1042),
    priority: z.enum(["low", "high"]).optional(),
  });

  const orders = handler({
    name: "orders",
    inputSchema: ticket,
    retry: { maxAttempts: 3, baseDelayMs: 20 },
    async execute({ order }, ctx) {
      await pause("orders", ctx.signal);
      if (ctx.attempt === 1) throw new Error("The order service timed out.");
      return { order, total: 129, placed: new Date("2026-01-05T00:00:00Z") };
    },
  });
  const policy = handler({
    name: "policy",
    async execute(_topic: string, ctx) {
      await pause("policy", ctx.signal);
      return "Damaged goods are refunded in full.";
    },
  }).cached({ scope: "user" });
  const refund = handler({
    name: "refund",
    description: "Refunds an order.",
    inputSchema: z.object({ order: z.number(), amount: z.number() }),
    sessionStateSchema: z.object({ refunded: z.array(z.number()).default([]) }),
    needsApproval: true,
    async execute({ amount }, ctx) {
      await pause("refund", ctx.signal);
      await ctx.session.pushState("refunded", amount);
      return { refunded: amount };
    },
  });
  const escalate = handler({ name: "escalate", inputSchema: z.object({ why: z.string() }), execute: () => "Sent." });
  const model = scriptedModel(async ({ prompt, abortSignal }) => {
    await pause("model", abortSignal ?? new AbortController().signal);
    return prompt.at(-1)?.role === "tool"
      ? { text: "I am sorry about that. Your refund is on its way.", usage: { inputTokens: 388, outputTokens: 14 } }
      : {
          toolCalls: [{ name: "refund", input: { order: 1042, amount: 129 } }],
          usage: { inputTokens: 312, outputTokens: 26 },
        };
  });
  const agent = generator({
    name: "agent",
    model,
    prompt: "You help customers with their orders. Be brief.",
    context: (input: { policy: string }) => input.policy,
    user: "My kettle arrived broken.",
    tools: [refund, escalate],
  });
  const record = handler({
    name: "record",
    sessionResources: { notes },
    async execute(reply: string, ctx) {
      await pause("record", ctx.signal);
      await ctx.session.resources.notes.writeFile("reply.md", reply);
      return reply;
    },
  });
  const triage = sequencer({ name: "triage", inputSchema: ticket })
    .parallel({ order: orders, policy: { connector: () => "refunds", block: policy } })
    .then(agent)
    .then(record);
  const support = defineFlow({
    kind: "support",
    actions: { chat: { block: triage, userMessage: (input) => input.message } },
  });

  const note = handler({
    name: "note",
    inputSchema: z.object({ text: z.string() }),
    sessionStateSchema: z.object({ last: z.string().default("nothing") }),
    sessionResources: { notes },
    async execute({ text }, ctx) {
      await ctx.session.patchState({ last: text });
      await ctx.session.resources.notes.writeFile("note.md", text);
    },
  });
  const ask = handler({
    name: "ask",
    execute: (_input, ctx) =>
      ctx.suspend({ prompt: "How many?", answerSchema: z.object({ count: z.number().min(1) }) }),
  });
  const work = handler({ name: "work", execute: async (_input, ctx) => void (await pause("work", ctx.signal)) });
  const double = handler({ name: "double", execute: (value: number) => value * 2 });
  const many = sequencer({ name: "many", inputSchema: z.number() }).forEach(
    (length) => Array.from({ length }, (_, index) => index),
    double,
  );
  const never = handler({ name: "never", execute: () => new Promise<number>(() => {}) });
  const odd = handler({
    name: "odd/[name]",
    execute: (_value: number): number => {
      throw new Error("Not this one.");
    },
  });
  const every = sequencer({ name: "every", inputSchema: z.number() })
    .then(double)
    .then((value, ctx) => {
      ctx.emitStatus("Connecting");
      return value + 1;
    }, double)
    .map((value) => value + 1)
    .tap(() => {})
    .thenIf(() => false, double)
    .race({ fast: double, slow: never })
    .doUntil((value) => value > 50, double)
    .sleep(1)
    .then(router({ name: "pick", routes: { a: double, b: odd }, select: () => "b" }))
    .rescue(handler({ name: "mend", execute: () => 0 }));
  const tally = defineResource({ stateSchema: z.object({ visits: z.number().default(0) }), writable: true });
  const visit = sequencer({
    name: "visit",
    stateSchema: z.object({ seen: z.boolean().default(false) }),
    userStateSchema: z.object({ total: z.number().default(0) }),
    userResources: { tally },
  }).tap(async (_value, ctx) => {
    await ctx.user.resources.tally.incState("visits");
    await ctx.user.incState("total");
    await ctx.sequencer.patchState({ seen: true });
  });
  const lab = defineFlow({
    kind: "lab",
    actions: {
      note: { block: note },
      ask: { block: ask },
      work: { block: work },
      many: { block: many },
      every: { block: every },
      visit: { block: visit },
    },
  });

  return { support, lab, model };
}
