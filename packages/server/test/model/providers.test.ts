import { createAnthropic } from "@ai-sdk/anthropic";
import { createOpenAI } from "@ai-sdk/openai";
import { createOpenAICompatible } from "@ai-sdk/openai-compatible";
import { foldItems, generator, handler, type Item, providerTool } from "@millrace/core";
import { sqliteStore } from "@millrace/server";
import { describe, expect, test } from "vitest";
import { itemsOf, itemWhere, serve, tempDatabase } from "../support/harness.ts";
import { answers, anthropicAnswer, anthropicText, chat, events, loopback, type Responder, status } from "./loopback.ts";
import { chatFlow, history, ofType } from "./support.ts";

const quick = { baseDelayMs: 1 };
const half = chat.text("The answer i");
const onScreen = (items: Item[]) => ofType(foldItems(items), "message").map(({ text, status }) => [text, status]);

async function ask(responders: Responder[], options: object = {}, runtimeOptions: object = {}) {
  const { settings, requests } = await loopback(...responders);
  const model = createOpenAI(settings).chat("gpt-test");
  const app = serve(generator({ name: "agent", model, retry: quick, ...options }), runtimeOptions);
  const request = await app.start("Hello");
  return { ...app, request, requests, result: await request.result(), items: await itemsOf(request) };
}

describe.each<[string, Responder, string, RegExp]>([
  ["answers 429", status(429, {}, "Slow down."), "model_error", /429: Slow down/],
  ["answers 500", status(500, {}, "Oops."), "model_error", /500: Oops/],
  ["hangs up at once", (response) => void response.destroy(), "model_error", /Cannot connect/],
  ["never answers", () => {}, "timeout", /sent nothing for 400 ms/],
  ["stalls in mid-sentence", events([half], "stall"), "timeout", /sent nothing for 400 ms/],
  ["cuts the socket in mid-sentence", events([half], "cut"), "model_error", /broke off/],
  ["ends the stream with no finish", events([half]), "model_error", /ended|finish/],
  [
    "sends an error after its 200",
    events([half, { error: { message: "Overloaded", type: "server_error" } }]),
    "model_error",
    /Overloaded/,
  ],
])("a provider that %s", (_, fault, code, message) => {
  const stallTimeoutMs = code === "timeout" ? 400 : undefined;

  test("is tried again, and only the second answer stays", async () => {
    const { result, items } = await ask([fault, answers("The answer is 4.")], { stallTimeoutMs, retry: undefined });
    expect(result.output).toBe("The answer is 4.");
    expect(onScreen(items)).toEqual([["The answer is 4.", "completed"]]);
  });

  test("every time ends in a clear error, with no connection left open", async () => {
    const { result, requests } = await ask([fault], { stallTimeoutMs, retry: { ...quick, maxAttempts: 2 } });
    expect(result.error).toMatchObject({ code, message: expect.stringMatching(message), blockName: "agent" });
    expect(await Promise.all(requests.map(({ closed }) => closed))).toHaveLength(2);
  });
});

test("there are three attempts by default, and one for an error that would only recur", async () => {
  expect((await ask([status(503)])).requests).toHaveLength(3);
  expect((await ask([status(400)])).requests).toHaveLength(1);
  expect((await ask([status(400)], { retry: { ...quick, when: () => true } })).requests).toHaveLength(3);
});

test("Retry-After is waited for, unless it is too long", async () => {
  const { requests, result } = await ask([status(429, { "retry-after": "0.3" }), answers("Ok.")]);
  expect((requests[1]?.at ?? 0) - (requests[0]?.at ?? 0)).toBeGreaterThan(290);
  expect(result.usage).toMatchObject({ totalTokens: 1100 });
  expect(result.usage.incomplete).toBeUndefined();
  const tomorrow = new Date(Date.now() + 86_400_000).toUTCString();
  expect((await ask([status(429, { "retry-after": tomorrow })])).requests).toHaveLength(1);
});

test("what a provider says of a key reaches neither clients nor the logger", async () => {
  const lines: unknown[] = [];
  const note = (...line: unknown[]) => lines.push(line);
  const logger = { debug: note, info: note, warn: note, error: note };
  const { runtime, result } = await ask([status(401, {}, "Wrong key sk-test")], {}, { logger });
  expect(result.error?.message).toContain("Wrong key");
  const seen = await runtime.as({ userId: "ann" }).request(result.requestId).result();
  expect(seen.error?.message).toBe('The model of block "agent" failed with status 401.');
  expect(JSON.stringify(lines)).not.toMatch(/sk-test|Hello/);
});

test("a list falls back after partial output, and stays with the model that answered", async () => {
  const first = await loopback(events([half], "cut"));
  const second = await loopback(events([chat.call("look", {}), chat.end("tool_calls")]), answers("Four."));
  const model = [
    "nowhere/model",
    createOpenAI(first.settings).chat("a"),
    createOpenAICompatible({ name: "b", ...second.settings })("b"),
  ];
  const tools = [handler({ name: "look", execute: () => 4 })];
  const request = await serve(generator({ name: "agent", model, tools, retry: { maxAttempts: 1 } })).start("Hello");
  expect(await request.result()).toMatchObject({ output: "Four.", usage: { totalTokens: 2200, incomplete: true } });
  const items = await itemsOf(request);
  expect(ofType(items, "text-delta")[0]?.text).toBe("The answer i");
  expect(onScreen(items)).toEqual([["Four.", "completed"]]);
  expect([first.requests.length, second.requests.length]).toEqual([1, 2]);
});

test("when every model fails, the error tells of each", async () => {
  const { settings } = await loopback(status(401, {}, "First."), status(403, {}, "Second."));
  const model = ["a", "b"].map((id) => createOpenAI(settings).chat(id));
  expect((await serve(generator({ name: "agent", model })).run("Hello")).error?.message).toMatch(
    /"a".*First.*\n.*"b".*Second/,
  );
});

test("a stop reaches the provider, keeps the partial text, and does not report unknown usage as zero", async () => {
  const { settings, requests } = await loopback(events([half], "stall"));
  const request = await serve(generator({ name: "agent", model: createOpenAI(settings).chat("a") })).start("Hello");
  await itemWhere(request, ({ type }) => type === "text-delta");
  await request.cancel();
  await requests[0]?.closed;
  expect((await request.result()).usage).toEqual({ incomplete: true });
  expect(onScreen(await itemsOf(request))).toEqual([["The answer i", "incomplete"]]);
});

test.each([
  ["length", "output_truncated"],
  ["content_filter", "model_refused"],
])("the finish reason %s fails with %s, and a retry asks again", async (reason, code) => {
  const { result, request, items } = await ask([events([half, chat.end(reason)]), answers("Whole.")]);
  expect(result).toMatchObject({ error: { code }, usage: { totalTokens: 1100 } });
  expect(onScreen(items)).toEqual([["The answer i", "incomplete"]]);
  await request.retry();
  expect(await request.result()).toMatchObject({ output: "Whole.", usage: { totalTokens: 2200 } });
  expect(onScreen(await itemsOf(request))).toEqual([["Whole.", "completed"]]);
});

test.each(["gpt-test", "openai/gpt-test"])(
  "usage has cached and reasoning tokens, and a cost from the price of %s",
  async (name) => {
    const { result, items } = await ask(
      [answers("Ok.")],
      {},
      { prices: { [name]: { input: 2, cachedInput: 0.5, output: 10 } } },
    );
    const usage = {
      inputTokens: 1000,
      outputTokens: 100,
      totalTokens: 1100,
      cachedInputTokens: 400,
      reasoningTokens: 30,
      cost: 0.0024,
    };
    expect([result.usage, ofType(items, "model-call")[0]?.usage]).toEqual([usage, usage]);
  },
);

const thinking: [object, ...object[]] = [
  { type: "thinking", thinking: "" },
  { type: "thinking_delta", thinking: "Let me think." },
  { type: "signature_delta", signature: "SIGNED" },
];

test("reasoning whose signature came last goes back as it was made, after a restart", async () => {
  const { settings, requests } = await loopback(anthropicAnswer([thinking, anthropicText("Four.")]));
  const flow = chatFlow(generator({ name: "agent", model: createAnthropic(settings)("claude-sonnet-4-5"), history }));
  const path = tempDatabase();
  for (const input of ["2 + 2?", "Sure?"]) {
    const { run, runtime } = serve(flow, { store: sqliteStore({ path }) });
    await run(input);
    await runtime.close();
  }
  const content = [
    { type: "thinking", thinking: "Let me think.", signature: "SIGNED" },
    { type: "text", text: "Four." },
  ];
  expect(requests[1]?.body.messages).toEqual([expect.anything(), { role: "assistant", content }, expect.anything()]);
});

test("a provider that rejects its own stored parts is asked again without them", async () => {
  const { settings, requests } = await loopback(
    anthropicAnswer([thinking, anthropicText("Four.")]),
    status(400, {}, "Invalid signature"),
    anthropicAnswer([anthropicText("Yes.")]),
  );
  const { run } = serve(
    chatFlow(generator({ name: "agent", model: createAnthropic(settings)("claude-sonnet-4-5"), history })),
  );
  await run("2 + 2?");
  expect((await run("Sure?")).output).toBe("Yes.");
  expect(requests.map(({ body }) => JSON.stringify(body).match(/SIGNED|Four/g))).toEqual([
    null,
    ["SIGNED", "Four"],
    ["Four"],
  ]);
});

test("a provider that pauses its own tool is called again, and the result meets its call", async () => {
  const use: [object, object] = [
    { type: "server_tool_use", id: "srvtoolu_1", name: "web_search", input: {} },
    { type: "input_json_delta", partial_json: '{"query":"mills"}' },
  ];
  const found = {
    type: "web_search_result",
    url: "https://example.com/",
    title: "Mills",
    encrypted_content: "SEALED",
    page_age: null,
  };
  const result: [object] = [{ type: "web_search_tool_result", tool_use_id: "srvtoolu_1", content: [found] }];
  const { settings, requests } = await loopback(
    anthropicAnswer([use], "pause_turn"),
    anthropicAnswer([result, anthropicText("Found.")]),
    anthropicAnswer([anthropicText("Bye.")]),
  );
  const anthropic = createAnthropic(settings);
  const tools = [providerTool("web_search", anthropic.tools.webSearch_20250305({}))];
  const { run, snapshot } = serve(
    chatFlow(generator({ name: "agent", model: anthropic("claude-sonnet-4-5"), tools, history })),
  );
  expect((await run("Search.")).output).toBe("Found.");
  expect((await snapshot()).items).toEqual(
    expect.arrayContaining([
      expect.objectContaining({
        type: "tool-result",
        providerExecuted: true,
        output: [expect.objectContaining({ title: "Mills" })],
      }),
      expect.objectContaining({ type: "source", url: "https://example.com/", title: "Mills" }),
    ]),
  );
  await run("Thanks");
  expect(JSON.stringify(requests[2]?.body.messages)).toMatch(/server_tool_use.*web_search_tool_result.*SEALED/);
});

/** Rejects the requests that the test picks, as a provider does. */
async function picky(message: string, isBad: (messages: unknown[]) => boolean) {
  const server = await loopback((response) => {
    const sent = server.requests.at(-1)?.body.messages as unknown[];
    (isBad(sent) ? status(400, {}, message) : answers("Ok."))(response);
  });
  const model = createOpenAI(server.settings).chat("a");
  return { ...serve(chatFlow(generator({ name: "agent", model, history }))), requests: server.requests };
}

test("a message that a provider rejects fails its own turn only", async () => {
  const { run, requests } = await picky("Filtered.", (messages) => JSON.stringify(messages).includes("Forbidden"));
  const statuses = [];
  for (const input of ["Fine", "Forbidden", "Fine again"]) statuses.push((await run(input)).status);
  expect(statuses).toEqual(["completed", "failed", "completed"]);
  expect(JSON.stringify(requests.at(-1)?.body.messages)).toMatch(/Fine.*not accepted.*Fine again/);
});

test("a history that outgrows the model's window is sent shorter, and a message that does is an error", async () => {
  const { run, requests } = await picky("Maximum context length exceeded.", (all) => JSON.stringify(all).length > 300);
  for (let turn = 1; turn <= 8; turn++) expect((await run(`Question ${turn}`)).output).toBe("Ok.");
  expect(JSON.stringify(requests.at(-1)?.body.messages).match(/Question \d/g)).toEqual([
    "Question 5",
    "Question 6",
    "Question 7",
    "Question 8",
  ]);
  expect((await run("x".repeat(300))).error?.message).toMatch(/context length/);
  expect((await run("Short")).output).toBe("Ok.");
});
