// A git URL installs the root as a single package. Run this to bring its manifest in line with the packages'.
import { realpathSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { publishedPackages, readManifest, root, SCOPE } from "./packages.js";

const sorted = (entries) => Object.fromEntries(entries.sort(([first], [second]) => (first < second ? -1 : 1)));

/** Where `gather.js` puts a file of a package. */
const gathered = (name, path) => `./${posix.join("dist", name, path)}`;

/** Of several ranges for one dependency, a pinned version wins, and then the one with the highest floor. */
function strictest(ranges) {
  const pinned = ranges.find((range) => /^\d/.test(range));
  return pinned ?? ranges.sort((first, second) => first.localeCompare(second, "en", { numeric: true })).at(-1);
}

function merged(packages, field) {
  const ranges = new Map();
  for (const [name, range] of packages.flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}))) {
    if (!name.startsWith(SCOPE)) ranges.set(name, [...(ranges.get(name) ?? []), range]);
  }
  return sorted([...ranges].map(([name, all]) => [name, strictest(all)]));
}

/** The fields of the root's package.json that follow from the packages. */
export function derivedFields(packages = publishedPackages()) {
  const dependencies = merged(packages, "dependencies");
  const peers = Object.entries(merged(packages, "peerDependencies")).filter(([name]) => !(name in dependencies));
  const each = (field, convert) =>
    sorted(packages.flatMap(({ name, manifest }) => Object.entries(manifest[field] ?? {}).map(convert(name))));
  return {
    bin: each("bin", (name) => ([command, path]) => [command, gathered(name, path).slice(2)]),
    exports: each("exports", (name) => ([subpath, target]) => [
      `./${posix.join(name, subpath)}`,
      typeof target === "string"
        ? gathered(name, target)
        : { types: gathered(name, target.types), default: gathered(name, target.default) },
    ]),
    dependencies,
    peerDependencies: Object.fromEntries(peers),
    // Every user of the server needs zod. The other peers belong to subpaths that a project may never import.
    peerDependenciesMeta: Object.fromEntries(
      peers.filter(([name]) => name !== "zod").map(([name]) => [name, { optional: true }]),
    ),
  };
}

if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  const { devDependencies = {}, ...manifest } = readManifest(root);
  const derived = derivedFields();
  const tools = Object.entries(devDependencies).filter(([name]) => !(name in derived.dependencies));
  const updated = { ...manifest, ...derived, devDependencies: Object.fromEntries(tools) };
  writeFileSync(join(root, "package.json"), `${JSON.stringify(updated, null, 2)}\n`);
}
