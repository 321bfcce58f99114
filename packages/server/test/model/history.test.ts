import { type Context, defineFlow, generator, type HistoryOptions, handler, sequencer } from "@millrace/core";
import { memoryStore, sqliteStore } from "@millrace/server";
import type { ModelMessage } from "ai";
import { describe, expect, test, vi } from "vitest";
import { itemsOf, itemWhere, serve, tempDatabase } from "../support/harness.ts";
import {
  asks,
  chatFlow,
  expectValid,
  finish,
  HANG,
  history,
  ofType,
  outline,
  rawModel,
  says,
  scriptedModel,
} from "./support.ts";

const look = handler({ name: "look", execute: () => "A long result. ".repeat(5) });
const read = handler({ name: "read", execute: (options: HistoryOptions, ctx) => ctx.session.items.llm(options) });
const echo = () => scriptedModel(({ prompt }) => ({ text: `Re ${outline(prompt).at(-1)?.slice(6)}` }));

/** A chat, and a way to see its history that adds no turn to it. */
function chat(options: object, runtimeOptions: object = {}) {
  const block = generator({ name: "agent", history, ...options });
  const app = serve(
    defineFlow({ kind: "test", actions: { go: { block, userMessage: String }, read: { block: read } } }),
    runtimeOptions,
  );
  const llm = async (limits: HistoryOptions = {}) =>
    (await app.run(limits, { action: "read" })).output as ModelMessage[];
  return { ...app, llm };
}

test("after a stop during a tool, each call has one result, and the cut one says so", async () => {
  const model = scriptedModel([{ toolCalls: [{ name: "look" }, { name: "stuck" }] }, { text: "Ok." }]);
  const { start, run } = chat({
    model,
    tools: [look, handler({ name: "stuck", execute: () => new Promise(() => {}) })],
  });
  const request = await start("Go");
  await itemWhere(request, ({ type }) => type === "tool-result");
  await request.cancel();
  await run("Next");
  expectValid(model.calls[1]?.prompt ?? []);
  expect(outline(model.calls[1]?.prompt).slice(3)).toEqual([
    expect.stringMatching(/^result A long/),
    expect.stringMatching(/^error .*interrupted/),
    "user: Next",
  ]);
});

test("a message in place of an approval tells the model that the call did not run", async () => {
  const model = scriptedModel([{ toolCalls: [{ name: "look" }] }, { text: "Ok." }]);
  const { run } = chat({ model, tools: [look.with({ needsApproval: true })] });
  await run("Go");
  await run("Never mind");
  expect(outline(model.calls[1]?.prompt)[2]).toMatch(/^error .*did not run/);
});

test("a stopped answer's text is in the history, and its unsigned reasoning is not", async () => {
  const model = rawModel([
    [{ type: "reasoning-delta", id: "r", delta: "Hmm" }, { type: "text-delta", id: "t", delta: "Half a" }, HANG],
  ]);
  const { start, llm } = chat({ model });
  const request = await start("Go");
  await itemWhere(request, ({ type }) => type === "text-delta");
  await request.cancel();
  expect(outline(await llm())).toEqual(["user: Go", "assistant: Half a"]);
});

test("metadata under an unknown key goes back on the same part, through a pause and a restart", async () => {
  const providerMetadata = { somebody: { token: "abc", nested: { list: [1, null] } } };
  const model = rawModel([
    [asks("look", "{}", "a:0"), asks("look", "{}", "a:1", { providerMetadata }), finish("tool-calls")],
    [...says("Ok."), finish()],
  ]);
  const path = tempDatabase();
  const options = { model, tools: [look.with({ needsApproval: true })] };
  const first = chat(options, { store: sqliteStore({ path }) });
  const { requestId, suspensions } = await first.run("Go");
  await first.runtime.close();
  const second = chat(options, { store: sqliteStore({ path }) });
  const request = second.runtime.request(requestId);
  for (const { id } of suspensions) await request.resume(id, { approved: true });
  await request.result();
  const call = { type: "tool-call", toolName: "look", input: {} };
  expect(model.doStreamCalls[1]?.prompt[1]).toEqual({
    role: "assistant",
    content: [
      { ...call, toolCallId: "a:0" },
      { ...call, toolCallId: "a:1", providerOptions: providerMetadata },
    ],
  });
  await second.runtime.close();

  const other = rawModel([[...says("Hi."), finish()]], "other");
  await chat({ model: other }, { store: sqliteStore({ path }) }).run("Next");
  expectValid(other.doStreamCalls[0]?.prompt ?? []);
  expect(JSON.stringify(other.doStreamCalls[0]?.prompt)).not.toMatch(/somebody|millrace|a:\d/);
});

test("trimming at every budget keeps whole steps, the newest first", async () => {
  const step = (turn: number) => [
    { reasoning: `Think ${turn}`, toolCalls: [{ name: "look" }, { name: "look" }] },
    { text: `Answer ${turn}` },
  ];
  const { run, llm } = chat({ model: scriptedModel([1, 2, 3].flatMap(step)), tools: [look] });
  for (const turn of [1, 2, 3]) await run(`Question ${turn}`);
  const sizes: number[] = [];
  for (let maxTokens = 0; maxTokens <= 300; maxTokens += 4) {
    const messages = await llm({ maxTokens });
    const lines = outline(messages);
    expectValid(messages);
    expect(lines.filter((line) => line.startsWith("call")).length).toBe(
      2 * lines.filter((line) => line.endsWith("reasoning")).length,
    );
    if (lines.length) expect([messages[0]?.role, lines.at(-1)]).toEqual(["user", "assistant: Answer 3"]);
    sizes.push(messages.length);
  }
  expect([...new Set(sizes)]).toEqual([0, 2, 4, 6, 8, 10, 12]);
  expect(outline(await llm({ maxTurns: 2 }))[0]).toBe("user: Question 2");
  expect(await llm({ maxTurns: 0 })).toEqual([]);
});

test("a history that was sliced by hand is mended before it is sent", async () => {
  const model = scriptedModel([
    { toolCalls: [{ name: "look" }] },
    { text: "One." },
    { text: "Two." },
    { text: "Three." },
  ]);
  const slices = [[0], [2], [0, 2]];
  const { run } = chat({
    model,
    tools: [look],
    history: async (_: unknown, ctx: Context) => (await ctx.session.items.llm()).slice(...(slices.shift() ?? [])),
  });
  for (const input of ["1", "2", "3"]) await run(input);
  for (const { prompt } of model.calls) expectValid(prompt);
  expect(outline(model.calls[2]?.prompt)).toEqual([
    "user: [The conversation starts here.]",
    "assistant: One.",
    "user: 2",
  ]);
  expect(outline(model.calls[3]?.prompt)[2]).toMatch(/^error .*no result/);
});

test("emitted messages are in the history, and hidden blocks are not", async () => {
  const greet = handler({ name: "greet", execute: (_, ctx) => ctx.emitMessage("One moment.") });
  const hidden = generator({ name: "hidden", model: echo(), visibility: "trace" });
  const model = echo();
  const { run } = serve(
    chatFlow(
      sequencer({ name: "all" })
        .tap(greet)
        .tap(hidden)
        .then(generator({ name: "agent", model, history }))
        .build(),
    ),
  );
  await run("A");
  await run("B");
  expect(outline(model.calls[1]?.prompt)).toEqual(["user: A", "assistant: One moment.", "assistant: Re A", "user: B"]);
});

test("an action with no userMessage has what its generator was asked, and queued turns see those before them", async () => {
  const model = echo();
  const { start, run } = serve(
    generator({ name: "agent", model, history, user: ({ message }: { message: string }) => message }),
  );
  await start({ message: "A" });
  await start({ message: "B" });
  await run({ message: "C" });
  expect(outline(model.calls[2]?.prompt)).toEqual([
    "user: A",
    "assistant: Re A",
    "user: B",
    "assistant: Re B",
    "user: C",
  ]);
});

test("empty and broken texts never make an empty or ill-formed message", async () => {
  const { run, llm } = chat({
    model: scriptedModel([{ text: " \n" }, { reasoning: "Only thought." }, { text: "Half \ud83d" }]),
  });
  for (const input of ["", "B", "C \udc00"]) await run(input);
  expect(outline(await llm())).toEqual([
    "user: [An empty message.]",
    "user: B",
    "user: C \ufffd",
    "assistant: Half \ufffd",
  ]);
});

test("a long session reads no more of the log than a short one", async () => {
  const store = memoryStore();
  const { run, llm } = chat({ model: echo(), history: undefined }, { store });
  const counts: number[] = [];
  for (const turns of [150, 300]) {
    for (let turn = 0; turn < turns; turn++) await run("Hi");
    const spy = vi.spyOn(store, "readRows");
    expect(await llm()).toHaveLength(200);
    counts.push((await Promise.all(spy.mock.results.map(({ value }) => value))).flat().length);
    spy.mockRestore();
  }
  expect(counts[1]).toBeLessThanOrEqual(counts[0] ?? 0);
});

describe("compact", () => {
  const question = (turn: number) => `Question ${turn} ${"x".repeat(100)}`;

  test("older turns are summarised once, out of sight, and the next summary builds on the last", async () => {
    const summariser = scriptedModel([{ text: "First summary." }, { text: "Second summary." }]);
    const model = scriptedModel(() => ({ text: "Ok." }));
    const compact = { block: generator({ name: "summarise", model: summariser }), afterTokens: 140, keepTurns: 1 };
    const { start, runtime } = chat({ model, compact, history: undefined });
    const summaries: number[] = [];
    for (let turn = 1; turn <= 8; turn++)
      summaries.push(ofType(await itemsOf(await start(question(turn))), "summary").length);
    expect(summaries).toEqual([0, 0, 0, 0, 1, 0, 0, 1]);
    const [first, second] = summariser.calls.map(({ prompt }) =>
      outline(prompt)
        .join()
        .match(/Question \d|\w+ summary\./g),
    );
    expect([first, second]).toEqual([
      ["Question 1", "Question 2", "Question 3"],
      ["First summary.", "Question 4", "Question 5", "Question 6"],
    ]);
    expect(
      outline(model.calls[5]?.prompt)
        .join()
        .match(/Question \d|\w+ summary\./g),
    ).toEqual(["First summary.", "Question 4", "Question 5", "Question 6"]);
    expect(JSON.stringify(await runtime.as({ userId: "ann" }).session("s1").snapshot())).not.toContain("summary");
  });

  test("a summariser that fails costs no turn", async () => {
    const model = echo();
    const block = handler({
      name: "summarise",
      execute: (_: string): string => {
        throw new Error("Down.");
      },
    });
    const { run } = chat({ model, compact: { block, afterTokens: 1, keepTurns: 0 } });
    await run("A");
    expect((await run("B")).output).toBe("Re B");
    expect(outline(model.calls[1]?.prompt)).toEqual(["user: A", "assistant: Re A", "user: B"]);
  });
});
