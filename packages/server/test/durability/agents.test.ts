import { type AnyBlock, defineFlow, generator, handler } from "@millrace/core";
import { memoryStore } from "@millrace/server";
import { crashEverywhere, type ScriptedModel, scriptedModel, testBlock, testFlow } from "@millrace/testing";
import { expect, test } from "vitest";
import { z } from "zod";
import { flowOf, serve, stores, traced } from "../support/harness.ts";

const tool = (calls: string[], name: string, needsApproval = false) =>
  traced(calls, name, () => `${name} done`, { needsApproval });
const calling = (...names: string[]) => ({ toolCalls: names.map((name) => ({ name })) });

/** The tool results in the model's latest call. */
const resultsFor = (model: ScriptedModel) =>
  (model.calls.at(-1)?.prompt ?? []).flatMap(({ role, content }) =>
    role === "tool" ? content.map((part) => (part.type === "tool-result" ? JSON.stringify(part.output) : "")) : [],
  );

test.each(stores)(
  "two gated calls and a free one are answered in any order after a restart, on $name",
  async ({ place }) => {
    const calls: string[] = [];
    const model = scriptedModel([calling("first", "second", "free"), { text: "Done." }]);
    const agent = generator({
      name: "agent",
      model,
      tools: [tool(calls, "first", true), tool(calls, "second", true), tool(calls, "free")],
    });
    const paused = await testBlock(agent, "Go", { store: place() });
    const [first, second] = paused.suspensions;
    expect([first?.blockName, second?.blockName, calls]).toEqual(["first", "second", ["free"]]);
    const half = await paused.resume(second?.id ?? "", { approved: false, reason: "Not that." });
    expect([half.suspensions, model.calls.length]).toEqual([[first], 1]);
    expect((await half.resume(first?.id ?? "", { approved: true })).output).toBe("Done.");
    expect(calls).toEqual(["free", "first"]);
    expect(resultsFor(model)).toEqual(
      ["first done", "Not that.", "free done"].map((text) => expect.stringContaining(text)),
    );
  },
);

function threeDeep(calls: string[]) {
  const models: ScriptedModel[] = [];
  const agent = (name: string, inner: AnyBlock) => {
    const model = scriptedModel([calling(`${name}-notes`), calling(inner.name), { text: `${name} is done.` }]);
    models.push(model);
    return generator({ name, model, user: "Work.", tools: [tool(calls, `${name}-notes`), inner] });
  };
  return { models, root: agent("top", agent("middle", agent("bottom", tool(calls, "pay", true)))) };
}

test("a gated tool three agents deep pauses the root, and resumes with no model or tool call repeated", async () => {
  const calls: string[] = [];
  const { models, root } = threeDeep(calls);
  const paused = await testBlock(root, null);
  expect(paused.suspensions).toMatchObject([{ kind: "approval", stepKey: "top/middle/bottom/pay" }]);
  expect((await paused.resume(paused.suspensions[0]?.id ?? "", { approved: true })).output).toBe("top is done.");
  expect(calls).toEqual(["top-notes", "middle-notes", "bottom-notes", "pay"]);
  expect(models.map((model) => model.calls.length)).toEqual([3, 3, 3]);
});

test("no crash among three agents repeats more than the one call that it cut", async () => {
  const calls: string[] = [];
  const { models, root } = threeDeep(calls);
  const totals: number[] = [];
  await crashEverywhere(flowOf(root), {
    answers: [{ approved: true }],
    beforeEach: () => calls.splice(0),
    compare: (outcome) => {
      totals.push(models.reduce((sum, model) => sum + model.calls.length, calls.length));
      return outcome;
    },
  });
  expect([totals[0], Math.max(...totals)]).toEqual([13, 14]);
});

test("a message in place of an answer cancels the request, and the model is told that the call did not run", async () => {
  const calls: string[] = [];
  const model = scriptedModel([calling("pay"), { text: "As you wish." }]);
  const block = generator({
    name: "agent",
    model,
    history: (_, ctx) => ctx.session.items.llm(),
    tools: [tool(calls, "pay", true)],
  });
  const waiting = await testFlow(defineFlow({ kind: "chat", actions: { chat: { block, userMessage: String } } }), {
    input: "Pay it.",
  });
  expect((await waiting.send({ input: "No, wait." })).output).toBe("As you wish.");
  expect(resultsFor(model)).toEqual([expect.stringContaining("did not run")]);
  await expect(waiting.resume(waiting.suspensions[0]?.id ?? "", { approved: true })).rejects.toMatchObject({
    code: "already_settled",
  });
  expect(calls).toEqual([]);
});

test("a tool's rich output reaches the model as the same plain JSON, live and recovered", async () => {
  const look = handler({ name: "look", execute: () => ({ date: new Date(0), big: 10n, map: new Map([["a", 1]]) }) });
  const model = scriptedModel([calling("look"), { text: "Seen." }]);
  await crashEverywhere(flowOf(generator({ name: "agent", model, tools: [look] })), {
    input: "Go",
    compare: () => resultsFor(model),
  });
  expect(resultsFor(model).map((text) => JSON.parse(text).value)).toEqual([
    { date: "1970-01-01T00:00:00.000Z", big: "10", map: { a: 1 } },
  ]);
});

test("ten times the tool steps store about ten times the bytes", async () => {
  async function bytesFor(steps: number) {
    const store = memoryStore();
    const read = handler({
      name: "read",
      inputSchema: z.object({ page: z.number() }),
      execute: ({ page }) => `Page ${page}. `.padEnd(2000, "x"),
    });
    const script = Array.from({ length: steps }, (_, page) => ({ toolCalls: [{ name: "read", input: { page } }] }));
    const agent = generator({
      name: "agent",
      model: scriptedModel([...script, { text: "Read." }]),
      tools: [read],
      maxSteps: 500,
    });
    expect((await serve(agent, { store }).run("Go")).output).toBe("Read.");
    const stored = [...(await store.readRows("s1", { after: 0 })), ...(await store.listDocuments("session:s1", ""))];
    return stored.reduce((sum, { data }) => sum + data.length, 0);
  }
  expect((await bytesFor(200)) / (await bytesFor(20))).toBeLessThan(11);
});

test("a renamed tool blocks the request that called it, and an added one does not", async () => {
  const agent = (...names: string[]) =>
    flowOf(
      generator({
        name: "agent",
        model: scriptedModel([calling("pay")]),
        tools: names.map((name) => tool([], name, true)),
      }),
    );
  const { run, runtime } = serve(agent("pay"));
  await run("Go");
  expect(await runtime.check([agent("refund", "pay")])).toEqual([]);
  expect(await runtime.check([agent("charge")])).toMatchObject([
    { reason: expect.stringContaining('Step "pay" (agent/pay)') },
  ]);
});
