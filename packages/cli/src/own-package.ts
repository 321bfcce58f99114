import { readFileSync } from "node:fs";
import { findPackageJSON } from "node:module";
import { dirname, join } from "node:path";

/** The folder that holds `bin`, `template` and the code. Sources and bundles alike lie one level below it. */
export const ownFolder: string = dirname(import.meta.dirname);

/** The package that this command came in: `@millrace/cli`, or `millrace` where the repository was installed whole. */
export function ownPackage(): { name: string; version: string; folder: string } {
  const path = findPackageJSON(import.meta.url) ?? join(ownFolder, "package.json");
  const { name, version } = JSON.parse(readFileSync(path, "utf8"));
  return { name, version, folder: dirname(path) };
}
