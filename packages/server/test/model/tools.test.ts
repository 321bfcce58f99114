import { foldItems, generator, handler, MillraceError, sequencer } from "@millrace/core";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { itemsOf, serve, traced } from "../support/harness.ts";
import {
  asks,
  chatFlow,
  expectValid,
  finish,
  history,
  ofType,
  outline,
  rawModel,
  says,
  scriptedModel,
} from "./support.ts";

const add = handler({
  name: "add",
  description: "Adds two numbers.",
  inputSchema: z.object({ a: z.number(), b: z.number() }),
  execute: ({ a, b }) => a + b,
});

test("a generator runs its tools, answers, and remembers the turn", async () => {
  const model = scriptedModel([
    { text: "Adding.", toolCalls: [{ name: "add", input: { a: 1, b: 2 } }] },
    { text: "It is 3." },
    { text: "Bye." },
  ]);
  const { start, run } = serve(
    chatFlow(generator({ name: "agent", model, prompt: "Be brief.", history, tools: [add], temperature: 0 })),
  );
  const request = await start("1 + 2?");
  expect(await request.result()).toMatchObject({ status: "completed", output: "It is 3." });
  expect(foldItems(await itemsOf(request)).map(({ type, phase }) => `${type} ${phase ?? ""}`.trim())).toEqual([
    expect.stringMatching(/^message/),
    "message model",
    "tool-call tool-call",
    "tool-result tool-result",
    "message model",
    "request",
  ]);
  await run("Thanks");
  expect(model.calls[0]).toMatchObject({
    temperature: 0,
    tools: [{ name: "add", description: "Adds two numbers.", inputSchema: { required: ["a", "b"] } }],
  });
  expect(outline(model.calls[2]?.prompt)).toEqual([
    "system: Be brief.",
    "user: 1 + 2?",
    "assistant: Adding.",
    'call add {"a":1,"b":2}',
    "result 3",
    "assistant: It is 3.",
    "user: Thanks",
  ]);
});

test("the calls of one step run side by side, and their results keep the calls' order", async () => {
  const second = Promise.withResolvers<void>();
  const tools = [
    handler({ name: "slow", execute: () => second.promise.then(() => "slow") }),
    handler({ name: "fast", execute: () => second.resolve() }),
  ];
  const model = scriptedModel([{ toolCalls: [{ name: "slow" }, { name: "fast" }] }, { text: "Done." }]);
  await serve(generator({ name: "agent", model, tools })).run("Go");
  expect(outline(model.calls[1]?.prompt).slice(-2)).toEqual(["result slow", "result null"]);
});

describe("arguments that cannot be used", () => {
  test.each([
    ["cut-off JSON", "add", '{"a": 1, "b', /not valid JSON/, {}],
    ["null", "add", "null", /must be a JSON object/, {}],
    ["an array", "add", "[1,2]", /must be a JSON object/, {}],
    ["the wrong shape", "add", '{"a":"one","b":2}', /a: .*number/, { a: "one", b: 2 }],
    ["an unknown tool", "multi tool.use", '{"a":1}', /no tool "multi tool.use"\. The tools are: add/, { a: 1 }],
    ["a tool named like an object's member", "constructor", "{}", /no tool "constructor"/, {}],
  ])("%s go back to the model, and the tool does not run", async (_, name, input, message, stored) => {
    const calls: string[] = [];
    const tool = handler({
      name: "add",
      inputSchema: z.object({ a: z.number(), b: z.number() }),
      execute: () => calls.push("add"),
    });
    const model = rawModel([
      [asks(name, input), finish("tool-calls")],
      [...says("Sorry."), finish()],
      [...says("Hi."), finish()],
    ]);
    const { start, run } = serve(chatFlow(generator({ name: "agent", model, history, tools: [tool] })));
    const request = await start("Go");
    expect((await request.result()).output).toBe("Sorry.");
    expect(calls).toEqual([]);
    expect(outline(model.doStreamCalls[1]?.prompt).at(-1)).toMatch(message);
    expect(ofType(await itemsOf(request), "tool-call")[0]?.input).toEqual(stored);
    await run("Again");
    expectValid(model.doStreamCalls[2]?.prompt ?? []);
  });

  test("empty arguments mean {}, unless the token limit cut them off", async () => {
    const inputs: unknown[] = [];
    const tool = handler({ name: "list", execute: (input) => inputs.push(input) });
    const model = rawModel([
      [asks("list", ""), finish("tool-calls")],
      [asks("list", "", "c2"), finish("length")],
      [...says("Ok."), finish()],
    ]);
    await serve(generator({ name: "agent", model, tools: [tool] })).run("Go");
    expect(inputs).toEqual([{}]);
    expect(outline(model.doStreamCalls[2]?.prompt).at(-1)).toMatch(/^error .*cut off/);
  });
});

test.each(["same", ""])("calls that share the id %j each have their own approval, run and result", async (id) => {
  const double = handler({
    name: "double",
    inputSchema: z.object({ n: z.number() }),
    needsApproval: true,
    execute: ({ n }) => n * 2,
  });
  const model = rawModel([
    [asks("double", '{"n":1}', id), asks("double", '{"n":2}', id), finish("tool-calls")],
    [...says("Ok."), finish()],
  ]);
  const request = await serve(generator({ name: "agent", model, tools: [double] })).start("Go");
  const { suspensions } = await request.result();
  expect(suspensions.map(({ input }) => input)).toEqual([{ n: 1 }, { n: 2 }]);
  await request.resume(suspensions[1]?.id ?? "", { approved: true });
  await request.resume(suspensions[0]?.id ?? "", { approved: false, reason: "Not that one." });
  expect((await request.result()).output).toBe("Ok.");
  const { prompt = [] } = model.doStreamCalls[1] ?? {};
  expectValid(prompt);
  expect(outline(prompt).slice(-2)).toEqual([expect.stringMatching(/^error .*denied.*Not that one/), "result 4"]);
});

test("the model gets a tool's real error, and clients do not", async () => {
  const broken = handler({ name: "broken", execute: () => Promise.reject(new Error("postgres://secret")) });
  const model = scriptedModel([{ toolCalls: [{ name: "broken" }] }, { text: "It failed." }]);
  const { run, runtime } = serve(generator({ name: "agent", model, tools: [broken] }));
  expect((await run("Go")).output).toBe("It failed.");
  expect(outline(model.calls[1]?.prompt).at(-1)).toBe("error postgres://secret");
  expect(JSON.stringify(await runtime.as({ userId: "ann" }).session("s1").snapshot())).not.toContain("secret");
});

test("the model gets plain JSON of dates, big integers and maps", async () => {
  const tool = handler({ name: "odd", execute: () => ({ at: new Date(0), big: 1n, map: new Map([["a", 1]]) }) });
  const model = scriptedModel([{ toolCalls: [{ name: "odd" }] }, { text: "Ok." }]);
  await serve(generator({ name: "agent", model, tools: [tool] })).run("Go");
  expect(outline(model.calls[1]?.prompt).at(-1)).toBe(
    'result {"at":"1970-01-01T00:00:00.000Z","big":"1","map":{"a":1}}',
  );
});

test.each([
  ["zod 4", z.object({ n: z.string().transform(Number) }), z.array(z.string())],
  ["zod 3", z3.object({ n: z3.string().transform(Number) }), z3.array(z3.string())],
])("%s: an input is parsed once, and need not be an object", async (_, objectSchema, listSchema) => {
  const tools = [
    handler({ name: "next", inputSchema: objectSchema, execute: ({ n }) => n + 1 }),
    handler({ name: "join", inputSchema: listSchema, execute: (words) => words.join("-") }),
  ];
  const toolCalls = [
    { name: "next", input: { n: "1" } },
    { name: "join", input: { input: ["a", "b"] } },
    { name: "join", input: ["c", "d"] },
  ];
  const model = scriptedModel([{ toolCalls }, { text: "Ok." }]);
  await serve(generator({ name: "agent", model, tools })).run("Go");
  expect(model.calls[0]?.tools).toMatchObject([
    { inputSchema: { type: "object", properties: { n: { type: "string" } } } },
    { inputSchema: { type: "object", properties: { input: { type: "array" } } } },
  ]);
  expect(outline(model.calls[1]?.prompt).slice(-3)).toEqual(["result 2", "result a-b", "result c-d"]);
  expectValid(model.calls[1]?.prompt ?? []);
});

test("a sub-agent streams into its parent's stream, and stays out of its history", async () => {
  const inner = scriptedModel([{ text: "Inner words.", usage: { inputTokens: 1, outputTokens: 2 } }]);
  const usage = { inputTokens: 10, outputTokens: 20 };
  const model = scriptedModel([
    { toolCalls: [{ name: "helper", input: { input: "Help." } }], usage },
    { text: "Done.", usage },
    { text: "Bye." },
  ]);
  const tools = [generator({ name: "helper", model: inner })];
  const { start, run } = serve(chatFlow(generator({ name: "agent", model, history, tools })));
  const request = await start("Go");
  expect((await request.result()).usage).toEqual({ inputTokens: 21, outputTokens: 42, totalTokens: 63 });
  const items = await itemsOf(request);
  expect(ofType(items, "text-delta")[0]).toMatchObject({
    blockName: "helper",
    parentBlockName: "agent",
    phase: "tool-result",
    parentCallId: ofType(items, "tool-call")[0]?.id,
  });
  expect(outline(inner.calls[0]?.prompt)).toEqual(["user: Help."]);
  await run("Thanks");
  expect(outline(model.calls[2]?.prompt)).toEqual([
    "user: Go",
    'call helper {"input":"Help."}',
    "result Inner words.",
    "assistant: Done.",
    "user: Thanks",
  ]);
});

test("a hidden tool is seen by its own loop alone", async () => {
  const model = scriptedModel([
    { toolCalls: [{ name: "add", input: { a: 1, b: 2 } }] },
    { text: "3" },
    { text: "Bye." },
  ]);
  const { run, runtime } = serve(
    chatFlow(generator({ name: "agent", model, history, tools: [add.with({ visibility: "trace" })] })),
  );
  await run("Go");
  await run("Thanks");
  expect(outline(model.calls[1]?.prompt).at(-1)).toBe("result 3");
  expect(outline(model.calls[2]?.prompt)).toEqual(["user: Go", "assistant: 3", "user: Thanks"]);
  const { items } = await runtime.as({ userId: "ann" }).session("s1").snapshot();
  expect(items.filter(({ type }) => type.startsWith("tool"))).toEqual([]);
});

test("maxSteps is reported, and a retry goes on without repeating anything", async () => {
  const calls: string[] = [];
  const again = { toolCalls: [{ name: "look" }] };
  const model = scriptedModel([again, again, again, { text: "Found." }]);
  const request = await serve(
    generator({ name: "agent", model, maxSteps: 2, tools: [traced(calls, "look", () => "no")] }),
  ).start("Go");
  expect((await request.result()).error).toMatchObject({ code: "max_steps", blockName: "agent" });
  expect(model.calls).toHaveLength(2);
  await request.retry();
  expect((await request.result()).output).toBe("Found.");
  expect([calls.length, model.calls.length]).toEqual([3, 4]);
});

test("a budget stops a runaway sub-agent and its parent", async () => {
  const usage = { inputTokens: 30, outputTokens: 10 };
  const inner = scriptedModel(() => ({ toolCalls: [{ name: "add", input: { a: 1, b: 1 } }], usage }));
  const model = scriptedModel(() => ({ toolCalls: [{ name: "helper", input: { input: "Go" } }], usage }));
  const tools = [generator({ name: "helper", model: inner, tools: [add] })];
  const result = await serve(generator({ name: "agent", model, tools, budget: { maxTokens: 100 } })).run("Go");
  expect(result).toMatchObject({ error: { code: "budget_exceeded", blockName: "agent" }, usage: { totalTokens: 120 } });
  expect([model.calls.length, inner.calls.length]).toEqual([1, 2]);
});

test("toolChoice holds for the first call only", async () => {
  const model = scriptedModel([{ toolCalls: [{ name: "add", input: { a: 1, b: 2 } }] }, { text: "3" }]);
  await serve(generator({ name: "agent", model, tools: () => [add], toolChoice: "required" })).run("Go");
  expect(model.calls.map(({ toolChoice }) => toolChoice?.type)).toEqual(["required", "auto"]);
});

test("a parent's retry keeps the finished calls of a generator that timed out", async () => {
  let runs = 0;
  const stuck = handler({ name: "stuck", execute: () => (runs++ ? "free" : new Promise(() => {})) });
  const model = scriptedModel([{ toolCalls: [{ name: "stuck" }] }, { text: "Out." }]);
  const agent = generator({ name: "agent", model, tools: [stuck], timeoutMs: 1000 });
  const when = (error: Error) => error instanceof MillraceError && error.code === "timeout";
  const result = await serve(
    sequencer({ name: "outer", retry: { baseDelayMs: 0, when } })
      .then(agent)
      .build(),
  ).run("Go");
  expect(result.output).toBe("Out.");
  expect(outline(model.calls[1]?.prompt)).toEqual(["user: Go", "call stuck {}", "result free"]);
});

test("reasoning is whole on the screen before the answer streams, and an image from the model is a message", async () => {
  const image = { type: "file", mediaType: "image/png", data: { type: "data", data: "AQID" } } as const;
  const thought = [
    { type: "reasoning-delta", id: "r", delta: "Hmm." },
    { type: "reasoning-end", id: "r" },
  ] as const;
  const model = rawModel(() => [...thought, ...says("Here."), image, finish()]);
  const { start, run } = serve(chatFlow(generator({ name: "agent", model, history })));
  const items = await itemsOf(await start("Draw."));
  expect(items.map(({ type }) => type).join()).toContain("reasoning-delta,reasoning,text-delta");
  expect(ofType(items, "message").flatMap(({ files = [] }) => files)).toEqual([
    { data: Uint8Array.of(1, 2, 3), mediaType: "image/png" },
  ]);
  await run("Again.");
  expect(outline(model.doStreamCalls[1]?.prompt).slice(1, -1)).toEqual([
    "assistant reasoning",
    "assistant: Here.",
    "assistant file",
  ]);
});
