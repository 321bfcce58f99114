import { defineFlow, handler } from "@millrace/core";
import { crashEverywhere, testBlock, testFlow } from "@millrace/testing";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

const length = handler({ name: "length", inputSchema: z.string(), execute: (text) => text.length });
const show = handler({ name: "show", inputSchema: z.number(), execute: (count) => `${count}` });
const flow = defineFlow({ kind: "text", actions: { length: { block: length }, show: { block: show } } });

test("inputs are checked, and outputs are inferred", async () => {
  const result = await testFlow(flow, { action: "length", input: "abc" });
  if (result.status === "completed") expectTypeOf(result.output).toEqualTypeOf<number>();
  expectTypeOf((await result.send({ action: "show", input: 1 })).output).toEqualTypeOf<string | undefined>();
  expectTypeOf((await testBlock(length, "abc")).output).toEqualTypeOf<number | undefined>();
  expectTypeOf((await crashEverywhere(flow, { action: "show", input: 1 })).unbroken.output).toEqualTypeOf<
    string | undefined
  >();
  // @ts-expect-error The input of another action.
  await testFlow(flow, { action: "length", input: 1 });
  // @ts-expect-error No such action.
  await testFlow(flow, { action: "size" });
  // @ts-expect-error Not the block's input.
  await testBlock(length, 1);
});
