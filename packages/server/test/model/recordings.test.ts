import { existsSync, readFileSync } from "node:fs";
import { createAnthropic } from "@ai-sdk/anthropic";
import { createGoogle } from "@ai-sdk/google";
import { createOpenAI } from "@ai-sdk/openai";
import { createOpenAICompatible } from "@ai-sdk/openai-compatible";
import { foldItems, generator, handler, providerTool } from "@millrace/core";
import { sqliteStore } from "@millrace/server";
import { replayModel } from "@millrace/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { itemsOf, serve, tempDatabase } from "../support/harness.ts";
import { chatFlow, history, ofType } from "./support.ts";

interface Recording {
  file: string;
  wireFormat: string;
  setup: { package: string; modelId: string; clientTools: string[]; providerTools?: object; providerOptions?: never };
  yields: {
    text: string;
    reasoningText: string;
    toolCalls: { name: string; input: unknown; providerExecuted: boolean }[];
    sources: number;
    finishReason: string | null;
    usage: Record<string, number | null> | null;
    error: { message: string } | null;
    output?: unknown;
  };
  sendBack: { kind: string; value: string; inNextRequestAt: string[] }[];
}

const folder = new URL("../../../../../shared/recordings/", import.meta.url);
const isPresent = existsSync(folder);
if (!isPresent) console.warn("Skipping the recorded provider streams: ../shared/recordings is absent.");
const manifest = isPresent ? JSON.parse(readFileSync(new URL("manifest.json", folder), "utf8")) : { files: [] };
const recordings: Recording[] = manifest.files;

async function replay(files: string[]): Promise<{ url: string; requests: unknown[] }> {
  const server = await (await import(new URL("replay.mjs", folder).href)).replay(files);
  onTestFinished(server.close);
  return server;
}

function connect({ setup, wireFormat }: Recording, baseURL: string) {
  const settings = { baseURL, apiKey: "test" };
  const { modelId } = setup;
  if (wireFormat === "google") return { model: createGoogle(settings)(modelId) };
  if (setup.package.endsWith("compatible"))
    return { model: createOpenAICompatible({ name: "vendor", ...settings })(modelId) };
  const [anthropic, openai] = [createAnthropic(settings), createOpenAI(settings)];
  if (wireFormat === "anthropic") return { model: anthropic(modelId), search: anthropic.tools.webSearch_20250305({}) };
  return {
    model: wireFormat === "openai-chat" ? openai.chat(modelId) : openai.responses(modelId),
    search: openai.tools.webSearch({}),
  };
}

const characters = z.object({
  characters: z.array(z.object({ name: z.string(), class: z.string(), description: z.string() })),
});

function flowFor(recording: Recording, url: string, more: object = {}) {
  const { setup, yields } = recording;
  const { model, search } = connect(recording, url);
  const own = setup.clientTools.map((name) => handler({ name, execute: () => "ok" }));
  const tools = setup.providerTools && search ? [providerTool("web_search", search)] : own;
  const outputSchema = yields.output ? characters : undefined;
  return chatFlow(
    generator({
      name: "agent",
      model,
      history,
      tools,
      maxSteps: 1,
      outputSchema,
      providerOptions: setup.providerOptions,
      ...more,
    }),
  );
}

const at = (value: unknown, path: string) =>
  (path.match(/\w+/g) ?? []).reduce((inner, key) => (inner as Record<string, unknown> | undefined)?.[key], value);

const CODES: Record<string, string> = {
  length: "output_truncated",
  "content-filter": "model_refused",
  "tool-calls": "max_steps",
};

describe.skipIf(!isPresent)("recorded provider streams", () => {
  test.each(recordings)(
    "$file gives the manifest's result, and gets its values back after a restart",
    async (recording) => {
      const { file, yields, sendBack } = recording;
      const server = await replay([file, file]);
      const path = tempDatabase();
      const first = serve(flowFor(recording, server.url), { store: sqliteStore({ path }) });
      const request = await first.start("Hello");
      const result = await request.result();
      const raw = await itemsOf(request);
      const items = foldItems(raw);
      const said = (type: "message" | "reasoning") =>
        ofType(items, type)
          .map(({ role, text }) => (role === "user" ? "" : text))
          .join("");

      expect(result.error?.code).toBe(yields.error ? "model_error" : CODES[yields.finishReason ?? ""]);
      if (yields.error) expect(result.error?.message).toContain(yields.error.message);
      if (!result.error) expect(result.output).toEqual(yields.output ?? yields.text);
      expect([said("message"), said("reasoning")]).toEqual([yields.text, yields.reasoningText]);
      expect(ofType(items, "message").length).toBeLessThanOrEqual(2);
      expect(
        ofType(items, "tool-call").map((call) => [call.toolName, call.input, call.providerExecuted ?? false]),
      ).toEqual(yields.toolCalls.map((call) => [call.name, call.input, call.providerExecuted]));
      expect(ofType(items, "tool-result").map(({ error }) => error)).toEqual(yields.toolCalls.map(() => undefined));
      expect(ofType(items, "source")).toHaveLength(yields.sources);
      const { cacheReadTokens: cachedInputTokens, ...counts } = yields.usage ?? {};
      expect(result.usage).toMatchObject(
        Object.fromEntries(Object.entries({ ...counts, cachedInputTokens }).filter(([, count]) => count != null)),
      );
      expect(server.requests).toHaveLength(1);
      await first.runtime.close();

      await serve(flowFor(recording, server.url), { store: sqliteStore({ path }) }).run("Go on");
      const expected = sendBack.flatMap(({ value, inNextRequestAt }) => inNextRequestAt.map((where) => [where, value]));
      expect(expected.map(([where = ""]) => [where, at(server.requests[1], where)])).toEqual(expected);

      if (yields.error) return;
      const again = await serve(flowFor(recording, server.url, { model: replayModel(raw) })).run("Hello");
      expect([again.output, again.error?.code, again.usage]).toEqual([result.output, result.error?.code, result.usage]);
    },
  );

  const signed = recordings.filter(({ sendBack }) => sendBack.some(({ kind }) => kind !== "tool call id"));
  const others = ["anthropic/text", "google/text", "openai-responses/text", "openai-chat/azure-text"];

  test.each(signed)("what is private to the provider of $file reaches no other", async (recording) => {
    for (const name of others.filter((other) => !other.startsWith(recording.wireFormat))) {
      const other = recordings.find(({ file }) => file === `${name}.chunks.txt`) as Recording;
      const server = await replay([recording.file, other.file]);
      const path = tempDatabase();
      const first = serve(flowFor(recording, server.url), { store: sqliteStore({ path }) });
      await first.run("Hello");
      await first.runtime.close();
      expect((await serve(flowFor(other, server.url), { store: sqliteStore({ path }) }).run("Go on")).output).toBe(
        other.yields.text,
      );
      const sent = JSON.stringify(server.requests[1]);
      const leaked = recording.sendBack.filter(
        ({ kind, value }) => kind !== "tool call id" && sent.includes(JSON.stringify(value).slice(1, -1)),
      );
      expect(leaked).toEqual([]);
      expect(sent).toContain(
        recording.setup.clientTools[0] ?? JSON.stringify(recording.yields.text.slice(0, 10)).slice(1, -1),
      );
    }
  });

  test("the calculator loop ends in 570, with a restart at every step", async () => {
    const { files, text, totalUsage, encryptedContentInRequest } = manifest.sequences["calculator-loop"];
    const server = await replay(files);
    const calculator = handler({
      name: "calculator",
      inputSchema: z.object({ a: z.number(), b: z.number(), op: z.enum(["add", "multiply"]) }),
      needsApproval: true,
      execute: ({ a, b, op }) => (op === "add" ? a + b : a * b),
    });
    const recording = recordings.find(({ file }) => file === files[0]) as Recording;
    const path = tempDatabase();
    const boot = () =>
      serve(flowFor(recording, server.url, { tools: [calculator], maxSteps: 4 }), { store: sqliteStore({ path }) });
    let app = boot();
    let result = await app.run("Calculate.");
    while (result.status === "suspended") {
      await app.runtime.close();
      app = boot();
      const request = app.runtime.request(result.requestId);
      await request.resume(result.suspensions[0]?.id ?? "", { approved: true });
      result = await request.result();
    }
    expect(result).toMatchObject({ output: text, usage: totalUsage });
    expect(server.requests.map((body) => JSON.stringify(body).includes(recording.sendBack[0]?.value ?? "?"))).toEqual(
      encryptedContentInRequest,
    );
  });
});
