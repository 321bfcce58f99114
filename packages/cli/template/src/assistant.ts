import { defineFlow, generator, handler } from "@millrace/core";
import { z } from "zod";

const notes = z.object({ notes: z.array(z.string()).default([]) });

const addNote = handler({
  name: "add_note",
  description: "Saves a note for later.",
  inputSchema: z.object({ text: z.string() }),
  sessionStateSchema: notes,
  execute: async ({ text }, ctx) => {
    await ctx.session.pushState("notes", text);
    return `Saved. Your notes: ${ctx.session.state.notes.join("; ")}.`;
  },
});

const clearNotes = handler({
  name: "clear_notes",
  description: "Deletes every note.",
  inputSchema: z.object({}),
  sessionStateSchema: notes,
  needsApproval: true,
  execute: async (_input, ctx) => {
    await ctx.session.patchState({ notes: [] });
    return "Your notes are deleted.";
  },
});

const agent = generator({
  name: "agent",
  prompt: "You are a brief, friendly assistant who keeps the user's notes.",
  inputSchema: z.object({ message: z.string() }),
  history: (_input, ctx) => ctx.session.items.llm(),
  tools: [addNote, clearNotes],
});

export const assistant = defineFlow({
  kind: "assistant",
  actions: { chat: { block: agent, userMessage: (input) => input.message } },
  session: { stateSchema: notes, expose: ["notes"] },
});
