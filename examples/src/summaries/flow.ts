import { defineFlow, defineResource, generator, handler, sequencer } from "@millrace/core";
import { z } from "zod";

/*
 * Summarises a library of documents and merges the summaries. Both generators are cached, and the runtime notes which
 * file each one read. After an edit, only that document's summary and the merge are made again, in any later process.
 */

const library = defineResource({ allowedExtensions: [".md"] });

const save = handler({
  name: "save",
  inputSchema: z.object({ path: z.string(), text: z.string() }),
  projectResources: { library },
  execute: ({ path, text }, ctx) => ctx.project.resources.library.writeFile(path, text),
});

const list = handler({
  name: "list",
  projectResources: { library },
  execute: (_input, ctx) => ctx.project.resources.library.listFiles(),
});

const summarise = generator({
  name: "summarise",
  inputSchema: z.string(),
  projectResources: { library },
  visibility: "trace",
  prompt: "Summarise the document in one sentence.",
  user: async (path, ctx) => String(await ctx.project.resources.library.readFile(path)),
}).cached({ scope: "project" });

const merge = generator({
  name: "merge",
  inputSchema: z.array(z.string()),
  prompt: "Merge these summaries into one overview.",
  user: (summaries) => summaries.join("\n"),
}).cached({ scope: "project" });

export const summaries = defineFlow({
  kind: "summaries",
  actions: {
    save: { block: sequencer({ name: "save-all" }).forEach(save) },
    overview: { block: sequencer({ name: "overview" }).then(list).forEach(summarise).then(merge) },
  },
});
