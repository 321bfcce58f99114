import { defineFlow, defineResource, generator, resourceTools } from "@millrace/core";
import { z } from "zod";

/*
 * An editor hands work to two sub-agents, which are generators used as tools. They stream into the editor's stream, run
 * side by side when it calls several at once, and count against its budget. Only their answers enter its conversation.
 */

const drafts = defineResource({ allowedExtensions: [".md"] });
const fileTools = resourceTools("drafts", drafts);

const writer = generator({
  name: "writer",
  description: "Writes or revises one section, and saves it as a file.",
  inputSchema: z.object({ path: z.string(), brief: z.string() }),
  prompt: "Write the section, save it under the path, and answer with one line on what it says.",
  user: ({ path, brief }) => `${path}: ${brief}`,
  tools: fileTools,
  maxSteps: 5,
});

const critic = generator({
  name: "critic",
  description: "Reads a saved section and lists what is wrong with it.",
  inputSchema: z.object({ path: z.string() }),
  outputSchema: z.object({ problems: z.array(z.string()) }),
  prompt: "Read the section, and list its mistakes. A sound section has none.",
  user: ({ path }) => path,
  tools: fileTools.filter(({ name }) => name === "read_drafts"),
  maxSteps: 3,
});

const editor = generator({
  name: "editor",
  inputSchema: z.object({ message: z.string() }),
  prompt: "Split the piece into sections. Have each written, then criticised, and revised until it has no problems.",
  history: (_input, ctx) => ctx.session.items.llm(),
  tools: [writer, critic],
  budget: { maxTokens: 200_000 },
});

export const supervisor = defineFlow({
  kind: "supervisor",
  actions: { chat: { block: editor, userMessage: ({ message }) => message } },
  session: { resources: { drafts }, expose: ["drafts"] },
});
