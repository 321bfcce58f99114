import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "vitest";

const root = resolve(import.meta.dirname, "..");
const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith(".md"))
  .map((path) => ({ path, text: readFileSync(join(root, path), "utf8") }));

test("the code on every page compiles", { timeout: 240_000 }, () => {
  // Below the examples, so that a page may import what they depend on.
  const folder = join(root, "examples", ".scratch", `docs-${process.pid}`);
  let blocks = 0;
  for (const { path, text } of pages) {
    for (const { 1: extension, 2: code, index } of text.matchAll(/^```(tsx?)\n(.*?)^```$/gms)) {
      // A block that opens with its file's name can be imported by the others on its page.
      const name =
        code.match(/^\/\/ (\S+\.tsx?)\n/)?.[1] ?? `line-${text.slice(0, index).split("\n").length}.${extension}`;
      const file = join(folder, path, name);
      expect(existsSync(file), `${path} has two blocks named ${name}`).toBe(false);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, code);
      blocks++;
    }
  }
  const config = { extends: "../../../tsconfig.json", compilerOptions: { moduleDetection: "force" }, include: ["."] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  const { stdout, status } = spawnSync("tsc", ["-p", "."], { cwd: folder, encoding: "utf8" });
  rmSync(folder, { recursive: true });
  expect(blocks).toBeGreaterThan(0);
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});

function anchorsOf(file: string) {
  const headings = [...readFileSync(file, "utf8").matchAll(/^#+ (.*)$/gm)];
  return headings.map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test("every link between pages leads somewhere", () => {
  const broken = pages.flatMap(({ path, text }) =>
    [...text.replace(/^```.*?^```$/gms, "").matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, target, anchor]) => {
        const file = target ? join(root, dirname(path), target) : join(root, path);
        return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
      })
      .map(([link]) => `${path}: ${link}`),
  );
  expect(broken).toEqual([]);
});
