import { mkdir, readFile, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { defineResource, handler } from "@millrace/core";
import { z } from "zod";

export const drafts = defineResource({
  description: "These are the Markdown documents that you draft for the user, who sees them beside the chat.",
  allowedExtensions: [".md"],
});

/** The page's revert button. Clients never write a resource themselves: they start an action that does. */
export const revert = handler({
  name: "revert",
  inputSchema: z.object({ version: z.number().int().min(1) }),
  sessionResources: { drafts },
  execute: async ({ version }, ctx) => {
    await ctx.session.resources.drafts.revert(version);
    ctx.emitMessage(`Reverted the draft to version ${version}.`);
  },
});

/** Never replaces a file. One that has this content already counts as written, so a recovery makes no second copy. */
async function writeNew(folder: string, name: string, content: Buffer): Promise<string> {
  await mkdir(folder, { recursive: true });
  for (let copy = 1; ; copy++) {
    const file = join(folder, copy === 1 ? name : name.replace(/\.md$/i, `-${copy}.md`));
    try {
      await writeFile(file, content, { flag: "wx" });
      return file;
    } catch (error) {
      if (!(error instanceof Error && "code" in error && error.code === "EEXIST")) throw error;
      if (content.equals(await readFile(file))) return file;
    }
  }
}

/** The one tool that reaches outside the session, so a person approves each call. */
export function saveDraftTool(exportDir: string) {
  return handler({
    name: "save_draft",
    description: "Saves a draft as a file on the user's computer. Call it only when the user asks to save or export.",
    inputSchema: z.object({ path: z.string().describe("The path of the draft.") }),
    sessionResources: { drafts },
    needsApproval: true,
    execute: async ({ path }, ctx) => {
      const content = await ctx.session.resources.drafts.readFile(path);
      if (content === undefined)
        throw new Error(`There is no draft "${path}". List the drafts to see which there are.`);
      return { savedTo: await writeNew(exportDir, basename(path), Buffer.from(content)) };
    },
  });
}
