import { BlockNode, networkBlock, PassThrough } from "@millrace/connectors";
import { useOutput } from "@millrace/connectors/react";
import { type Block, handler, sequencer } from "@millrace/core";
import type { Runtime } from "@millrace/server";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

declare const runtime: Runtime;
const length = handler({ name: "length", inputSchema: z.string(), execute: (text) => text.length });

test("a node has the types of its block, whoever runs it", () => {
  const node = new BlockNode(length, runtime);
  expectTypeOf(node.input("a").output.get()).toEqualTypeOf<Promise<number>>();
  expectTypeOf(useOutput(node.output).value).toEqualTypeOf<number | undefined>();
  expectTypeOf(new BlockNode(sequencer({ name: "both" }).then(length), runtime)).toEqualTypeOf<typeof node>();
  handler({ name: "inside", execute: (_, ctx) => new BlockNode(length, ctx).input("a").output.get() });
  // @ts-expect-error a number into a string
  node.input.connect(new PassThrough(1).output);
  // @ts-expect-error nothing to run it
  new BlockNode(length, {});
});

test("a network's block has the types of its schemas, or of `feed`", () => {
  const parsed = networkBlock({
    name: "parsed",
    inputSchema: z.string().transform(Number),
    network: () => new PassThrough(0),
    feed: (network, value) => network.input(value).output,
  });
  expectTypeOf(parsed).toEqualTypeOf<Block<string, number>>();
  const annotated = networkBlock({
    name: "annotated",
    outputSchema: z.number().transform(String),
    network: (ctx) => new BlockNode(length, ctx),
    feed: (node, text: string) => node.input(text).output,
  });
  expectTypeOf(annotated).toEqualTypeOf<Block<string, string>>();
  sequencer({ name: "right" }).then(annotated).then(parsed);
  // @ts-expect-error a number into a string
  sequencer({ name: "wrong" }).then(parsed).then(annotated);
});

test("a wrong `feed` does not compile", () => {
  const base = { name: "shared", inputSchema: z.number(), network: new PassThrough(0) };
  expectTypeOf(networkBlock({ ...base, feed: (network) => network.output })).toEqualTypeOf<Block<number, number>>();
  // @ts-expect-error the value, not the output
  networkBlock({ ...base, feed: (network) => network.output() });
  // @ts-expect-error async
  networkBlock({ ...base, feed: async (network) => network.output });
  // @ts-expect-error a string into a number
  networkBlock({ ...base, inputSchema: z.string(), feed: (network, text) => network.input(text).output });
  // @ts-expect-error the output does not fit its schema
  networkBlock({ ...base, outputSchema: z.string(), feed: (network) => network.output });
});
