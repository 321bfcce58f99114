import { type AnyBlock, type Context, defineFlow, generator, handler, sequencer } from "@millrace/core";
import { crashEverywhere, scriptedModel, testFlow } from "@millrace/testing";
import { expect, test } from "vitest";
import { z } from "zod";

const flowOf = (block: AnyBlock) => defineFlow({ kind: "shop", actions: { pay: { block } } });

function shop(key: (ctx: Context) => unknown, onInterrupted?: "fail" | "ask") {
  const charges = new Set<unknown>();
  const charge = handler({ name: "charge", onInterrupted, execute: (_, ctx) => void charges.add(key(ctx)) });
  const flow = flowOf(
    sequencer({ name: "pay" })
      .tap(() => {})
      .then(charge)
      .map(() => "paid"),
  );
  const options = {
    beforeEach: () => charges.clear(),
    compare: (outcome: object) => ({ ...outcome, charges: charges.size }),
  };
  return { flow, options, charges };
}

test("an effect with an idempotency key passes, crashed once at every commit", async () => {
  const { flow, options } = shop((ctx) => ctx.idempotencyKey);
  expect(await crashEverywhere(flow, options)).toMatchObject({
    unbroken: { output: "paid" },
    crashes: 5,
    unknownOutcomes: 0,
  });
});

test("an effect that a crash repeats is found, and the message says where and how to repeat it", async () => {
  const { flow, options, charges } = shop(() => Symbol());
  await expect(crashEverywhere(flow, options)).rejects.toThrow(
    /commit 3 of 5.*crashAt: \[3\].\n {2}charges: 1 became 2/,
  );
  charges.clear();
  await testFlow(flow, { crashAt: [3] });
  expect(charges.size).toBe(2);
});

test("a handler that reads its own write when it is entered again is found", async () => {
  const block = handler({
    name: "next",
    sessionStateSchema: z.object({ n: z.number().default(0) }),
    execute: async (_, ctx) => {
      const before = ctx.session.state.n;
      await ctx.session.incState("n");
      return before;
    },
  });
  await expect(crashEverywhere(flowOf(block))).rejects.toThrow(/within next,.*\n {2}output: 0 became 1/);
});

test("a flow that differs with no crash at all is told apart", async () => {
  const flow = flowOf(handler({ name: "dice", execute: () => Math.random() }));
  await expect(crashEverywhere(flow)).rejects.toThrow(/Two runs with no crash differ.*\n {2}output: /);
  expect((await crashEverywhere(flow, { compare: ({ status }) => status })).crashes).toBe(3);
});

test('a step with onInterrupted "fail" is counted, and one with "ask" is put to the answers', async () => {
  const failing = shop(() => Symbol(), "fail");
  expect((await crashEverywhere(failing.flow, failing.options)).unknownOutcomes).toBe(1);
  const asking = shop(() => Symbol(), "ask");
  expect((await crashEverywhere(asking.flow, asking.options)).unknownOutcomes).toBe(1);
  const answers = () => ({ approved: false, output: null });
  expect((await crashEverywhere(asking.flow, { ...asking.options, answers })).unknownOutcomes).toBe(0);
});

test("`at` chooses the runs, and may crash one several times", async () => {
  const { flow, options } = shop(() => Symbol());
  await expect(crashEverywhere(flow, { ...options, at: () => [1, [3, 5]] })).rejects.toThrow(/charges: 1 became 3/);
});

test("a scripted agent with a retried call and an approval keeps to its script in every run", async () => {
  const inputSchema = z.object({ n: z.number() });
  const tools = [handler({ name: "double", inputSchema, needsApproval: true, execute: ({ n }) => 2 * n })];
  const model = scriptedModel([
    { text: "Half a sen", error: "Overloaded.", retryable: true },
    { text: "Let me see.", toolCalls: [{ name: "double", input: { n: 2 } }] },
    { toolCalls: [{ name: "double", input: { n: 4 } }] },
    { text: "It is eight." },
  ]);
  const flow = flowOf(generator({ name: "agent", model, tools, retry: { baseDelayMs: 0 } }));
  const { unbroken } = await crashEverywhere(flow, { answers: [{ approved: true }, { approved: true }] });
  expect(unbroken.output).toBe("It is eight.");
});
