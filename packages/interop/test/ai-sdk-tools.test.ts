import { generator, handler } from "@millrace/core";
import { fromAiSdkTool, toAiSdkTool } from "@millrace/interop/ai-sdk";
import { scriptedModel } from "@millrace/testing";
import { isStepCount, jsonSchema, streamText, tool } from "ai";
import { expect, test } from "vitest";
import { z } from "zod";
import { agent, calling, counted, runtimeOf } from "./support/app.ts";

const start = (block) =>
  runtimeOf(block).start({ flowKind: "test", action: "chat", userId: "ann", input: { message: "Go" } });
async function generate(turn, tools) {
  const result = streamText({
    model: scriptedModel([turn, { text: "Done." }]),
    prompt: "Go",
    tools,
    stopWhen: isStepCount(2),
  });
  return { steps: await result.steps, content: await result.content };
}

test("an AI SDK tool keeps its description, schema, gate and options", async () => {
  const seen = [];
  const pay = tool({
    description: "Pays",
    inputSchema: z.object({ id: z.number() }),
    needsApproval: ({ id }) => id > 1,
    async *execute({ id }, { toolCallId, abortSignal, context }) {
      seen.push([id, typeof toolCallId, abortSignal.aborted, context]);
      yield "working";
      yield `paid ${id}`;
    },
  });
  const turns = [calling("pay"), calling("pay", { id: "x" }), calling("pay", { id: 2 }), { text: "Done." }];
  const { model, block } = agent(turns, [fromAiSdkTool("pay", pay, { context: "eu" })]);
  const { suspensions } = await (await start(block)).result();
  expect(suspensions).toMatchObject([{ kind: "approval", input: { id: 2 } }]);
  expect(seen).toEqual([[1, "string", false, "eu"]]);
  expect(model.calls[0].tools).toMatchObject([{ name: "pay", description: "Pays", inputSchema: { required: ["id"] } }]);
  expect(model.calls[1].prompt.at(-1).content[0].output.value).toBe("paid 1");
});

test("a JSON Schema reaches the model unchanged, and its check runs", async () => {
  const json = { type: "object", properties: { tags: { type: "object" } } };
  const validate = (value) => (value.tags ? { success: true, value } : { success: false, error: new Error("No tags") });
  const tag = fromAiSdkTool("tag", tool({ inputSchema: jsonSchema(json, { validate }), execute: () => "ok" }));
  const { model, block } = agent([calling("tag", {}), { text: "Done." }], [tag]);
  await (await start(block)).result();
  expect(model.calls[0].tools[0].inputSchema).toEqual(json);
  expect(JSON.stringify(model.calls[1].prompt.at(-1))).toContain("No tags");
  expect(() => fromAiSdkTool("x", tool({ inputSchema: z.object({}) }))).toThrow("providerTool");
});

test("a block runs in the AI SDK's loop, with its input transformed once", async () => {
  const inputSchema = z.object({ word: z.string().transform((word) => word.length) });
  const double = handler({ name: "double", inputSchema, execute: ({ word }) => BigInt(word * 2) });
  const { steps } = await generate(calling("double", { word: "abc" }), { double: toAiSdkTool(double) });
  expect(steps[0].toolResults[0].output).toBe(6n);
  const wrong = await generate(calling("double", { word: 3 }), { double: toAiSdkTool(double) });
  expect(wrong.steps[0].content.at(-1).type).toBe("tool-error");
});

test("a generator takes its task under input, and the runtime's default model", async () => {
  const runtime = runtimeOf(counted("x").block, {
    defaultModel: scriptedModel(({ prompt }) => ({ text: `Re: ${prompt[0].content[0].text}` })),
  });
  const helper = toAiSdkTool(generator({ name: "helper" }), { runtime });
  const { steps } = await generate(calling("helper", { input: "Sum up" }), { helper });
  expect(steps[0].toolResults[0].output).toBe("Re: Sum up");
});

test.each([true, ({ id }) => id === 1, (_input, ctx) => ctx.session.state.x])(
  "a block's gate holds in the AI SDK (%#)",
  async (needsApproval) => {
    const refund = counted("refund", { needsApproval });
    const { content } = await generate(calling("refund"), { refund: toAiSdkTool(refund.block) });
    expect([content.at(-1).type, refund.runs]).toEqual(["tool-approval-request", []]);
  },
);
