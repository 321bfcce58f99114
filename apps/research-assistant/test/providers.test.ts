import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { chooseProvider } from "../src/providers.ts";
import { converse } from "./support/setup.ts";

/** A provider on loopback that notes each request, and gives the next of its streams or else refuses the key. */
async function fakeProvider(streams: object[][] = []) {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push({ url: request.url, headers: request.headers, body: await json(request) });
    const events = streams.shift();
    if (!events) return response.writeHead(401).end('{"error":{"message":"Wrong key."}}');
    response.writeHead(200, { "content-type": "text/event-stream" });
    response.end(events.map((event) => `data: ${JSON.stringify(event)}\n\n`).join(""));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  return { requests, url: `http://127.0.0.1:${server.address().port}/v1` };
}

test.each([
  ["ANTHROPIC_API_KEY", "ANTHROPIC_BASE_URL", "/v1/messages", { "x-api-key": "k" }],
  ["OPENAI_API_KEY", "OPENAI_BASE_URL", "/v1/responses", { authorization: "Bearer k" }],
  ["GEMINI_API_KEY", "GOOGLE_BASE_URL", "/v1/models/m:streamGenerateContent?alt=sse", { "x-goog-api-key": "k" }],
  ["OPENAI_COMPATIBLE_API_KEY", "OPENAI_COMPATIBLE_BASE_URL", "/v1/chat/completions", { authorization: "Bearer k" }],
])("%s sends the question and the tools to its provider", async (key, base, path, headers) => {
  const { url, requests } = await fakeProvider();
  const { model, isOffline } = await chooseProvider({ [key]: " k ", [base]: url, MODEL: "m" });
  expect(isOffline).toBe(false);
  await expect(converse({ model }).ask("Which tin?")).rejects.toThrow(/is failed/);
  expect(requests).toMatchObject([{ url: path, headers }]);
  for (const part of ["Which tin?", "research", "read_document", "write_drafts", "save_draft", "coveredTopics"]) {
    expect(JSON.stringify(requests[0].body)).toContain(part);
  }
});

test("a base URL with no key runs the whole tool loop", async () => {
  const call = { index: 0, id: "c", function: { name: "research", arguments: '{"question":"fresh packet"}' } };
  const { url, requests } = await fakeProvider([
    [{ choices: [{ delta: { tool_calls: [call] }, finish_reason: "tool_calls" }] }],
    [{ choices: [{ delta: { content: "Half a year." }, finish_reason: "stop" }] }],
  ]);
  const { model } = await chooseProvider({ OPENAI_BASE_URL: url, MODEL: "m" });
  expect(await converse({ model }).ask("How long does tea keep?")).toBe("Half a year.");
  expect(requests[1].body.messages.at(-1)).toMatchObject({
    role: "tool",
    content: expect.stringContaining("six months"),
  });
});

test("the first provider that is set up is chosen, unless PROVIDER names another", async () => {
  const label = async (env) => (await chooseProvider(env)).label;
  const keys = { ANTHROPIC_API_KEY: "a", GOOGLE_API_KEY: "g" };
  expect(await label({ OPENAI_API_KEY: " " })).toBe("Offline model");
  expect(await label(keys)).toMatch(/^Anthropic/);
  expect(await label({ ...keys, PROVIDER: "Google" })).toMatch(/^Google/);
  expect(await label({ ...keys, PROVIDER: "offline" })).toBe("Offline model");
});

test.each([
  [{ PROVIDER: "openai" }, /needs OPENAI_API_KEY/],
  [{ PROVIDER: "other" }, /choices are: anthropic, openai, google, compatible, offline/],
  [{ OPENAI_COMPATIBLE_BASE_URL: "http://127.0.0.1/v1" }, /Set MODEL/],
  [{ OPENAI_COMPATIBLE_BASE_URL: "localhost:11434" }, /Give a whole address/],
])("%j says what is missing", (env, message) => expect(chooseProvider(env)).rejects.toThrow(message));
