import { defineFlow, generator } from "@millrace/core";
import { aiSdkChat, type Endpoint, fromAiSdkTool } from "@millrace/interop/ai-sdk";
import type { Runtime } from "@millrace/server";
import { tool } from "ai";
import { z } from "zod";

/** A tool as an AI SDK application has it already. */
const refund = tool({
  description: "Refunds an order",
  inputSchema: z.object({ orderId: z.string() }),
  needsApproval: true,
  execute: ({ orderId }) => ({ refunded: orderId }),
});

const agent = generator({
  name: "agent",
  prompt: "You help the customers of a shop.",
  inputSchema: z.object({ message: z.string() }),
  history: (_input, ctx) => ctx.session.items.llm(),
  tools: [fromAiSdkTool("refund", refund)],
});

export const shop = defineFlow({
  kind: "shop",
  actions: { chat: { block: agent, userMessage: (input) => input.message } },
});

/** Send it `/api/chat` and every path below. */
export function chatEndpoint(runtime: Runtime): Endpoint {
  return aiSdkChat({ runtime, flowKind: "shop", action: "chat", input: (text) => ({ message: text }) });
}
