import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { bundle } from "./support/bundle.ts";

test("all of the client and React is at most 12 kB, minified and gzipped, with nothing of the server's", async () => {
  const { code, modules, imports, exports } = await bundle("everything.ts", [/^react(\/|$)/]);
  const sources = Object.keys(modules).map((id) => id.match(/.*\/(?:node_modules|packages)\/([^/]+)\//)?.[1] ?? id);
  expect([...new Set(sources)].sort()).toEqual(["client", "core", "eventsource-parser", "react"]);
  expect(imports.sort()).toEqual(["react", "react/jsx-runtime"]);
  expect(exports).toEqual(expect.arrayContaining(["createClient", "ItemsRenderer"]));
  expect(gzipSync(code).length).toBeLessThanOrEqual(12_000);
});
