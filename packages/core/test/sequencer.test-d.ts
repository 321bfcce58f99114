import { describe, expectTypeOf, test } from "vitest";
import { z } from "zod";
import {
  type Block,
  type BlockInput,
  type BlockOutput,
  generator,
  handler,
  type RescueInput,
  router,
  sequencer,
} from "../src/index.ts";

const length = handler({ name: "length", inputSchema: z.string(), execute: (text) => text.length });
const double = handler({ name: "double", execute: async (n: number) => n * 2 });
const print = handler({ name: "print", execute: (n: number) => `${n}` });
const search = handler({
  name: "search",
  inputSchema: z.object({ query: z.string(), limit: z.number().default(10) }),
  execute: ({ query, limit }) => ({ hits: [query], limit }),
});
const text = sequencer({ name: "text", inputSchema: z.string() });
const count = text.then(length);
const output = <Given>(_: Given) => expectTypeOf<BlockOutput<Given>>();
const input = <Given>(_: Given) => expectTypeOf<BlockInput<Given>>();

describe("types travel, and wrong wiring fails at its step", () => {
  test("then", () => {
    output(count.then(double).then(print)).toEqualTypeOf<string>();
    output(text.then((query) => ({ query }), search)).toEqualTypeOf<{ hits: string[]; limit: number }>();
    output(text.then(async (query) => query.length, double)).toEqualTypeOf<number>();
    output(count.then(handler({ name: "nested", execute: (n) => [n] }))).toEqualTypeOf<number[]>();
    // @ts-expect-error a string is no number
    text.then(double);
    // @ts-expect-error query is missing
    text.then(() => ({ limit: 1 }), search);
    // @ts-expect-error a function is no block
    text.then((value: string) => value);
    // @ts-expect-error the annotation does not fit the chain
    text.then(handler({ name: "nested", execute: (n: number) => n }));
    // @ts-expect-error the schema does not fit the chain
    text.then(handler({ name: "nested", inputSchema: z.number(), execute: (n) => n }));
  });

  test("a union must fit as a whole", () => {
    // @ts-expect-error the value may still be a number
    count.thenIf(() => true, print).then(length);
  });

  test("inline steps", () => {
    output(count.then(handler, { name: "a", execute: async (n) => ({ n }) })).toEqualTypeOf<{ n: number }>();
    output(count.then(generator, { name: "a", user: (n) => n.toFixed() })).toEqualTypeOf<string>();
    output(count.then(generator, { name: "a", outputSchema: z.boolean() })).toEqualTypeOf<boolean>();
    output(
      count.then(router, { name: "a", routes: { double, print }, select: (n) => (n > 1 ? "double" : "print") }),
    ).toEqualTypeOf<string | number>();
    output(count.then(sequencer, { name: "a", steps: (start) => start.then(print) })).toEqualTypeOf<string>();
    output(count.then(handler, { name: "a", inputSchema: z.number(), execute: (n) => n })).toEqualTypeOf<number>();
    // @ts-expect-error a number has no length
    count.then(handler, { name: "a", execute: (n) => n.length });
    // @ts-expect-error the schema does not fit the chain
    count.then(handler, { name: "a", inputSchema: z.string(), execute: (value) => value });
    // @ts-expect-error the route does not take a number
    count.then(router, { name: "a", routes: { length }, select: () => "length" });
  });

  test("thenIf", () => {
    output(count.thenIf((n) => n > 1, print)).toEqualTypeOf<number | string>();
    output(
      count.thenIf(
        (n) => n > 1,
        (n) => `${n}`,
        length,
      ),
    ).toEqualTypeOf<number>();
    // @ts-expect-error a number is no string
    count.thenIf(() => true, length);
    count.thenIf(
      () => true,
      // @ts-expect-error the connector gives a number
      (n) => n,
      length,
    );
  });

  test("map and tap", () => {
    output(count.map(async (n) => [n])).toEqualTypeOf<number[]>();
    output(count.tap(print).tap((n) => n.toFixed())).toEqualTypeOf<number>();
    // @ts-expect-error a number is no string
    count.map((value: string) => value);
    // @ts-expect-error a number is no string
    count.tap(length);
  });

  test("parallel", () => {
    output(count.parallel({ print, size: { connector: (n) => n.toFixed(), block: length } })).toEqualTypeOf<{
      print: string;
      size: number;
    }>();
    // @ts-expect-error a number is no string
    count.parallel({ print, length });
    // @ts-expect-error the connector gives a number
    count.parallel({ size: { connector: (n) => n, block: length } });
  });

  test("race", () => {
    output(count.race({ print, size: { connector: (n) => `${n}`, block: length } })).toEqualTypeOf<string | number>();
    // @ts-expect-error a number is no string
    count.race({ print, length });
    // @ts-expect-error the connector gives a number
    count.race({ size: { connector: (n) => n, block: length } });
  });

  test("forEach", () => {
    output(count.map((n) => [n]).forEach(print, { maxConcurrency: 2 })).toEqualTypeOf<string[]>();
    output(text.forEach((value) => value.split(" "), length)).toEqualTypeOf<number[]>();
    // @ts-expect-error a number is no list
    count.forEach(print);
    // @ts-expect-error the elements are strings
    text.forEach((value) => value.split(" "), print);
    // @ts-expect-error the elements are numbers
    count.map((n) => [n]).forEach(length);
  });

  test("loops", () => {
    output(count.doUntil((n) => n > 9, double, { maxIterations: 5 })).toEqualTypeOf<number>();
    output(
      count.doUntil(
        (value) => value.length > 2,
        (value) => Number(value),
        print,
      ),
    ).toEqualTypeOf<string>();
    output(count.doWhile((n) => n < 9, double)).toEqualTypeOf<number>();
    output(
      count.doWhile(
        (value) => value !== "1",
        (value) => Number(value),
        print,
      ),
    ).toEqualTypeOf<string | number>();
    // @ts-expect-error the block cannot take its own output
    count.doUntil(() => true, print);
    // @ts-expect-error the block cannot take the first value
    text.doWhile(() => true, double);
    count.doUntil(
      () => true,
      // @ts-expect-error the connector may give a string
      (value) => value,
      print,
    );
    count.doWhile(
      () => true,
      // @ts-expect-error the connector may give a string
      (value) => value,
      print,
    );
  });

  test("exitIf, rescue and sleep", () => {
    output(
      count
        .exitIf((n) => n > 9)
        .sleep(1)
        .then(print),
    ).toEqualTypeOf<number | string>();
    output(
      count
        .thenIf(() => true, print)
        .exitIf((value) => typeof value === "string")
        .then(double),
    ).toEqualTypeOf<string | number>();
    const recover = handler({ name: "recover", execute: ({ input }: RescueInput<string>) => [input] });
    output(count.rescue(recover)).toEqualTypeOf<number | string[]>();
    // @ts-expect-error the block does not take { error, input }
    count.rescue(double);
    // @ts-expect-error a number is no string
    count.exitIf((value: string) => value === "");
  });

  test("without a schema, the first step decides the input", () => {
    const start = sequencer({ name: "start" });
    input(start.then(length)).toEqualTypeOf<string>();
    input(start.then((n: number) => `${n}`, length)).toEqualTypeOf<number>();
    input(start.parallel({ double, print })).toEqualTypeOf<number>();
    input(start.race({ double, size: { connector: (n: number) => `${n}`, block: length } })).toEqualTypeOf<number>();
    input(start.forEach(double)).toEqualTypeOf<readonly number[]>();
    input(start.doUntil((n) => n > 1, double)).toEqualTypeOf<number>();
    input(start.doWhile((n) => n > 1, double)).toEqualTypeOf<number>();
    input(start.thenIf((n) => n > 1, double)).toEqualTypeOf<number>();
    input(start.sleep(1).tap(print)).toEqualTypeOf<number>();
    input(
      start.then(handler, { name: "a", inputSchema: z.string(), execute: (value) => value }),
    ).toEqualTypeOf<string>();
    input(start.then(handler, { name: "a", execute: (n: number) => n })).toEqualTypeOf<number>();
    // @ts-expect-error the connector gives a number
    start.parallel({ size: { connector: (n: number) => n, block: length } });
  });

  test("connectInput and connectOutput", () => {
    expectTypeOf(
      search.connectInput((query: string) => ({ query })).connectOutput(async ({ hits }) => hits),
    ).toEqualTypeOf<Block<string, string[]>>();
    // @ts-expect-error query is missing
    search.connectInput((limit: number) => ({ limit }));
    // @ts-expect-error the output is no string
    search.connectOutput((value: string) => value);
  });

  test("a sequencer is a block, and awaits to one", async () => {
    output(text.then(count).then(count.then(print).connectInput((n: number) => `${n}`))).toEqualTypeOf<string>();
    output(text.parallel({ count })).toEqualTypeOf<{ count: number }>();
    expectTypeOf(await count).toEqualTypeOf<Block<string, number>>();
    expectTypeOf<Awaited<typeof count>>().toEqualTypeOf<Block<string, number>>();
  });

  test("sequencer state reaches connectors and inline steps", () => {
    sequencer({ name: "s", inputSchema: z.string(), stateSchema: z.object({ seen: z.number().default(0) }) })
      .tap((_, ctx) => expectTypeOf(ctx.sequencer.state.seen).toEqualTypeOf<number>())
      .then(handler, { name: "a", execute: (_, ctx) => ctx.sequencer.incState("seen") })
      // @ts-expect-error no such field
      .tap((_, ctx) => ctx.sequencer.incState("unseen"));
  });
});
