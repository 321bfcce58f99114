// The program that the dumps were made with. It stays as it is, since released programs have to keep working too.
import { defineFlow, defineResource, generator, handler } from "@millrace/core";
import { createRuntime, type Store } from "@millrace/server";
import { scriptedModel } from "@millrace/testing";
import { z } from "zod";

export const TERMS = "Zwölf Tage 🐈. ".repeat(60);
export const RECEIPT = { at: new Date(0), cents: 500n, seal: new Uint8Array([0, 255]), tags: new Set(["$m"]) };

export function openShop(store: Store, answers: Parameters<typeof scriptedModel>[0]) {
  const ran: string[] = [];
  const counter = z.object({ refunds: z.number().default(0) });
  const terms = handler({
    name: "terms",
    description: "Gives the terms.",
    inputSchema: z.object({}),
    execute: () => ran.push("terms") && TERMS,
  });
  const refund = handler({
    name: "refund",
    description: "Pays an order back.",
    inputSchema: z.object({ order: z.string() }),
    sessionStateSchema: counter,
    userStateSchema: counter,
    sessionResources: { ledger: defineResource() },
    async execute({ order }, ctx) {
      const receipt = await ctx.step("reserve", () => ran.push("reserve") && RECEIPT);
      await ctx.session.incState("refunds");
      await ctx.user.incState("refunds");
      await ctx.session.resources.ledger.updateFile("log.md", (log = "") => `${log}${order};`);
      const answer = await ctx.suspend({ prompt: "Why?" });
      ctx.emitComponent("receipt", { ...receipt, answer });
      return "paid";
    },
  });
  const model = scriptedModel(answers);
  const agent = generator({
    name: "agent",
    model,
    prompt: "Help.",
    history: (_, ctx) => ctx.session.items.llm(),
    tools: [terms, refund],
  });
  const flow = defineFlow({ kind: "shop", actions: { chat: { block: agent, userMessage: (text) => text } } });
  const runtime = createRuntime({ flows: [flow], store, logger: false });
  const say = (input: string) =>
    runtime.start({ flowKind: "shop", action: "chat", userId: "ann", sessionId: "s1", input, idempotencyKey: input });
  return { runtime, say, model, ran };
}
