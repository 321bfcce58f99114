import { type Context, defineFlow, generator, handler, router } from "@millrace/core";
import { z } from "zod";

/*
 * A help desk. A hidden generator picks the specialist for each message, and the specialists share one conversation,
 * so either can take over where the other left off.
 */

const inputSchema = z.object({ message: z.string() });
const user = ({ message }: z.infer<typeof inputSchema>): string => message;
const history = (_input: unknown, ctx: Pick<Context, "session">) => ctx.session.items.llm();

const triage = generator({
  name: "triage",
  inputSchema,
  outputSchema: z.object({ desk: z.enum(["billing", "technical"]) }),
  visibility: "trace",
  prompt: "Choose the desk that should answer the customer's latest message.",
  history: (_input, ctx) => ctx.session.items.llm({ maxTurns: 2 }),
  user,
});

const refund = handler({
  name: "refund",
  description: "Refunds an order in full.",
  inputSchema: z.object({ orderId: z.string() }),
  sessionStateSchema: z.object({ refunded: z.array(z.string()).default([]) }),
  needsApproval: true,
  execute: async ({ orderId }, ctx) => {
    await ctx.session.pushState("refunded", orderId);
    return `Order ${orderId} is refunded.`;
  },
});

const billing = generator({
  name: "billing",
  inputSchema,
  prompt: "You answer questions about charges. Never refund an order twice.",
  history,
  user,
  tools: [refund],
});

const technical = generator({
  name: "technical",
  inputSchema,
  prompt: "You solve technical problems, one step at a time.",
  history,
  user,
});

const desk = router({
  name: "desk",
  inputSchema,
  routes: { billing, technical },
  select: async (input, ctx) => (await ctx.run(triage, input)).desk,
});

export const specialists = defineFlow({
  kind: "specialists",
  actions: { chat: { block: desk, userMessage: ({ message }) => message } },
});
