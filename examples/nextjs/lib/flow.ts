import { defineFlow, generator } from "@millrace/core";
import { scriptedModel } from "@millrace/testing";
import { z } from "zod";

const offlineModel = scriptedModel(({ prompt }) => ({
  text: `This is answer ${prompt.filter(({ role }) => role === "user").length}, from a script. Reload the page while it streams, and it goes on. Set MILLRACE_MODEL for a real model.`,
  delayMs: 120,
}));

const agent = generator({
  name: "agent",
  model: process.env.MILLRACE_MODEL || offlineModel,
  prompt: "You are a brief, friendly assistant.",
  inputSchema: z.object({ message: z.string().min(1) }),
  history: (_input, ctx) => ctx.session.items.llm(),
});

export const assistant = defineFlow({
  kind: "assistant",
  actions: { chat: { block: agent, userMessage: (input) => input.message } },
});
