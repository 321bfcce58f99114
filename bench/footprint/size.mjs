import { execSync } from "node:child_process";
import { readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import workspace from "../../package.json" with { type: "json" };
import { scratchFolder } from "../lib/processes.mjs";
import bench from "../package.json" with { type: "json" };

const pinned = (...names) => Object.fromEntries(names.map((name) => [name, bench.dependencies[name]]));
const shell = (command, cwd) => execSync(command, { cwd, stdio: "pipe", timeout: 180_000 });

/** The package as it would be published. */
function packed(name) {
  const tarball = join(scratchFolder(), `${name}.tgz`);
  const folder = join(import.meta.dirname, "../../packages", name);
  shell(`npx --yes ${workspace.packageManager} pack --out "${tarball}"`, folder);
  return { [`@millrace/${name}`]: `file:${tarball}` };
}

/** The bytes of all files after an install into an empty project. */
function installedMegabytes(dependencies) {
  const project = scratchFolder();
  writeFileSync(join(project, "package.json"), JSON.stringify({ private: true, dependencies }));
  shell("npm install --ignore-scripts --prefer-offline --no-audit --no-fund", project);
  let bytes = 0;
  for (const entry of readdirSync(join(project, "node_modules"), { recursive: true, withFileTypes: true })) {
    if (entry.isFile()) bytes += statSync(join(entry.parentPath, entry.name)).size;
  }
  return bytes / 1e6;
}

export function size(report) {
  const ours = installedMegabytes({ ...packed("core"), ...packed("server"), ...pinned("ai", "zod") });
  report.table(
    ["Installed, with zod", "MB"],
    [
      ["Millrace's core and server, and ai", ours],
      ["ai alone", installedMegabytes(pinned("ai", "zod"))],
      ["LangGraph.js", installedMegabytes(pinned("@langchain/langgraph", "@langchain/core", "zod"))],
      ["Mastra", installedMegabytes(pinned("@mastra/core", "zod"))],
    ],
  );
  report.atMost("Installed size with ai and zod, MB", ours, 25);
}
