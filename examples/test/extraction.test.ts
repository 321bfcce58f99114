import { scriptedModel, testFlow } from "@millrace/testing";
import { expect, test } from "vitest";
import { extraction } from "../src/extraction/flow.ts";

const lines = [
  { description: "Millstone", amount: 12_000 },
  { description: "Delivery", amount: 500 },
];
const invoice = { supplier: "Stone Works", dueDate: null, lines, total: 12_500 };

test("a scan goes to the model, and a total that does not add up is put right", async () => {
  const model = scriptedModel([{ object: { ...invoice, total: 12_000 } }, { object: invoice }]);
  const files = [{ data: "data:application/pdf;base64,JVBERi0xLjQ=", mediaType: "application/pdf" }];
  const { output } = await testFlow(extraction, { input: { files }, defaultModel: model });
  expect(output).toEqual(invoice);
  expect(model.calls[0]?.prompt.at(-1)?.content).toMatchObject([{ type: "file", data: { data: "JVBERi0xLjQ=" } }]);
  expect(JSON.stringify(model.calls[1]?.prompt.at(-1))).toContain("do not add up");
});

test("a model that stays wrong fails the request, with the field", async () => {
  const model = scriptedModel(() => ({ object: { ...invoice, total: 1 } }));
  const { error } = await testFlow(extraction, { input: { text: "Stone Works, 125.00" }, defaultModel: model });
  expect(error).toMatchObject({ code: "invalid_output", issues: [{ path: ["total"] }] });
});
