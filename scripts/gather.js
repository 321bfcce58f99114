// Copies each built package into dist/, and points its imports of the others at the root package's own subpaths.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { publishedPackages, root } from "./packages.js";

const SCOPED_IMPORT = /\b((?:from|import)\s*\(?\s*["'])@millrace\//g;

const target = join(root, "dist");
rmSync(target, { recursive: true, force: true });

for (const { folder, name, manifest } of publishedPackages()) {
  for (const path of manifest.files.filter((path) => !/^src\b/.test(path))) {
    cpSync(join(folder, path), join(target, name, path), { recursive: true });
  }
}

for (const path of readdirSync(target, { recursive: true })) {
  if (!/\.(js|d\.ts)$/.test(path)) continue;
  const file = join(target, path);
  writeFileSync(file, readFileSync(file, "utf8").replace(SCOPED_IMPORT, "$1millrace/"));
}
