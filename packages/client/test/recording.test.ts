import { existsSync } from "node:fs";
import { createOpenAI } from "@ai-sdk/openai";
import { createClient } from "@millrace/client";
import { defineFlow, foldItems, generator, handler } from "@millrace/core";
import { expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { startServer } from "../../server/test/http/support/server.ts";

const recordings = new URL("../../../../shared/recordings/replay.mjs", import.meta.url);
const absent = !existsSync(recordings);
if (absent) process.stderr.write("../shared/recordings was not found. Skipping the test that replays it.\n");

test.skipIf(absent)("a recorded tool loop runs through the OpenAI provider, the server and the client", async () => {
  const { replay } = await import(recordings.href);
  const provider = await replay([1, 2, 3, 4].map((part) => `openai-responses/calculator-loop.${part}.chunks.txt`));
  onTestFinished(provider.close);
  const calculator = handler({
    name: "calculator",
    inputSchema: z.object({ a: z.number(), b: z.number(), op: z.enum(["add", "multiply"]) }),
    execute: ({ a, b, op }) => (op === "add" ? a + b : a * b),
  });
  const model = createOpenAI({ baseURL: provider.url, apiKey: "test" }).responses("gpt-5.1-codex-max");
  const agent = generator({ name: "agent", model, inputSchema: z.string(), tools: [calculator] });
  const flow = defineFlow({ kind: "sums", actions: { ask: { block: agent } } });
  const { baseUrl } = await startServer({ flows: [flow] });
  const client = createClient<typeof flow>({ baseUrl, flowKind: "sums", userId: "ann" });

  const { requestId } = await client.sendAction("ask", "What is (12 + 7) * 3 * 10?");
  const items = foldItems(await Array.fromAsync(client.streamRequest(requestId)));

  expect(items.flatMap((item) => (item.type === "tool-result" ? [item.output] : []))).toEqual([19, 57, 570]);
  expect(items.at(-2)).toMatchObject({ type: "message", text: "The final result is **570**.", status: "completed" });
  expect(await client.result(requestId)).toMatchObject({
    output: "The final result is **570**.",
    usage: { inputTokens: 914, outputTokens: 92, totalTokens: 1006 },
  });
});
