import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launch } from "../packages/cli/test/support/project.ts";
import { publishedPackages, readManifest, root } from "../scripts/packages.js";
import { largeProgram } from "./support/consumer.ts";

const SLOW_MS = 420_000;
const LEFT_OUT = new Set(["node_modules", "dist", ".git", ".next", ".turbo", ".millrace", ".scratch", ".env"]);

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "millrace-install-")));
const repository = join(scratch, "repository");
const packages = publishedPackages();
const tool = (name: string) => join(root, "node_modules/.bin", name);
const tarball = (name: string) => join(repository, `tarballs/millrace-${name}-${readManifest(root).version}.tgz`);

const env = {
  // What the `npm test` around this run has set must not steer the installs.
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(lifecycle|package|config_(user_agent|local_prefix))|NODE_(ENV|PATH)$)/.test(name),
    ),
  ),
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
  // Keyed by content: a package that this checkout has just built is not built twice more.
  TURBO_CACHE_DIR: join(root, ".turbo/cache"),
};

async function run(cwd: string, program: string, ...args: string[]) {
  const { stdout } = await promisify(execFile)(program, args, { cwd, env }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout;
}

async function install(name: string, ...specs: string[]) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  await run(folder, "npm", "install", "--prefix", ".", "--prefer-offline", ...specs);
  return folder;
}

beforeAll(async () => {
  cpSync(root, repository, { recursive: true, filter: (path) => path === root || !LEFT_OUT.has(basename(path)) });
  const git = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], ["commit", "-m", "The working tree"]])
    await run(repository, "git", ...git, ...args);
  await run(repository, "npm", "run", "tarballs");
}, SLOW_MS);

afterAll(() => rmSync(scratch, { recursive: true, force: true }), SLOW_MS);

describe.each([
  { way: "tarballs", prefix: "@millrace/", specs: packages.map(({ name }) => tarball(name)) },
  { way: "git", prefix: "millrace/", specs: [`git+${pathToFileURL(repository)}`] },
])("installed from $way in an empty folder", ({ way, prefix, specs }) => {
  let folder: string;
  const command = () => join(folder, "node_modules/.bin/millrace");

  beforeAll(async () => {
    folder = await install(way, ...specs);
    await run(folder, "npx", "--no", "millrace", "init", ".");
  }, SLOW_MS);

  test("the new project runs, and passes its own test", async () => {
    const said = await run(folder, command(), "run", "assistant", "chat", "--input", '{"message":"Remember milk"}');
    expect(said).toBe("Saved. Your notes: milk.\n");
    expect(await run(folder, "npm", "test")).toMatch(/pass 2\n.*fail 0/);
  });

  test("dev serves the devtools and the API", async () => {
    const dev = launch(command(), ["dev", "--port", "0"], folder);
    const url = await dev.url();
    const script = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text())?.[1];
    expect((await fetch(url + script)).headers.get("content-type")).toContain("javascript");
    expect(await (await fetch(`${url}/api/flows`)).json()).toMatchObject({ flows: [{ kind: "assistant" }] });
    expect((await dev.stop()).code).toBe(0);
  });

  test("a project in another folder depends on the same installation", async () => {
    await run(folder, command(), "init", `../${way}-other/app`);
    const { dependencies } = readManifest(join(scratch, `${way}-other/app`));
    if (way === "git") expect(dependencies.millrace).toBe(specs[0]);
    else
      expect(dependencies["@millrace/devtools"]).toBe(
        `file:../../repository/tarballs/${basename(tarball("devtools"))}`,
      );
  });

  test("every entry that needs no optional peer loads", async () => {
    const entries = Object.keys(readManifest(root).exports).filter((entry) => !/react|mcp|otel/.test(entry));
    const imports = entries.map((entry) => `import "${prefix}${entry.slice(2)}";`).join("");
    expect(await run(folder, process.execPath, "--input-type=module", "-e", `${imports} console.log("loaded")`)).toBe(
      "loaded\n",
    );
  });

  test.each([
    ["nodenext", "nodenext"],
    ["bundler", "preserve"],
  ])("50 tools and 100 steps compile under %s, and a wrong connection does not", async (resolution, module) => {
    writeFileSync(join(folder, "large.ts"), largeProgram(prefix));
    const options = ["--module", module, "--moduleResolution", resolution, "--declaration"];
    expect(await run(folder, tool("tsc"), ...options, "--typeRoots", join(root, "node_modules/@types"))).toBe("");
  });
});

test.concurrent.for(packages)("$name passes publint and attw", async ({ name }, { expect }) => {
  expect(await run(scratch, tool("publint"), "--strict", tarball(name))).toContain("All good");
  const types = await run(scratch, tool("attw"), tarball(name), "--profile=esm-only", "--no-definitely-typed");
  expect(types).toMatch(/node16 \(from ESM\).*🟢/);
});

test("core and server, with ai and zod, install in 25 MB", { timeout: SLOW_MS }, async () => {
  const folder = join(await install("small", tarball("core"), tarball("server")), "node_modules");
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  expect(readdirSync(folder)).toEqual(expect.arrayContaining(["ai", "zod"]));
  const bytes = files.reduce((sum, { parentPath, name }) => sum + statSync(join(parentPath, name)).size, 0);
  expect(bytes).toBeLessThanOrEqual(25_000_000);
});
