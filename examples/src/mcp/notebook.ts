import { defineFlow, defineResource, handler } from "@millrace/core";
import { type Endpoint, mcpServer } from "@millrace/interop/mcp";
import type { Runtime } from "@millrace/server";
import { z } from "zod";

const saveNote = handler({
  name: "saveNote",
  description: "Saves a note under a title",
  inputSchema: z.object({ title: z.string(), text: z.string() }),
  sessionResources: { notes: defineResource({ allowedExtensions: [".md"], writable: true }) },
  async execute({ title, text }, ctx) {
    await ctx.session.resources.notes.writeFile(`${title}.md`, text);
    return { saved: `${title}.md` };
  },
});

/** To an MCP client, `save_note` is a tool and each note is a resource. */
export const notebook = defineFlow({
  kind: "notebook",
  actions: { save_note: { block: saveNote } },
  session: { expose: ["notes"] },
});

export function notebookEndpoint(runtime: Runtime): Endpoint {
  return mcpServer({ runtime, flowKind: "notebook" });
}
