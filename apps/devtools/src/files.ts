import { readdir, readFile } from "node:fs/promises";
import { extname, join } from "node:path";

interface Asset {
  body: Uint8Array<ArrayBuffer>;
  type: string;
}

export interface Files {
  html: string;
  /** By the path below the base path. A URL is only ever looked up here, and never reaches the file system. */
  assets: Map<string, Asset>;
}

const TYPES: Record<string, string> = {
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
};

/** The built page lies beside the built module, wherever the two are copied. */
export function builtDirectory(): string {
  return join(import.meta.dirname, import.meta.filename.endsWith(".ts") ? "../dist/ui" : "ui");
}

/** Gives `undefined` where the page has not been built. */
export async function readFiles(directory: string): Promise<Files | undefined> {
  try {
    const assets = new Map<string, Asset>();
    for (const name of await readdir(join(directory, "assets"))) {
      const type = TYPES[extname(name)];
      if (type) assets.set(`assets/${name}`, { type, body: await readFile(join(directory, "assets", name)) });
    }
    return { html: await readFile(join(directory, "index.html"), "utf8"), assets };
  } catch (error) {
    if (error instanceof Error && "code" in error && error.code === "ENOENT") return undefined;
    throw error;
  }
}
