import { scriptedModel, testFlow } from "@millrace/testing";
import { expect, test } from "vitest";
import { specialists } from "../src/specialists/flow.ts";

test("each message goes to its specialist, who knows what the other said and nothing of the triage", async () => {
  const model = scriptedModel([
    { object: { desk: "technical" } },
    { text: "Restart the pump." },
    { object: { desk: "billing" } },
    { toolCalls: [{ name: "refund", input: { orderId: "A7" } }] },
    { text: "Your money is on its way." },
  ]);
  const first = await testFlow(specialists, { input: { message: "My pump is silent." }, defaultModel: model });
  expect(
    first.transcript.filter((item) => item.type === "message").map(({ blockName, text }) => [blockName, text]),
  ).toEqual([
    [undefined, "My pump is silent."],
    ["technical", "Restart the pump."],
  ]);

  const paused = await first.send({ input: { message: "No luck. Refund order A7." } });
  expect(paused.suspensions).toMatchObject([{ kind: "approval", input: { orderId: "A7" } }]);
  const done = await paused.resume(paused.suspensions[0]?.id ?? "", { approved: true });
  expect(done).toMatchObject({ output: "Your money is on its way.", state: { refunded: ["A7"] } });
  const sent = JSON.stringify(model.calls.at(-1)?.prompt);
  expect(sent).toContain("Restart the pump.");
  expect(sent).not.toContain("desk");
});
