import { handler, sequencer } from "@millrace/core";
import { memoryStore } from "@millrace/server";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { serve } from "./support/harness.ts";

test("a large value is stored once, however the steps wrap it", async () => {
  const store = memoryStore();
  const wrap = handler({ name: "wrap", execute: (inner: unknown) => ({ inner, at: new Date(0) }) });
  const document = "A long document. ".repeat(10_000);
  const { output } = await serve(
    sequencer({ name: "main" })
      .then(wrap)
      .then(wrap)
      .map((value) => [value])
      .forEach(wrap),
    { store },
  ).run(document);
  expect(output).toMatchObject([{ inner: { inner: { inner: document } }, at: new Date(0) }]);
  const stored = [...(await store.readRows("s1", { after: 0 })), ...(await store.listDocuments("session:s1", ""))];
  expect(stored.reduce((sum, { data }) => sum + data.length, 0)).toBeLessThan(document.length * 1.05);
});

test("large values come back equal, even where they look like references", async () => {
  const reference = { $m: "blob", v: "abc" };
  const long = fc.tuple(fc.string({ unit: "binary" }), fc.nat(300)).map(([text, times]) => text.repeat(times));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(
        long,
        fc.double(),
        fc.uint8Array({ maxLength: 2000, size: "max" }),
        fc.constantFrom(reference, JSON.stringify(reference), "$&", undefined),
      ),
      fc.array(tie("value")),
      fc.array(fc.tuple(fc.oneof(long, fc.constant("__proto__")), tie("value"))).map(Object.fromEntries),
    ),
  }));
  const { run } = serve(handler({ name: "same", execute: (given) => given }));
  await fc.assert(
    fc.asyncProperty(value, async (given) => void expect((await run(given)).output).toEqual(given)),
    { seed: 3, numRuns: 100 },
  );
});
