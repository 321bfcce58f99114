import { serialize } from "@millrace/core";
import { expect, test } from "vitest";
import { z } from "zod";
import { fieldOf, readDraft, toDraft } from "../src/ui/forms/fields.ts";

const schema = z.object({
  text: z.string(),
  count: z.number().default(3),
  flag: z.boolean().optional(),
  size: z.enum(["s", "l"]).optional(),
  address: z.object({ city: z.string() }).optional(),
  extra: z.unknown().optional(),
});
const form = fieldOf(z.toJSONSchema(schema, { io: "input" }));

function read(draft: Record<string, string>) {
  const issues = [];
  return { value: readDraft(form, draft, issues), issues };
}

test("blank fields are left out, so that defaults apply", () => {
  expect(read({})).toEqual({ value: { text: "" }, issues: [] });
});

test("a value comes back from its draft as it was", () => {
  const value = { text: " 12\n", count: 0, flag: false, size: "l", address: { city: "Köln" }, extra: [new Date(0)] };
  expect(read(toDraft(form, value, serialize))).toEqual({ value, issues: [] });
});

test("what cannot be read is an issue of its field", () => {
  const { issues } = read({ '["count"]': "1,5", '["extra"]': "[1," });
  expect(issues).toEqual([
    { path: ["count"], message: "This is not a number." },
    { path: ["extra"], message: expect.stringContaining("This is not JSON.") },
  ]);
});

test("with no schema, the input is JSON and may be left out", () => {
  expect(readDraft(fieldOf(), {}, [])).toBeUndefined();
  expect(readDraft(fieldOf(), { "[]": '\uFEFF{"a":1}' }, [])).toEqual({ a: 1 });
});
