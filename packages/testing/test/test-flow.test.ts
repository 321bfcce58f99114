import { defineFlow, defineResource, generator, handler, sequencer } from "@millrace/core";
import { memoryStore } from "@millrace/server";
import { scriptedModel, storeConformance, testBlock, testFlow } from "@millrace/testing";
import { expect, test } from "vitest";
import { z } from "zod";

const count = z.object({ count: z.number().default(0) });
const add = handler({
  name: "add",
  inputSchema: z.number(),
  sessionStateSchema: count,
  execute: async (by, ctx) => {
    await ctx.session.incState("count", by);
    ctx.emitMessage(`Now ${ctx.session.state.count}.`);
    return ctx.session.state.count;
  },
});
const ask = handler({
  name: "ask",
  execute: (_, ctx) => ctx.suspend({ prompt: "Name?", answerSchema: z.string(), timeoutMs: 86_400_000 }),
});

test("a block runs on seeded state, and the result has its output, state, log and transcript", async () => {
  const result = await testBlock(add, 2, { state: { count: 5 } });
  expect(result).toMatchObject({ status: "completed", output: 7, state: { count: 7 } });
  expect(result.transcript).toMatchObject([{ text: "Now 7." }, { status: "completed" }]);
  expect(result.items.map(({ type }) => type).join()).toBe("request,block-start,state,message,block-end,request");
});

test("user and project state and resources are seeded, even one that blocks may not write", async () => {
  const block = handler({
    name: "read",
    userStateSchema: count,
    projectStateSchema: count,
    userResources: { notes: defineResource({ stateSchema: count, writable: false }) },
    execute: async (_, { user, project }) => {
      const { notes } = user.resources;
      return [user.identity.id, user.state.count, project.state.count, notes.state.count, await notes.readFile("a.md")];
    },
  });
  const resources = { notes: { state: { count: 3 }, files: { "a.md": "A" } } };
  const result = await testBlock(block, null, {
    userId: "ann",
    userState: { count: 1 },
    projectState: { count: 2 },
    resources,
  });
  expect(result.output).toEqual(["ann", 1, 2, 3, "A"]);
  expect(result.resources).toEqual(resources);
});

test("a seed or an input that does not fit is refused, by name", async () => {
  await expect(testBlock(add, 1, { state: { cuont: 1 } })).rejects.toThrow(/"cuont".*Declared: count/);
  await expect(testBlock(add, 1, { resources: { notes: {} } })).rejects.toThrow(/resource "notes"/);
  await expect(testBlock(add, 1, { state: { count: "one" } })).rejects.toThrow(/begins with is invalid.*count/);
  await expect(testBlock(add, "1" as never)).rejects.toMatchObject({ code: "invalid_input" });
  await expect(testBlock(ask, null, { answers: [1] })).rejects.toMatchObject({ code: "invalid_input" });
});

test("answers are used in order, and the request stays paused where they run out", async () => {
  const block = sequencer({ name: "main" }).forEach(() => [1, 2, 3], ask, { maxConcurrency: 1 });
  const paused = await testBlock(block, null, { answers: ["a", "b"] });
  expect(paused).toMatchObject({ status: "suspended", suspensions: [{ stepKey: "main/ask[2]" }] });
  expect((await paused.resume(paused.suspensions[0]?.id ?? "", "c")).output).toEqual(["a", "b", "c"]);
  expect((await testBlock(block, null, { answers: ({ stepKey }) => stepKey?.at(-2) })).output).toEqual(["0", "1", "2"]);
});

test("long timers are skipped in their order, and a question expires only when the test says so", async () => {
  const wait = (name: string, days: number) =>
    sequencer({ name })
      .sleep(days * 86_400_000)
      .map(() => name);
  expect(
    (await testBlock(sequencer({ name: "main" }).race({ a: wait("week", 7), b: wait("day", 1) }), null)).output,
  ).toBe("day");
  const paused = await testBlock(ask, null);
  expect(paused.status).toBe("suspended");
  const expired = await paused.expire();
  expect(expired.error?.code).toBe("suspension_expired");
  await expect(expired.expire()).rejects.toThrow("No open suspension has a deadline.");
  expect((await expired.retry()).status).toBe("suspended");
});

test("a flow's session goes on over several requests", async () => {
  const flow = defineFlow({ kind: "shop", actions: { add: { block: add }, ask: { block: ask } } })({ id: "eu" });
  const first = await testFlow(flow, { action: "add", input: 1, state: { count: 10 } });
  expect((await first.send({ action: "add", input: 1 })).output).toBe(12);
  await expect(testFlow(flow)).rejects.toThrow("Say which action to run: add, ask.");
});

test("storeConformance names every case that a faulty store fails", async () => {
  const forgetful = () => Object.assign(memoryStore(), { deleteDocuments: async () => {} });
  await expect(storeConformance(forgetful)).rejects.toThrow(/fails 1 of \d+ cases:\n- trimming keeps/);
});

test("`model` stands in for a model that is given as an object, by name or not at all", async () => {
  const real = scriptedModel([]);
  const block = sequencer({ name: "main" })
    .then(generator({ name: "object", model: real }))
    .then(generator({ name: "named", model: "openai/gpt-5-mini" }))
    .then(generator({ name: "none" }));
  const model = scriptedModel([{ text: "one" }, { text: "two" }, { text: "three" }]);
  expect([(await testBlock(block, "Hello", { model })).output, real.calls]).toEqual(["three", []]);
});
