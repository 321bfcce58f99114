import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { isMarkdown, type Skipped } from "../overview.ts";
import { SetupError } from "../settings.ts";
import { decode, type Encoding } from "./decode.ts";

const MAX_MEGABYTES = 20;

export interface TextFile {
  /** Relative to the folder, with `/` between its parts. */
  path: string;
  text: string;
  encoding: Encoding;
}

export interface Folder {
  files: TextFile[];
  skipped: Skipped[];
}

const REASONS: Record<string, string> = {
  EACCES: "permission to read it was denied",
  ENOENT: "it does not exist, or is a link to nothing",
  ELOOP: "it is a link to itself",
  ENOTDIR: "it is not a folder",
};

function reasonFor(error: unknown): string {
  // What `node:fs` throws is an Error with a code, and what this file throws is one without.
  const { code = "", message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

function readText(file: string): Omit<TextFile, "path"> {
  const stats = statSync(file);
  if (!stats.isFile()) throw new Error("it is not a regular file");
  if (stats.size > MAX_MEGABYTES * 2 ** 20) throw new Error(`it is larger than ${MAX_MEGABYTES} MB`);
  const decoded = decode(readFileSync(file));
  if (!decoded) throw new Error("it is not text in UTF-8, UTF-16 or Windows-1252");
  if (!decoded.text) throw new Error("it is empty");
  return decoded;
}

/** The Markdown and text files in and below a folder, in order. Hidden files and `node_modules` are left out. */
export function readFolder(root: string): Folder {
  const files: TextFile[] = [];
  const skipped: Skipped[] = [];
  const visited = new Set<string>();

  function walk(prefix: string): void {
    const folder = realpathSync(join(root, prefix));
    if (visited.has(folder)) return;
    visited.add(folder);
    for (const name of readdirSync(folder).sort()) {
      if (name.startsWith(".") || name === "node_modules") continue;
      const path = prefix + name.normalize("NFC");
      const file = join(folder, name);
      try {
        if (statSync(file, { throwIfNoEntry: false })?.isDirectory()) walk(`${prefix}${name}/`);
        else if (isMarkdown(name) || /\.te?xt$/i.test(name)) files.push({ path, ...readText(file) });
      } catch (error) {
        skipped.push({ path, reason: reasonFor(error) });
      }
    }
  }

  const advice = "Set DOCS_DIR to a folder of Markdown or text files.";
  try {
    walk("");
  } catch (cause) {
    throw new SetupError(`Cannot read the documents in ${root}: ${reasonFor(cause)}. ${advice}`, { cause });
  }
  if (files.length > 0) return { files, skipped };
  const details = skipped.map(({ path, reason }) => `\nSkipped ${path}: ${reason}.`).join("");
  throw new SetupError(`There is no .md or .txt file to read in ${root}. ${advice}${details}`);
}
