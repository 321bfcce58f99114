import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createOpenAI } from "@ai-sdk/openai";
import { generator, handler, type Model } from "@millrace/core";
import { afterEach, expect, test, vi } from "vitest";
import { tempFolder } from "../../../../test/support/folders.ts";
import { serve } from "../support/harness.ts";
import { answers, anthropicAnswer, anthropicText, loopback } from "./loopback.ts";
import { asks, finish, rawModel, says, scriptedModel } from "./support.ts";

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

const ask = (model: Model | undefined, options: object = {}) =>
  serve(generator({ name: "agent", model }), options).run("Hello");
const saying = (text: string) => scriptedModel(() => ({ text }));

test("a name is looked up in the runtime's models, and no name means its default", async () => {
  expect((await ask("fast", { models: { fast: saying("map") } })).output).toBe("map");
  expect((await ask("gpt-5-mini", { models: async (name: string) => saying(name) })).output).toBe("gpt-5-mini");
  expect((await ask(undefined, { defaultModel: "fast", models: { fast: saying("default") } })).output).toBe("default");
  expect(
    (await serve(generator({ name: "agent", model: (input: string) => saying(input) })).run("chosen")).output,
  ).toBe("chosen");
});

test.each(["anthropic/claude-sonnet-4-5", "claude-sonnet-4-5", "smart"])(
  "%s goes through the installed package and its key",
  async (name) => {
    const { settings, requests } = await loopback(anthropicAnswer([anthropicText("Hi.")]));
    vi.stubEnv("ANTHROPIC_BASE_URL", settings.baseURL);
    vi.stubEnv("ANTHROPIC_API_KEY", "test");
    expect((await ask(name, { models: { smart: "anthropic/claude-sonnet-4-5" } })).output).toBe("Hi.");
    expect(requests[0]?.body.model).toBe("claude-sonnet-4-5");
  },
);

test("a provider is found in the project, where the runtime's own package cannot see it", async () => {
  const project = tempFolder();
  const folder = join(project, "node_modules/@ai-sdk/only-here");
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, "package.json"),
    JSON.stringify({ type: "module", exports: { ".": { import: "./index.js", default: "./index.js" } } }),
  );
  const doStream = `async () => ({ stream: ReadableStream.from(${JSON.stringify([...says("Found."), finish()])}) })`;
  writeFileSync(
    join(folder, "index.js"),
    `export const onlyHere = { languageModel: (modelId) => ({ specificationVersion: "v4", provider: "here", modelId, doStream: ${doStream} }) };`,
  );
  vi.spyOn(process, "cwd").mockReturnValue(project);
  expect((await ask("only-here/some/model")).output).toBe("Found.");
});

test.each([
  [undefined, /has no model.*defaultModel/],
  ["gpt-5-mini", /Set OPENAI_API_KEY/],
  ["groq/llama", /@ai-sdk\/groq\. Install it, and set GROQ_API_KEY/],
  ["constructor", /"provider\/model".*Those are: fast/],
  ["../../secret/model", /not known/],
])("the model %s says what is missing, and nothing is fetched", async (name, message) => {
  vi.stubEnv("OPENAI_API_KEY", "");
  vi.stubEnv("GROQ_API_KEY", "");
  const fetch = vi.spyOn(globalThis, "fetch").mockRejectedValue(new Error("Nothing may be fetched."));
  expect((await ask(name, { models: { fast: saying("") } })).error).toMatchObject({
    code: "model_not_found",
    message: expect.stringMatching(message),
  });
  expect(fetch).not.toHaveBeenCalled();
});

test("a model object with no key says which to set", async () => {
  const { settings } = await loopback(answers("Hi."));
  vi.stubEnv("OPENAI_API_KEY", undefined);
  const { error } = await ask(createOpenAI({ baseURL: settings.baseURL }).chat("a"));
  expect(error).toMatchObject({ code: "model_not_found", message: expect.stringContaining("OPENAI_API_KEY") });
});

test.each(["v2", "v3", "v4"])("a model of the specification %s runs a tool loop", async (specificationVersion) => {
  vi.stubGlobal("AI_SDK_LOG_WARNINGS", false);
  const end = (reason: string) =>
    specificationVersion === "v2"
      ? ({
          type: "finish",
          finishReason: reason,
          usage: { inputTokens: 10, outputTokens: 5, totalTokens: 15 },
        } as never)
      : finish(reason);
  const model = Object.assign(
    rawModel([
      [asks("look"), end("tool-calls")],
      [...says("Seen."), end("stop")],
    ]),
    { specificationVersion },
  ) as Model;
  const result = await serve(
    generator({ name: "agent", model, tools: [handler({ name: "look", execute: () => 1 })] }),
  ).run("Go");
  expect(result).toMatchObject({ output: "Seen.", usage: { totalTokens: 30 } });
});

test("a warning is logged once, without its text, which may quote the prompt", async () => {
  const lines: unknown[] = [];
  const logger = { debug() {}, info() {}, error() {}, warn: (...line: unknown[]) => lines.push(line) };
  const model = rawModel(() => [
    { type: "stream-start", warnings: [{ type: "unsupported", feature: "topK", details: "secret" }] },
    ...says("Hi."),
    finish(),
  ]);
  const { run } = serve(generator({ name: "agent", model }), { logger });
  await run("One");
  await run("Two");
  expect(lines).toEqual([[expect.any(String), expect.objectContaining({ about: "topK" })]]);
  expect(JSON.stringify(lines)).not.toContain("secret");
});
