import type { LanguageModelV4StreamPart } from "@ai-sdk/provider";
import { defineFlow, generator, type HistoryOptions, handler, type Model } from "@millrace/core";
import { memoryStore } from "@millrace/server";
import { crashEverywhere, replayModel, testFlow } from "@millrace/testing";
import type { ModelMessage } from "ai";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { serve } from "../support/harness.ts";
import {
  asks,
  chatFlow,
  expectValid,
  finish,
  HANG,
  history,
  outline,
  rawModel,
  says,
  scriptedModel,
} from "./support.ts";

const tools = [
  handler({ name: "fine", execute: () => "A result." }),
  handler({ name: "fails", execute: () => Promise.reject(new Error("")) }),
  handler({ name: "gated", needsApproval: true, execute: () => undefined }),
  handler({ name: "hidden", visibility: "trace", execute: () => "Unseen." }),
  generator({ name: "helper", model: scriptedModel(() => ({ text: "Inner words." })) }),
];

const signed = (provider: string) => ({ providerMetadata: { [provider]: { signature: `signed-by-${provider}` } } });
type Piece = (provider: string) => LanguageModelV4StreamPart[];

const piece = fc.oneof(
  fc.constantFrom("Some words.", " ", "").map(
    (text): Piece =>
      () =>
        says(text),
  ),
  fc.constantFrom("A thought.", "").map(
    (delta): Piece =>
      (provider) => [
        { type: "reasoning-delta", id: "r", delta },
        { type: "reasoning-end", id: "r", ...signed(provider) },
      ],
  ),
  fc.boolean().map(
    (isAnswered): Piece =>
      (provider) => [
        asks("search", "{}", `signed-by-${provider}`, { providerExecuted: true, dynamic: true }),
        ...(isAnswered
          ? [{ type: "tool-result", toolCallId: `signed-by-${provider}`, toolName: "search", result: {} } as const]
          : []),
      ],
  ),
  {
    weight: 4,
    arbitrary: fc
      .tuple(
        fc.constantFrom(...tools.map(({ name }) => name), "no such"),
        fc.constantFrom("{}", "{}", "", "null", '{"a'),
        fc.constantFrom("", "a", "b", "c.d"),
      )
      .map(
        ([name, input, id]): Piece =>
          (provider) => [asks(name, input, id, signed(provider))],
      ),
  },
);

const ending = fc.constantFrom<LanguageModelV4StreamPart[]>(
  ...[[finish()], [finish()], [finish()], [finish("length")], [finish("content-filter")], [], [HANG]],
  [{ type: "error", error: Object.assign(new Error("Down."), { isRetryable: true }) }],
);

const turn = fc.record({
  provider: fc.constantFrom("one", "two"),
  answers: fc.array(fc.tuple(fc.array(piece, { maxLength: 4 }), ending), { maxLength: 4 }),
  stop: fc.constantFrom("none", "none", "cancel", "restart", "fork"),
  after: fc.integer({ min: 1, max: 25 }),
  approved: fc.constantFrom(true, false, undefined),
  limits: fc.record({ maxTurns: fc.nat(4), maxTokens: fc.nat(120) }, { requiredKeys: [] }),
});

test("the history is valid after any stops, denials, trims and switches of provider", { timeout: 60_000 }, async () => {
  let calls = 0;
  const property = fc.asyncProperty(fc.array(turn, { minLength: 2, maxLength: 5 }), async (turns) => {
    const store = memoryStore();
    let sessionId = "s1";
    for (const { provider, answers, stop, after, approved, limits } of turns) {
      const script = answers.map(([pieces, end]) => [...pieces.flatMap((make) => make(provider)), ...end]);
      const model = rawModel(() => script.shift() ?? [...says("The end."), finish()], provider);
      const agent = generator({
        name: "agent",
        model,
        tools,
        history: (_, ctx) => ctx.session.items.llm(limits),
        retry: { baseDelayMs: 0 },
        stallTimeoutMs: 5,
      });
      const read = handler({ name: "read", execute: (options: HistoryOptions, ctx) => ctx.session.items.llm(options) });
      const flow = defineFlow({
        kind: "test",
        actions: { go: { block: agent, userMessage: String }, read: { block: read } },
      });
      let app = serve(flow, { store });
      let request = await app.start("Go", { sessionId });
      let cursor = 0;
      let seen = 0;
      for await (const item of request.items()) {
        cursor = item.sequenceNumber;
        if (++seen === after) break;
      }
      if (stop === "cancel") await request.cancel();
      if (stop === "fork") sessionId = (await app.runtime.session(sessionId).fork({ cursor })).sessionId;
      if (stop === "restart") {
        await app.runtime.close();
        app = serve(flow, { store });
        request = app.runtime.request(request.requestId);
      }
      const { suspensions, error } = await request.result();
      expect(error?.message ?? "").not.toMatch(/missing|undefined/i);
      if (approved !== undefined && suspensions[0])
        await request.resume(suspensions[0].id, { approved }).then(() => request.result());
      expectValid((await app.run(limits, { action: "read", sessionId })).output as ModelMessage[]);
      await app.runtime.close();
      for (const { prompt } of model.doStreamCalls) {
        calls++;
        expectValid(prompt);
        expect(prompt[0]?.role).toBe("user");
        expect(JSON.stringify(prompt)).not.toContain(`signed-by-${provider === "one" ? "two" : "one"}`);
      }
    }
  });
  await fc.assert(property, { seed: 4, numRuns: Number(process.env.PROPERTY_RUNS ?? 60) });
  expect(calls).toBeGreaterThan(200);
});

function agentFlow(replay?: Model) {
  const count = handler({
    name: "count",
    sessionStateSchema: z.object({ n: z.number().default(0) }),
    execute: (_, ctx) => ctx.session.incState("n"),
  });
  const helper = generator({
    name: "helper",
    tools: [count.with({ needsApproval: true })],
    model: replay ?? scriptedModel([{ toolCalls: [{ name: "count" }] }, { text: "Counted it." }]),
  });
  const model =
    replay ??
    scriptedModel([
      { reasoning: "A plan.", text: "Let me see.", toolCalls: [{ name: "count" }, { name: "nothing" }] },
      { toolCalls: [{ name: "helper", input: { input: "Count." } }] },
      { object: { n: "two" } },
      { object: { n: 2 } },
    ]);
  return chatFlow(
    generator({ name: "agent", model, history, tools: [count, helper], outputSchema: z.object({ n: z.number() }) }),
  );
}

test("a crash at any commit of a tool loop changes nothing", async () => {
  const { unbroken, crashes } = await crashEverywhere(agentFlow(), {
    input: "Go" as never,
    answers: () => ({ approved: true }),
  });
  expect(unbroken).toMatchObject({ output: { n: 2 }, state: { n: 2 } });
  expect(crashes).toBeGreaterThan(10);
});

test("a stored request replays as a test, sub-agent and repair included", async () => {
  const options = { input: "Go" as never, answers: () => ({ approved: true }) };
  const stored = await testFlow(agentFlow(), options);
  const model = replayModel(stored.items);
  const replayed = await testFlow(agentFlow(model), options);
  expect(replayed).toMatchObject({ output: { n: 2 }, state: { n: 2 }, usage: stored.usage });
  expect(model.calls).toHaveLength(6);
  expect(outline(model.calls.at(-1)?.prompt)).toContain("result Counted it.");
  expect((await replayed.send({ input: "More" as never })).error?.message).toContain("more model calls than the 6");
  expect(() => replayModel(stored.transcript)).toThrow(/with their trace/);
});

test("after a crash during a tool that must not run twice, the next turn is told that it was interrupted", async () => {
  const results = new Set<string | undefined>();
  for (let commit = 1; commit <= 10; commit++) {
    const pay = handler({ name: "pay", onInterrupted: "fail", execute: () => "Paid." });
    const model = scriptedModel([{ toolCalls: [{ name: "pay" }] }, { text: "Done." }, { text: "Bye." }]);
    const flow = chatFlow(generator({ name: "agent", model, history, tools: [pay] }));
    const first = await testFlow(flow, { input: "Pay." as never, crashAt: [commit] });
    expect((await first.send({ input: "Thanks." as never })).output).toBe("Bye.");
    expectValid(model.calls.at(-1)?.prompt ?? []);
    results.add(outline(model.calls.at(-1)?.prompt)[2]);
  }
  expect([...results].sort()).toEqual([expect.stringMatching(/^error .*interrupted/), "result Paid."]);
});
