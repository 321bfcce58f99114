// Plain JavaScript, like its neighbours: npm runs them on whichever Node installs the repository.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export const SCOPE = "@millrace/";

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** The packages of the workspace that are published. `name` is without the scope. */
export function publishedPackages(workspace = root) {
  return ["packages", "apps"]
    .map((group) => join(workspace, group))
    .filter((group) => existsSync(group))
    .flatMap((group) => readdirSync(group).map((name) => join(group, name)))
    .filter((folder) => existsSync(join(folder, "package.json")))
    .map((folder) => ({ folder, manifest: readManifest(folder) }))
    .filter(({ manifest }) => !manifest.private)
    .map((found) => ({ ...found, name: found.manifest.name.slice(SCOPE.length) }));
}
