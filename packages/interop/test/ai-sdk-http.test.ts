import { aiSdkChat } from "@millrace/interop/ai-sdk";
import { expect, onTestFinished, test, vi } from "vitest";
import { agent, calling, counted, held, leaky, post, runtimeOf, SECRET, statusesOf } from "./support/app.ts";
import { serveChat } from "./support/chat.ts";

const message = { id: "m1", role: "user", parts: [{ type: "text", text: "Hello" }] };
const body = { id: "c1", trigger: "submit-message", messages: [message] };

test("a repeated POST runs once and gets the same stream", async () => {
  const { model, block } = agent([{ text: "Hi." }]);
  const { api } = await serveChat(block);
  const [first, second] = await Promise.all([1, 2].map(async () => (await post(api, body)).text()));
  expect(first).toMatch(/"delta":"Hi\.".*data: \[DONE\]\n\n$/s);
  expect([second, await (await post(api, { id: "c1", message })).text()]).toEqual([first, first]);
  expect(model.calls).toHaveLength(1);
});

test("a repeated edit runs once", async () => {
  const { api, runtime } = await serveChat(agent([{ text: "A" }, { text: "B" }]).block);
  await (await post(api, body)).text();
  const edit = { ...body, messageId: "m1", messages: [{ ...message, parts: [{ type: "text", text: "Bye" }] }] };
  for (const _time of [1, 2]) expect(await (await post(api, edit)).text()).toContain('"delta":"B"');
  expect(await statusesOf(runtime)).toHaveLength(2);
});

test("a repeated regenerate meets the answer that is under way", async () => {
  const wait = held();
  const { api, runtime } = await serveChat(
    agent([{ text: "A" }, calling("wait", {}), { text: "B" }], [wait.block]).block,
  );
  await (await post(api, body)).text();
  const again = () => post(api, { ...body, trigger: "regenerate-message" });
  const responses = [...(await Promise.all([again(), again()])), await again()];
  wait.release();
  for (const response of responses) expect(await response.text()).toContain('"delta":"B"');
  expect(await statusesOf(runtime)).toEqual(["completed", "completed"]);
});

test("another user and no identity get nothing, and approve nothing", async () => {
  const refund = counted("refund", { needsApproval: true });
  const { api, get, runtime } = await serveChat(agent([calling("refund")], [refund.block]).block);
  const [, id] = /"approvalId":"(.*?)"/.exec(await (await post(api, body)).text());
  const parts = [{ type: "tool-refund", state: "approval-responded", approval: { id, approved: true } }];
  for (const sent of [body, { id: "c1", messages: [{ role: "assistant", parts }] }]) {
    expect([(await post(api, sent, "bob")).status, (await post(api, sent, null)).status]).toEqual([404, 401]);
  }
  expect((await get("c1/stream", "bob")).status).toBe(204);
  expect(await (await get("c1/messages", "bob")).json()).toEqual([]);
  for (const path of ["stream", "messages"]) expect((await fetch(`${api}/c1/${path}`)).status).toBe(401);
  expect([refund.runs, await statusesOf(runtime)]).toEqual([[], ["suspended"]]);
});

test.each([
  ["a tool", () => agent([calling("leaky", {}), { text: "Sorry." }], [leaky]).block],
  ["the action", () => leaky],
])("no secret leaves when %s throws one", async (_name, block) => {
  const { api, get } = await serveChat(block());
  const stream = await (await post(api, body)).text();
  expect(stream).toMatch(/billing.*Block \\"leaky\\" failed/s);
  expect(stream + (await (await get("c1/messages")).text())).not.toContain(SECRET);
});

test("bad input gets a clear error, and starts nothing", async () => {
  const { api, runtime, get } = await serveChat(agent([]).block, { runtimeOptions: { limits: { bodyBytes: 1000 } } });
  const bad = ["{", {}, { id: "c1" }, { id: "c1", messages: [null] }, { ...body, id: "" }];
  for (const parts of [undefined, [], [7], [{ type: "text", text: 7 }]])
    bad.push({ ...body, messages: [{ ...message, parts }] });
  bad.push(
    { ...body, messages: [{ ...message, role: "assistant" }] },
    { ...body, messages: [{ ...message, role: "system" }] },
  );
  for (const sent of bad) expect((await (await post(api, sent)).json()).error.code).toBe("invalid_input");
  expect((await post(api, { ...body, padding: "x".repeat(1000) })).status).toBe(413);
  expect((await post(api, body, "ann", { "sec-fetch-site": "cross-site" })).status).toBe(403);
  expect([(await get("c1/other")).status, (await get("%E0/stream")).status]).toEqual([405, 400]);
  expect((await get("c1/messages?limit=x")).status).toBe(400);
  expect(await statusesOf(runtime)).toEqual([]);
});

test("input gets the whole message, and cors lets a listed origin in", async () => {
  const { model, block } = agent([{ text: "Hi." }]);
  const origin = "https://app.example.com";
  const { api } = await serveChat(block, { cors: origin, input: (text, { id }) => ({ message: `${id}: ${text}` }) });
  const response = await post(api, body, "ann", { origin, "sec-fetch-site": "cross-site" });
  await response.text();
  expect(response.headers.get("access-control-allow-origin")).toBe(origin);
  expect(model.calls[0].prompt.at(-1).content[0].text).toBe("m1: Hello");
});

test("a wrong option is refused at once", () => {
  const options = { runtime: runtimeOf(leaky), flowKind: "test", action: "chat" };
  expect(() => aiSdkChat({ ...options, action: "chta" })).toThrow("Its actions are: chat.");
  expect(() => aiSdkChat({ ...options, flowKind: "tset" })).toThrow("Its flows are: test.");
  vi.stubEnv("NODE_ENV", "production");
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(() => aiSdkChat(options)).toThrow("aiSdkChat needs the option authenticate");
});
