import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import { type Block, defineFlow, defineResource, generator, handler, type InferFlow, router } from "../src/index.ts";

const double = handler({ name: "double", execute: (n: number) => n * 2 });
const print = handler({ name: "print", execute: (n: number) => `${n}` });
const stateSchema = z.object({
  count: z.number().default(0),
  tags: z.array(z.string()).default([]),
  notes: z.record(z.string(), z.boolean()).default({}),
});
const draft = defineResource({ stateSchema: z.object({ title: z.string().default("") }) });

test("a handler takes what its schema takes, and gives what its schema gives", () => {
  const block = handler({
    name: "a",
    input: z.object({ n: z.number().default(1) }),
    output: z.object({ kind: z.enum(["a", "b"]), n: z.number().transform(String) }),
    run: async ({ n }) => ({ kind: "a", n }),
  });
  expectTypeOf(block).toEqualTypeOf<Block<{ n?: number | undefined }, { kind: "a" | "b"; n: string }>>();
  expectTypeOf(handler({ name: "a", execute: () => ({ done: false }) })).toEqualTypeOf<
    Block<unknown, { done: boolean }>
  >();
  // @ts-expect-error n is missing
  handler({ name: "a", outputSchema: z.object({ n: z.number() }), execute: () => ({}) });
  // @ts-expect-error the annotation contradicts the schema
  handler({ name: "a", inputSchema: z.string(), execute: (n: number) => n });
  // @ts-expect-error a misspelt option
  handler({ name: "a", timeout: 1, execute: () => 1 });
});

test("a block sees just the state and resources that it declares", () => {
  handler({
    name: "a",
    sessionStateSchema: stateSchema,
    userResources: { draft },
    execute: async (_, ctx) => {
      expectTypeOf(ctx.session.state.count).toEqualTypeOf<number>();
      expectTypeOf(ctx.user.resources.draft.state.title).toEqualTypeOf<string>();
      expectTypeOf(await ctx.run(print, 1)).toEqualTypeOf<string>();
      expectTypeOf(await ctx.suspend({ prompt: "?", answerSchema: z.boolean() })).toEqualTypeOf<boolean>();
      await ctx.session.pushState("tags", "a");
      await ctx.session.setStateRecord("notes", "a", true);
      // @ts-expect-error not a number
      await ctx.session.incState("tags");
      // @ts-expect-error the elements are strings
      await ctx.session.pushState("tags", 1);
      // @ts-expect-error the values are booleans
      await ctx.session.setStateRecord("notes", "a", 1);
      // @ts-expect-error no user state is declared
      await ctx.user.patchState({ count: 1 });
      // @ts-expect-error the resource is the user's
      ctx.session.resources.draft;
      // @ts-expect-error the block takes a number
      await ctx.run(print, "1");
    },
  });
});

test("a generator gives text, or what its schema gives", () => {
  expectTypeOf(generator({ name: "a", tools: [double], history: (_, ctx) => ctx.session.items.llm() })).toEqualTypeOf<
    Block<unknown, string>
  >();
  expectTypeOf(
    generator({ name: "a", inputSchema: z.number(), outputSchema: z.boolean(), user: (n) => n.toFixed() }),
  ).toEqualTypeOf<Block<number, boolean>>();
});

test("a router gives the union of its routes", () => {
  const block = router({ name: "a", routes: { double, print }, select: (n) => (n > 1 ? "double" : "print") });
  expectTypeOf(block).toEqualTypeOf<Block<number, string | number>>();
  // @ts-expect-error no such route
  router({ name: "a", routes: { double }, select: () => "triple" });
  // @ts-expect-error the route does not take a string
  router({ name: "a", inputSchema: z.string(), routes: { double }, select: () => "double" });
});

test("a flow carries its actions and what it exposes", () => {
  const flow = defineFlow({
    kind: "a",
    actions: { print: { block: print, userMessage: (n) => n.toFixed() }, double: { block: double } },
    session: { stateSchema, resources: { draft }, expose: ["count", "draft"] },
    schedules: { daily: { cron: "0 8 * * *", action: "print", input: 1, userId: "u" } },
  })({ id: "eu" });
  type Types = InferFlow<typeof flow>;
  expectTypeOf<Types["actions"]["print"]>().toEqualTypeOf<{ input: number; output: string }>();
  expectTypeOf<Types["state"]>().toEqualTypeOf<{ count: number }>();
  expectTypeOf<Types["resources"]>().toEqualTypeOf<{ draft: { title: string } }>();
  defineFlow({
    kind: "a",
    actions: { print: { block: print } },
    // @ts-expect-error the action takes a number
    schedules: { daily: { cron: "0 8 * * *", action: "print", input: "1", userId: "u" } },
  });
});

test("userMessage gets the block's input, or { message } where the block takes anything", () => {
  const loose = generator({ name: "loose" });
  const strict = generator({ name: "strict", inputSchema: z.object({ text: z.string() }) });
  defineFlow({
    kind: "chat",
    actions: {
      plain: { block: loose, userMessage: (input) => input.message },
      annotated: { block: loose, userMessage: (input: string) => input },
      typed: { block: strict, userMessage: (input) => input.text },
      // @ts-expect-error the block's input has no such field
      wrong: { block: strict, userMessage: (input) => input.message },
    },
  });
});
