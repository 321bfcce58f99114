import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { CommandError, codeOf, EXIT, messageOf, usageError } from "../errors.ts";
import { ownFolder } from "../own-package.ts";
import { say } from "../terminal.ts";
import { installationFor } from "./installation.ts";
import { type Dependencies, dependenciesOf, type Manifest, readManifest } from "./manifest.ts";

/** The template's files. npm leaves some names out of a package, so those are kept without their dot. */
const FILES = {
  "millrace.config.ts": "millrace.config.ts",
  "src/assistant.ts": "src/assistant.ts",
  "src/offline-model.ts": "src/offline-model.ts",
  "test/assistant.test.ts": "test/assistant.test.ts",
  "tsconfig.json": "tsconfig.template.json",
  ".env.example": "env.example",
  ".gitignore": "gitignore",
};

const SCRIPTS = { dev: "millrace dev", start: "millrace serve", test: "node --test", typecheck: "tsc" };
const TOOLS = { "@types/node": "^24.0.0", typescript: "^7.0.0" };
const ZOD = { zod: "^4.1.8" };

const format = (manifest: Manifest): string => `${JSON.stringify(manifest, null, 2)}\n`;

function create(folder: string, name: string, content: string): void {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(path, content, { flag: "wx" });
    say(`  created  ${name}`);
  } catch (error) {
    if (codeOf(error) !== "EEXIST") throw error;
    say(`  kept     ${name}`);
  }
}

/** Whether `npm init` or `npm install` made it, and there is no code yet that its `type` could matter to. */
function isUntouched(folder: string, { scripts = {}, type }: Manifest): boolean {
  if (Object.values(scripts).some((script) => !script.includes("no test specified"))) return false;
  const isCode = (name: string): boolean => /\.[cm]?[jt]sx?$|^(src|lib|app|bin)$/.test(name);
  return type === "module" || !readdirSync(folder).some(isCode);
}

function without(wanted: Dependencies, manifest: Manifest): Dependencies {
  const present = dependenciesOf(manifest);
  return Object.fromEntries(Object.entries(wanted).filter(([name]) => !(name in present)));
}

function completed(manifest: Manifest, dependencies: Dependencies): Manifest {
  return {
    ...manifest,
    type: "module",
    scripts: SCRIPTS,
    dependencies: { ...manifest.dependencies, ...without(dependencies, manifest) },
    devDependencies: { ...manifest.devDependencies, ...without(TOOLS, manifest) },
  };
}

/** Writes the project, and gives the commands that finish setting it up. */
function write(folder: string): string[] {
  const installation = installationFor(folder);
  const dependencies = { ...installation.dependencies, ...ZOD };
  const found = readManifest(folder);
  const isOurs = !found || isUntouched(folder, found);
  if (!found) {
    const name =
      basename(folder)
        .toLowerCase()
        .replace(/[^a-z\d]+/g, "-")
        .replace(/^-|-$/g, "") || "agent";
    create(folder, "package.json", format(completed({ name, private: true }, dependencies)));
  } else if (isOurs) {
    writeFileSync(join(folder, "package.json"), format(completed(found, dependencies)));
    say('  extended package.json, with "type": "module", scripts and dependencies');
  } else say("  kept     package.json");

  // Node reads a .ts file of a CommonJS package as CommonJS.
  const extension = !isOurs && found.type === "commonjs" ? ".mts" : ".ts";
  for (const [name, source] of Object.entries(FILES)) {
    const content = readFileSync(join(ownFolder, "template", source), "utf8")
      .replaceAll('"@millrace/', `"${installation.prefix}`)
      .replaceAll('.ts"', `${extension}"`);
    create(folder, name.replace(/\.ts$/, extension), content);
  }

  if (isOurs) return ["npm install", "npm test"];
  const missing = Object.entries(without(dependencies, found)).map(([name, spec]) => `"${name}@${spec}"`);
  const test = `node --test test/assistant.test${extension}`;
  return missing.length ? [`npm install ${missing.join(" ")}`, test] : [test];
}

export async function init(given: string | undefined): Promise<number> {
  if (!given) throw usageError('Name the folder of the project, as in "millrace init ." for this one.');
  let steps: string[];
  try {
    if (!existsSync(given)) mkdirSync(given, { recursive: true });
    steps = write(realpathSync(given));
  } catch (error) {
    throw codeOf(error) ? new CommandError(`Cannot write a project in ${given}: ${messageOf(error)}.`) : error;
  }
  if (relative(".", given)) steps.unshift(`cd ${/^[\w./-]+$/.test(given) ? given : JSON.stringify(given)}`);
  steps.push(`npx millrace run assistant chat --input '{"message":"Remember to buy milk"}'`, "npx millrace dev");
  say(`\nNext:\n${steps.map((step) => `  ${step}`).join("\n")}`);
  return EXIT.ok;
}
