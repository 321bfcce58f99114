import { defineFlow, defineResource, describeFlow, generator, handler, router, sequencer } from "@millrace/core";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";

const noop = handler({ name: "noop", inputSchema: z.object({ q: z.string() }), execute: () => 1 });
const declaring = (name: string, options: object) => handler({ name, ...options, execute: () => 1 });
const flowOf = (...blocks: ReturnType<typeof declaring>[]) =>
  defineFlow({ kind: "test", actions: Object.fromEntries(blocks.map((block) => [block.name, { block }])) });

test("awaiting a sequencer gives its plain block", async () => {
  const built = await sequencer({ name: "main" }).then(noop);
  expect([built.kind, built.name, "then" in built]).toEqual(["sequencer", "main", false]);
});

test("a method leaves its block as it was", () => {
  const start = sequencer({ name: "main" }).then(noop);
  start.map(String);
  expect([noop.with({ name: "other" }).name, noop.name]).toEqual(["other", "noop"]);
  expect(
    describeFlow(defineFlow({ kind: "test", actions: { go: { block: start } } })).actions.go?.block.steps,
  ).toHaveLength(1);
});

test("a function given to tap is described without a block, unlike a block of that name", () => {
  const block = sequencer({ name: "main" })
    .tap(() => {})
    .tap(declaring("tap", {}));
  expect(describeFlow(flowOf(block)).actions.main?.block.steps).toEqual([
    { method: "tap" },
    { method: "tap", block: { kind: "handler", name: "tap" } },
  ]);
});

test("state and resources bubble up through every kind of block", () => {
  const deep = declaring("deep", {
    userStateSchema: z.object({ n: z.number() }),
    projectResources: { kb: defineResource() },
  });
  const agent = generator({ name: "agent", tools: [sequencer({ name: "tool" }).parallel({ a: deep })] });
  const block = router({ name: "pick", routes: { agent }, select: () => "agent" });
  const described = describeFlow(defineFlow({ kind: "test", actions: { go: { block } } })({ id: "eu" }));
  expect(described).toMatchObject({
    id: "eu",
    user: { stateSchema: { properties: { n: { type: "number" } } } },
    project: { resources: { kb: { writable: true } } },
    actions: {
      go: {
        block: {
          routes: { agent: { tools: [{ steps: [{ method: "parallel", branches: { a: { name: "deep" } } }] }] } },
        },
      },
    },
  });
});

test("two declarations of one name must agree, and the error names both blocks", () => {
  const field = (name: string, schema: z.ZodType) => declaring(name, { sessionStateSchema: z.object({ n: schema }) });
  expect(flowOf(field("a", z.number().default(0)), field("b", z.number().default(0))).kind).toBe("test");
  for (const other of [z.string(), z.number().default(1), z.number().int().default(0)]) {
    expect(() => flowOf(field("a", z.number().default(0)), field("b", other))).toThrow(/"n".*block "a".*block "b"/);
  }
  const resource = (name: string, options: object) =>
    declaring(name, { sessionResources: { plan: defineResource(options) } });
  expect(() => flowOf(resource("a", {}), resource("b", { writable: false }))).toThrow(/"plan".*block "a".*block "b"/);
});

test.each([
  [
    () => defineFlow({ kind: "test", actions: { go: { block: noop } }, session: { expose: ["typo"] } }),
    'exposes "typo"',
  ],
  [() => defineFlow({ kind: "a/b", actions: { go: { block: noop } } }), "The kind of a flow"],
  [() => defineFlow({ kind: "test", actions: {} }), "has no actions"],
  [() => sequencer(undefined as never), "as an object"],
  [() => handler({ name: "idle" }), "must be a function"],
  [() => noop.with({ retry: { maxAttempts: 0 } }), "retry.maxAttempts"],
  [() => sequencer({ name: "main" }).then(undefined as never), "Give a block"],
  [() => generator({ name: "agent", tools: [noop, noop] }), 'a second tool "noop"'],
  [() => generator({ name: "agent", tools: [noop.with({ name: "no spaces" })] }), "Rename"],
  [
    () => generator({ name: "agent", tools: [declaring("when", { inputSchema: z.object({ at: z.date() }) })] }),
    "JSON Schema",
  ],
  [() => generator({ name: "agent", outputSchema: v.object({}) }), "toStandardJsonSchema"],
])("mistake %# is refused when it is defined", (define, message) => {
  expect(define).toThrow(
    expect.objectContaining({ code: "invalid_definition", message: expect.stringContaining(message) }),
  );
});
