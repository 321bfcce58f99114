import { crashEverywhere, scriptedModel, testFlow } from "@millrace/testing";
import { expect, test } from "vitest";
import { supportFlow } from "../src/approval/flow.ts";

function setUp(cents: number) {
  const paid = new Map<string, number>();
  const flow = supportFlow({ refund: async (refund, key) => void paid.set(key, refund.cents) });
  const model = scriptedModel([
    { toolCalls: [{ name: "refund", input: { order: "A-17", cents } }] },
    { text: "That is settled." },
  ]);
  return { paid, flow, options: { input: "My parcel never came.", model } };
}

test("a small refund needs nobody", async () => {
  const { flow, options } = setUp(500);
  expect(await testFlow(flow, options)).toMatchObject({ status: "completed", state: { refundedCents: 500 } });
});

test("a large refund waits, and is not paid once it is denied", async () => {
  const { paid, flow, options } = setUp(9000);
  const waiting = await testFlow(flow, options);
  expect(waiting.suspensions).toMatchObject([{ kind: "approval", input: { order: "A-17", cents: 9000 } }]);
  const { status } = await waiting.resume(waiting.suspensions[0].id, { approved: false, reason: "It was delivered." });
  expect([status, paid.size]).toEqual(["completed", 0]);
  expect(JSON.stringify(options.model.calls.at(-1)?.prompt)).toContain("It was delivered.");
});

test("an edited refund is paid once, wherever the server crashes", async () => {
  const { paid, flow, options } = setUp(9000);
  const { unbroken } = await crashEverywhere(flow, {
    ...options,
    answers: [{ approved: true, input: { order: "A-17", cents: 4500 } }],
    beforeEach: () => paid.clear(),
    compare: (outcome) => ({ ...outcome, paid: [...paid.values()] }),
  });
  expect([unbroken.state, [...paid.values()]]).toEqual([{ refundedCents: 4500 }, [4500]]);
});
