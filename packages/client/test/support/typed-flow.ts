import { defineFlow, defineResource, handler } from "@millrace/core";
import { z } from "zod";

const chat = handler({
  name: "chat",
  inputSchema: z.object({ message: z.string(), tone: z.string().default("plain") }),
  execute: ({ message }) => ({ length: message.length }),
});

export const support = defineFlow({
  kind: "support",
  actions: { chat: { block: chat }, reset: { block: handler({ name: "reset", execute: () => true }) } },
  session: {
    stateSchema: z.object({ topic: z.string().default(""), secret: z.string().default("") }),
    resources: { notes: defineResource({ stateSchema: z.object({ words: z.number().default(0) }) }) },
    expose: ["topic", "notes"],
  },
});
