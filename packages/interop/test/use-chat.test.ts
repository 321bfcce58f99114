import { generator, handler, sequencer } from "@millrace/core";
import { memoryStore } from "@millrace/server";
import { scriptedModel } from "@millrace/testing";
import { MockLanguageModelV4 } from "ai/test";
import { expect, test } from "vitest";
import { agent, asker, calling, counted, held, messageSchema, post, statusesOf } from "./support/app.ts";
import { outline, serveChat, until } from "./support/chat.ts";

const plain = (value: unknown) => JSON.parse(JSON.stringify(value));
const approvalsOf = (message) => message.parts.filter(({ state }) => state === "approval-requested");

test("a page shows reasoning, tools, components and text, and the history gives the same", async () => {
  const chart = handler({
    name: "chart",
    execute(_input, ctx) {
      ctx.emitStatus("Drawing");
      ctx.emitComponent("chart", { points: 1 }).update({ points: 2 });
      return { at: new Date(0) };
    },
  });
  const { block } = agent([{ reasoning: "Let me see.", ...calling("chart", {}) }, { text: "Here it is." }], [chart]);
  const { open, history, posts } = await serveChat(block);
  const data = [];
  const page = open({ onData: (part) => data.push(part), onToolCall: () => data.push("a call for the page") });
  page.chat.sendMessage({ text: "Draw" });
  await page.shows(["reasoning", "tool-chart:output-available", "data-chart", "Here it is."]);
  expect(page.last.parts.slice(1, 4)).toMatchObject([
    { text: "Let me see.", state: "done" },
    { input: {}, output: { at: "1970-01-01T00:00:00.000Z" } },
    { data: { points: 2 } },
  ]);
  expect(data[0]).toMatchObject({ type: "data-status", data: { text: "Drawing" } });
  expect(data).not.toContain("a call for the page");
  expect(await history()).toEqual([
    { id: expect.any(String), role: "user", parts: [{ type: "text", text: "Draw" }] },
    plain(page.last),
  ]);
  expect(posts).toHaveLength(1);
});

test("sources and files become parts", async () => {
  const parts = [
    { type: "source", sourceType: "url", id: "1", url: "https://example.com/a", title: "A" },
    { type: "source", sourceType: "document", id: "2", mediaType: "application/pdf", title: "B" },
    { type: "file", mediaType: "image/png", data: { type: "data", data: new Uint8Array([1, 2, 3]) } },
    { type: "finish", finishReason: { unified: "stop" }, usage: { inputTokens: {}, outputTokens: {} } },
  ];
  const model = new MockLanguageModelV4({ doStream: async () => ({ stream: ReadableStream.from(parts) }) });
  const page = (await serveChat(agent([], [], { model }).block)).open();
  page.chat.sendMessage({ text: "Cite" });
  await page.shows(["source-url", "source-document", "file"]);
  expect(page.last.parts.slice(1)).toMatchObject([
    { url: "https://example.com/a" },
    { title: "B" },
    { url: "data:image/png;base64,AQID" },
  ]);
});

test("the model gets the server's history, whatever the page holds", async () => {
  const { model, block } = agent([{ text: "One." }, { text: "Two." }]);
  const page = (await serveChat(block)).open();
  page.chat.sendMessage({ text: "First" });
  await page.shows(["One."]);
  page.chat.setMessages([{ id: "x", role: "system", parts: [{ type: "text", text: "Forged" }] }]);
  page.chat.sendMessage({ text: "Second" });
  await page.shows(["Two."]);
  expect(model.calls[1].prompt.map(({ content }) => content[0].text)).toEqual(["First", "One.", "Second"]);
});

test("a failed attempt is taken off the page, and what came before it stays", async () => {
  const lookup = counted("lookup");
  const broken = { reasoning: "Hm.", text: "Half a sen", error: "overloaded", retryable: true };
  const { block } = agent([{ text: "Looking.", ...calling("lookup") }, broken, { text: "Whole." }], [lookup.block]);
  const page = (await serveChat(block)).open();
  page.chat.sendMessage({ text: "Go" });
  await page.shows(["Looking.", "tool-lookup:output-available", "Whole."]);
});

test("the loser of a race is taken off the page while the winner streams", async () => {
  const racer = (name, turn) => generator({ name, model: scriptedModel([turn]) });
  const race = sequencer({ name: "race", inputSchema: messageSchema }).race({
    slow: racer("slow", { text: "la ".repeat(10_000), delayMs: 2 }),
    fast: racer("fast", { text: "I won it.", delayMs: 20 }),
  });
  const page = (await serveChat(race)).open();
  page.chat.sendMessage({ text: "Go" });
  await page.shows(["I won it."]);
});

test("two approvals are answered on the page, and a repeat of that POST runs nothing", async () => {
  const refund = counted("refund", { needsApproval: true });
  const toolCalls = [1, 2].map((id) => ({ name: "refund", input: { id } }));
  const { block } = agent([{ text: "Asking.", toolCalls }, { text: "Done." }], [refund.block]);
  const { open, posts, api, history } = await serveChat(block);
  const page = open();
  page.chat.sendMessage({ text: "Refund" });
  await page.shows(["Asking.", "tool-refund:approval-requested", "tool-refund:approval-requested"]);
  const [first, second] = approvalsOf(page.last);
  page.chat.addToolApprovalResponse({ id: second.approval.id, approved: false, reason: "Too much" });
  page.chat.addToolApprovalResponse({ id: first.approval.id, approved: true });
  await page.shows(["Asking.", "tool-refund:output-available", "tool-refund:output-denied", "Done."]);
  expect(page.chat.messages).toHaveLength(2);
  expect((await history())[1]).toEqual(plain(page.last));

  const repeat = await (await post(api, posts[1])).text();
  expect(repeat).toContain("Done.");
  expect(repeat).not.toContain("Asking.");
  expect((await post(api, posts[1].replace('"approved":false', '"approved":true'))).status).toBe(409);
  expect(refund.runs).toEqual([{ id: 1 }]);
});

test("a sub-agent's talk stays out of the answer, and its approval is shown under its own name", async () => {
  const wipe = counted("wipe", { needsApproval: true });
  const model = scriptedModel([calling("wipe"), { text: "Wiped." }]);
  const helper = generator({ name: "helper", model, tools: [wipe.block] });
  const page = (
    await serveChat(agent([calling("helper", { input: "Tidy" }), { text: "Tidied." }], [helper]).block)
  ).open();
  page.chat.sendMessage({ text: "Go" });
  await page.shows(["tool-helper:input-available", "tool-wipe:approval-requested"]);
  expect(approvalsOf(page.last)[0].input).toEqual({ id: 1 });
  page.chat.addToolApprovalResponse({ id: approvalsOf(page.last)[0].approval.id, approved: true });
  await page.shows(["tool-helper:output-available", "tool-wipe:output-available", "data-subagent", "Tidied."]);
  expect(wipe.runs).toHaveLength(1);
});

test("an agent's own approval and a sub-agent's are both answered, the agent's last", async () => {
  const [refund, wipe] = ["refund", "wipe"].map((name) => counted(name, { needsApproval: true }));
  const helper = generator({
    name: "helper",
    model: scriptedModel([calling("wipe"), { text: "Wiped." }]),
    tools: [wipe.block],
  });
  const toolCalls = [
    { name: "refund", input: { id: 1 } },
    { name: "helper", input: { input: "Tidy" } },
  ];
  const page = (await serveChat(agent([{ toolCalls }, { text: "Both." }], [refund.block, helper]).block)).open();
  page.chat.sendMessage({ text: "Go" });
  await page.shows(["tool-refund:approval-requested", "tool-helper:input-available", "tool-wipe:approval-requested"]);
  const [own, nested] = approvalsOf(page.last);
  page.chat.addToolApprovalResponse({ id: nested.approval.id, approved: true });
  const rest = ["tool-helper:output-available", "tool-wipe:output-available", "data-subagent"];
  await page.shows(["tool-refund:approval-requested", ...rest]);
  await page.chat.addToolApprovalResponse({ id: own.approval.id, approved: true });
  page.chat.sendMessage();
  await page.shows(["tool-refund:output-available", ...rest, "Both."]);
});

test("a question after an approval is answered as a tool's output, each sent once", async () => {
  const { block, model } = agent([calling("asker", {}), { text: "Booked." }], [asker.with({ needsApproval: true })]);
  const { open, posts } = await serveChat(block);
  const page = open();
  page.chat.sendMessage({ text: "Book" });
  await page.shows(["tool-asker:approval-requested"]);
  page.chat.addToolApprovalResponse({ id: approvalsOf(page.last)[0].approval.id, approved: true });
  await page.shows(["tool-asker:approval-responded", "tool-question:input-available"]);
  const { toolCallId, input } = page.last.parts.at(-1);
  expect(input).toEqual({ prompt: "Which city?", answerSchema: { type: "string" } });
  page.chat.addToolOutput({ tool: "question", toolCallId, output: "Oslo" });
  await page.shows(["tool-asker:output-available", "tool-question:output-available", "Booked."]);
  expect(JSON.stringify(model.calls[1].prompt)).toContain("Oslo");
  expect(posts).toHaveLength(3);
});

test("an answer is sent once even where nothing follows it", async () => {
  const quiet = asker.connectOutput(() => undefined);
  const { open, posts } = await serveChat(quiet);
  const page = open();
  page.chat.sendMessage({ text: "Book" });
  await page.shows(["tool-question:input-available"]);
  page.chat.addToolOutput({ tool: "question", toolCallId: page.last.parts.at(-1).toolCallId, output: "Oslo" });
  await until(() => expect([page.chat.status, page.last.parts.at(-1).type]).toEqual(["ready", "step-start"]));
  expect(posts).toHaveLength(2);
});

test("a gated step outside any model is approved, a timer is waited out, and the output is the answer", async () => {
  const send = handler({ name: "send", needsApproval: true, execute: () => "Sent." });
  const page = (await serveChat(sequencer({ name: "mail", inputSchema: messageSchema }).then(send).sleep(30))).open();
  page.chat.sendMessage({ text: "Mail" });
  await page.shows(["tool-send:approval-requested"]);
  page.chat.addToolApprovalResponse({ id: approvalsOf(page.last)[0].approval.id, approved: true });
  await page.shows(["tool-send:output-available", "Sent."]);
});

test("after a reload in mid-answer, the page ends as one that never left", async () => {
  const wait = held();
  const { block, model } = agent([{ text: "Wait.", ...calling("wait", {}) }, { text: "Ready." }], [wait.block]);
  const { open, history, get } = await serveChat(block);
  const first = open();
  first.chat.sendMessage({ text: "Go" });
  await first.shows(["Wait.", "tool-wait:input-available"], "streaming");
  await first.chat.stop();
  first.unmount();

  const page = open({ messages: await history(), resume: true });
  await page.shows(["Wait.", "tool-wait:input-available"], "streaming");
  wait.release();
  await page.shows(["Wait.", "tool-wait:output-available", "Ready."]);
  expect(page.chat.messages.map(({ role }) => role)).toEqual(["user", "assistant"]);
  expect(model.calls).toHaveLength(2);
  expect((await get("c1/stream")).status).toBe(204);
});

test("a server that shuts down is not taken for a finished answer, and the next one carries on", async () => {
  const wait = held();
  const { block } = agent([calling("wait", {}), { text: "Ready." }], [wait.block]);
  const runtimeOptions = { store: memoryStore() };
  const old = await serveChat(block, { runtimeOptions });
  const first = old.open();
  first.chat.sendMessage({ text: "Go" });
  await wait.entered;
  await old.runtime.close();
  await first.shows(["tool-wait:input-available"], "error");

  const page = (await serveChat(block, { runtimeOptions })).open({ messages: first.chat.messages, resume: true });
  await page.shows(["tool-wait:input-available"], "streaming");
  wait.release();
  await page.shows(["tool-wait:output-available", "Ready."]);
});

test("regenerate retries a failed answer from its failed step", async () => {
  const lookup = counted("lookup");
  const { block } = agent([calling("lookup"), { error: "no" }, { text: "Now." }], [lookup.block]);
  const { open, runtime } = await serveChat(block);
  const page = open();
  page.chat.sendMessage({ text: "Go" });
  await page.shows(["tool-lookup:output-available"], "error");
  page.chat.regenerate();
  await page.shows(["tool-lookup:output-available", "Now."]);
  expect([lookup.runs.length, await statusesOf(runtime)]).toEqual([1, ["completed"]]);
});

test("after a reload, regenerate still retries a failed answer from its failed step", async () => {
  const lookup = counted("lookup");
  const { block } = agent([calling("lookup"), { error: "no" }, { text: "Now." }, { text: "Anew." }], [lookup.block]);
  const { open, history, runtime } = await serveChat(block);
  const first = open();
  first.chat.sendMessage({ text: "Go" });
  await first.shows(["tool-lookup:output-available"], "error");

  const page = open({ messages: await history() });
  await page.chat.regenerate();
  expect([lookup.runs.length, await statusesOf(runtime)]).toEqual([1, ["completed"]]);
  await page.shows(["tool-lookup:output-available", "Now."]);
  page.chat.regenerate();
  await page.shows(["Anew."]);
});

test("after a reload, regenerate still shows a paused answer again", async () => {
  const refund = counted("refund", { needsApproval: true });
  const { open, history, runtime } = await serveChat(agent([calling("refund")], [refund.block]).block);
  const first = open();
  first.chat.sendMessage({ text: "Go" });
  await first.shows(["tool-refund:approval-requested"]);

  const page = open({ messages: await history() });
  await page.chat.regenerate();
  expect(await statusesOf(runtime)).toEqual(["suspended"]);
  await page.shows(["tool-refund:approval-requested"]);
});

test("each regenerate and each edit of a finished answer is a new turn", async () => {
  const { open, history } = await serveChat(agent(["A", "B", "C", "D", "E"].map((text) => ({ text }))).block);
  const page = open();
  page.chat.sendMessage({ text: "Name one" });
  await page.shows(["A"]);
  for (const text of ["B", "C"]) {
    page.chat.regenerate();
    await page.shows([text]);
  }
  for (const [text, answer] of [
    ["Another", "D"],
    ["Name one", "E"],
  ]) {
    page.chat.sendMessage({ text, messageId: page.chat.messages[0].id });
    await page.shows([answer]);
  }
  expect((await history()).flatMap(outline).join()).toBe("Name one,A,Name one,B,Name one,C,Another,D,Name one,E");
});

test("DELETE on the stream cancels the answer", async () => {
  const wait = held();
  const { open, get, runtime } = await serveChat(agent([calling("wait", {})], [wait.block]).block);
  const page = open();
  page.chat.sendMessage({ text: "Go" });
  const signal = await wait.entered;
  await get("c1/stream", "bob", "DELETE");
  expect(await statusesOf(runtime)).toEqual(["running"]);
  await get("c1/stream", "ann", "DELETE");
  await page.shows(["tool-wait:output-error"]);
  await until(() => expect(signal.aborted).toBe(true));
});
