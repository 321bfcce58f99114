import { dirname, join, relative, resolve, sep } from "node:path";
import { ownPackage } from "../own-package.ts";
import { type Dependencies, dependenciesOf, readManifest } from "./manifest.ts";

/** The packages that the template needs. */
const NEEDED = ["cli", "core", "server", "testing"];

export interface Installation {
  /** What comes before `core` in an import. */
  prefix: string;
  /** What a project in the target folder depends on to get the same Millrace. */
  dependencies: Dependencies;
}

const fileSpec = (from: string, path: string): string => `file:${relative(from, path).replaceAll(sep, "/")}`;

/** How this command was installed: from a registry, as tarballs, from the git URL, or not at all, in a checkout. */
export function installationFor(target: string): Installation {
  const { name, version, folder } = ownPackage();
  const isWhole = name === "millrace";
  // The project that installed it, which may be one in the cache of npx.
  const [host = folder, installed] = folder.split(`${sep}node_modules${sep}`);
  const wanted = isWhole
    ? { [name]: folder }
    : Object.fromEntries(NEEDED.map((one) => [`@millrace/${one}`, join(dirname(folder), one)]));
  const dependencies: Dependencies = {};
  for (const [one, path] of Object.entries(wanted)) {
    dependencies[one] = installed ? `^${version}` : fileSpec(target, path);
  }
  for (const [one, spec] of Object.entries(installed ? dependenciesOf(readManifest(host)) : {})) {
    const isFile = spec.startsWith("file:");
    // Tarballs find each other only where the project names them all. A project's own Node goes with it too.
    if (!(one in wanted || one === "node" || (isFile && one.startsWith("@millrace/")))) continue;
    dependencies[one] = isFile ? fileSpec(target, resolve(host, spec.slice("file:".length))) : spec;
  }
  return { prefix: isWhole ? "millrace/" : "@millrace/", dependencies };
}
