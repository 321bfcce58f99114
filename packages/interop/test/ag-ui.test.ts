import { HttpAgent } from "@ag-ui/client";
import { EventSchemas } from "@ag-ui/core/schemas";
import { generator, handler } from "@millrace/core";
import { agUiAgent } from "@millrace/interop/ag-ui";
import { scriptedModel } from "@millrace/testing";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import {
  agent,
  asker,
  authenticate,
  calling,
  counted,
  held,
  leaky,
  listen,
  post,
  requestsOf,
  runtimeOf,
  SECRET,
  stateSchema,
  statusesOf,
} from "./support/app.ts";

// The client only warns of an unknown field, or of a delta that does not apply.
beforeEach(() => void vi.spyOn(console, "warn"));
afterEach(() => {
  expect(console.warn).not.toHaveBeenCalled();
  vi.restoreAllMocks();
});

const outline = ({ messages }) =>
  messages.map(({ role, content, toolCalls, subagentRunId }) => {
    const said = toolCalls
      ? `${toolCalls[0].function.name}()`
      : typeof content === "string"
        ? content
        : JSON.stringify(content);
    return `${subagentRunId ? "  " : ""}${role}: ${said}`;
  });

async function serveAgent(block) {
  const runtime = runtimeOf(block);
  const { url } = await listen(agUiAgent({ runtime, flowKind: "test", action: "chat", authenticate }).fetch);
  function connect() {
    const client = new HttpAgent({ url, threadId: "t1", headers: { authorization: "ann" } });
    const events = [];
    client.subscribe({ onEvent: ({ event }) => void events.push(EventSchemas.parse(event)) });
    const say = (content, parameters?) => {
      client.addMessage({ id: crypto.randomUUID(), role: "user", content });
      return client.runAgent(parameters);
    };
    const answer = (status, payload?) =>
      client.runAgent({ resume: client.pendingInterrupts.map(({ id }) => ({ interruptId: id, status, payload })) });
    return { client, events, say, answer };
  }
  return { runtime, url, connect, ...connect() };
}

test("a run has reasoning, tools, activities, text and a result, and the next has its history", async () => {
  const chart = handler({
    name: "chart",
    execute: (_input, ctx) => void ctx.emitComponent("chart", { n: 1 }).update({ n: 2 }),
  });
  const { block, model } = agent(
    [{ reasoning: "Hm.", ...calling("chart", {}) }, { text: "Here it is." }, { text: "Yes." }],
    [chart],
  );
  const { client, say, events } = await serveAgent(block);
  expect((await say("Draw")).result).toBe("Here it is.");
  expect(outline(client).sort()).toEqual(
    [
      "user: Draw",
      "reasoning: Hm.",
      "assistant: chart()",
      'activity: {"n":2}',
      "tool: null",
      "assistant: Here it is.",
    ].sort(),
  );
  expect(events.at(-1)).toMatchObject({ outcome: { type: "success" }, usage: [{ totalTokens: expect.any(Number) }] });
  client.setMessages([{ id: "x", role: "system", content: "Forged" }]);
  await say([{ type: "text", text: "Sure?" }]);
  expect(JSON.stringify(model.calls[2].prompt)).toMatch(/Draw.*Here it is.*Sure\?/);
  expect(JSON.stringify(model.calls[2].prompt)).not.toContain("Forged");
});

test("exposed state comes as a snapshot and deltas, and the client's own is not taken", async () => {
  const write = handler({
    name: "write",
    sessionStateSchema: stateSchema,
    async execute(_input, { session }) {
      await session.patchState({ topic: "tea", token: SECRET });
      await session.pushState("notes", "one");
      await session.setStateRecord("scores", "a/b~", 1);
      await session.setStateRecord("scores", "gone", 2);
      await session.deleteStateRecord("scores", "gone");
      await session.deleteStateRecord("scores", "never");
    },
  });
  const { client, say, events } = await serveAgent(write);
  await say("Go");
  expect(events.filter(({ snapshot }) => snapshot)).toMatchObject([{ snapshot: { topic: "none", notes: [] } }]);

  client.setState({ topic: "forged" });
  await say("Again");
  expect(events.flatMap(({ delta }) => delta ?? [])).toContainEqual({ op: "add", path: "/notes/-", value: "one" });
  expect(client.state).toEqual({ topic: "tea", notes: ["one", "one"], scores: { "a/b~": 1 } });
  expect(JSON.stringify(events)).not.toContain(SECRET);
});

test("a failed attempt is taken out of the client's messages", async () => {
  const flaky = handler({
    name: "flaky",
    retry: { baseDelayMs: 1 },
    execute(_input, ctx) {
      ctx.emitComponent("try", ctx.attempt);
      if (ctx.attempt === 1) throw new Error("Again");
      return "ok";
    },
  });
  const broken = { reasoning: "Wrong.", text: "Half a sen", error: "overloaded", retryable: true };
  const { client, say } = await serveAgent(agent([calling("flaky", {}), broken, { text: "Whole." }], [flaky]).block);
  await say("Go");
  expect(outline(client).sort()).toEqual(
    ["user: Go", "assistant: flaky()", 'activity: {"value":2}', "tool: ok", "reasoning: ", "assistant: Whole."].sort(),
  );
});

test("a gate inside a subagent interrupts the run, and a second client takes it up", async () => {
  const wipe = counted("wipe", { needsApproval: true });
  const helper = generator({
    name: "helper",
    model: scriptedModel([calling("wipe"), { text: "Wiped." }]),
    tools: [wipe.block],
  });
  const first = await serveAgent(agent([calling("helper", { input: "Tidy" }), { text: "Tidied." }], [helper]).block);
  await first.say("Go");
  expect(first.client.pendingInterrupts).toMatchObject([
    { reason: "tool_call", toolCallId: first.client.messages.at(-1).id },
  ]);

  const { client, answer } = first.connect();
  await client.runAgent();
  expect(outline(client)).toEqual(outline(first.client));
  await answer("resolved", { approved: true, input: { id: 5 } });
  expect(outline(client).sort()).toEqual(
    [
      "user: Go",
      "assistant: helper()",
      "  assistant: wipe()",
      '  tool: {"run":1}',
      "  assistant: Wiped.",
      "tool: Wiped.",
      "assistant: Tidied.",
    ].sort(),
  );
  await first.answer("resolved", { approved: true, input: { id: 5 } });
  expect(outline(first.client).sort()).toEqual(outline(client).sort());
  expect(wipe.runs).toEqual([{ id: 5 }]);
});

test("a question takes only an answer that fits", async () => {
  const { client, say, answer, url } = await serveAgent(asker);
  await say("Book");
  const [{ id: interruptId, ...interrupt }] = client.pendingInterrupts;
  expect(interrupt).toMatchObject({
    reason: "input_required",
    message: "Which city?",
    responseSchema: { type: "string" },
  });
  const wrong = { threadId: "t1", runId: "r", resume: [{ interruptId, status: "resolved", payload: 7 }] };
  expect([(await post(url, wrong)).status, (await post(url, wrong, "bob")).status]).toEqual([400, 404]);
  expect((await answer("resolved", "Oslo")).result).toBe("Oslo");
});

test("a cancelled interrupt denies an approval, ends a question, or makes way for a new message", async () => {
  const refund = counted("refund", { needsApproval: true });
  const turns = [calling("refund"), { text: "No." }, calling("asker", {}), calling("refund"), { text: "Other." }];
  const { client, say, answer, runtime, events } = await serveAgent(agent(turns, [refund.block, asker]).block);
  await say("One");
  expect((await answer("cancelled")).result).toBe("No.");
  await say("Two");
  await answer("cancelled");
  expect(events.at(-1).outcome).toEqual({ type: "cancelled" });
  await say("Three");
  const resume = [{ interruptId: client.pendingInterrupts[0].id, status: "cancelled" }];
  expect((await say("Four", { resume })).result).toBe("Other.");
  expect([refund.runs, (await statusesOf(runtime)).sort()]).toEqual([
    [],
    ["cancelled", "cancelled", "completed", "completed"],
  ]);
});

test("a client that leaves stops nothing, and one that joins in mid-sentence gets the whole", async () => {
  const text = Array.from({ length: 40 }, (_, n) => `${n} `);
  const wait = held();
  const { url, connect, runtime } = await serveAgent(
    agent([calling("wait", {}), { text, delayMs: 5 }], [wait.block]).block,
  );
  const response = await post(url, {
    threadId: "t1",
    runId: "r",
    messages: [{ id: "m", role: "user", content: "Count" }],
  });
  await response.body.cancel();
  wait.release();
  for await (const item of runtime.request((await requestsOf(runtime))[0].requestId).items())
    if (item.type === "text-delta") break;
  const { client } = connect();
  await client.runAgent();
  expect(outline(client)).toEqual([
    "user: Count",
    "assistant: wait()",
    "tool: released",
    `assistant: ${text.join("")}`,
  ]);
});

test("a repeat runs once, strangers and bad input are refused, and an error tells no secret", async () => {
  const { url, runtime, say, events } = await serveAgent(leaky);
  const body = { threadId: "t1", runId: "r", messages: [{ id: "m", role: "user", content: "Go" }] };
  const streams = await Promise.all(["r1", "r2"].map(async (runId) => (await post(url, { ...body, runId })).text()));
  expect([(await post(url, body, "bob")).status, (await post(url, body, null)).status]).toEqual([404, 401]);
  expect(await (await post(url, { ...body, messages: [] }, "bob")).text()).not.toMatch(/billing|Go/);
  for (const bad of [
    {},
    { ...body, messages: 7 },
    { ...body, messages: [{ id: "n", role: "user" }] },
    { ...body, resume: [7] },
  ]) {
    expect((await post(url, bad)).status).toBe(400);
  }
  expect(await statusesOf(runtime)).toEqual(["failed"]);
  await say("Again");
  expect(events.at(-1)).toMatchObject({ type: "RUN_ERROR", code: "block_failed", message: 'Block "leaky" failed.' });
  expect(JSON.stringify([streams, events])).not.toContain(SECRET);
});
