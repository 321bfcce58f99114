import { type Block, generator, handler } from "@millrace/core";
import { fromAiSdkTool, toAiSdkTool } from "@millrace/interop/ai-sdk";
import { mcpTools } from "@millrace/interop/mcp";
import { type InferToolInput, type InferToolOutput, streamText, tool } from "ai";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

test("a tool's types reach its block, and come back", () => {
  const count = tool({ inputSchema: z.object({ city: z.string() }), execute: async ({ city }) => city.length });
  const block = fromAiSdkTool("count", count);
  expectTypeOf(block).toEqualTypeOf<Block<{ city: string }, number>>();
  const back = toAiSdkTool(block);
  expectTypeOf<InferToolInput<typeof back>>().toEqualTypeOf<{ city: string }>();
  expectTypeOf<InferToolOutput<typeof back>>().toEqualTypeOf<number>();
  streamText({ model: "any", prompt: "Go", tools: { back } });
});

test("an input that is no object goes under input", () => {
  const shout = toAiSdkTool(handler({ name: "shout", inputSchema: z.string(), execute: (text) => text }));
  expectTypeOf<InferToolInput<typeof shout>>().toEqualTypeOf<{ input: string }>();
});

test("a server's tools are a generator's tools", async () => {
  const tools = await mcpTools({ url: "http://127.0.0.1" });
  generator({ name: "agent", tools });
  // @ts-expect-error A command is a string.
  await mcpTools({ command: ["node"] });
});
