import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { publishedPackages, readManifest, root } from "../scripts/packages.js";
import { derivedFields } from "../scripts/root-manifest.js";

test("the root package repeats what the packages declare", () => {
  const derived = derivedFields();
  const manifest = readManifest(root);
  const actual = Object.fromEntries(Object.keys(derived).map((field) => [field, manifest[field]]));
  expect(actual, "Run `node scripts/root-manifest.js`, then `pnpm install`").toEqual(derived);
  expect(JSON.stringify(manifest), "npm cannot read it").not.toContain("workspace:");
});

test.each(publishedPackages())("$name has the licence, a README and the root's version", ({ folder, manifest }) => {
  expect(readFileSync(join(folder, "LICENSE"), "utf8")).toBe(readFileSync(join(root, "LICENSE"), "utf8"));
  expect(readFileSync(join(folder, "README.md"), "utf8")).toContain(manifest.name);
  expect(manifest.version).toBe(readManifest(root).version);
});
