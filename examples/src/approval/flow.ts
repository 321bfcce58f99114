import { defineFlow, type Flow, generator, handler } from "@millrace/core";
import { z } from "zod";

/** The outside world. Like real payment services, it makes one refund for each key, however often it is asked. */
export interface Payments {
  refund(refund: { order: string; cents: number }, idempotencyKey: string): Promise<void>;
}

/** A support agent that makes small refunds by itself, and waits for a person before a large one. */
export function supportFlow(payments: Payments): Flow {
  const refund = handler({
    name: "refund",
    description: "Pays an order back, in part or in full.",
    inputSchema: z.object({ order: z.string(), cents: z.number().int().positive() }),
    sessionStateSchema: z.object({ refundedCents: z.number().default(0) }),
    needsApproval: ({ cents }) => cents > 2000,
    execute: async (input, ctx) => {
      await payments.refund(input, ctx.idempotencyKey);
      await ctx.session.incState("refundedCents", input.cents);
      // The approver may have changed the amount, so the model is told what was paid.
      return { paidCents: input.cents };
    },
  });

  const agent = generator({
    name: "support",
    inputSchema: z.string(),
    prompt: "You help customers with their orders. Tell them what was really paid back.",
    history: (_, ctx) => ctx.session.items.llm(),
    tools: [refund],
  });

  return defineFlow({
    kind: "support",
    actions: { chat: { block: agent, userMessage: (text) => text } },
    session: { expose: ["refundedCents"] },
  });
}
