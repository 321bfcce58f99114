import { createGoogle } from "@ai-sdk/google";
import { createOpenAI } from "@ai-sdk/openai";
import { foldItems, generator, handler, type Schema } from "@millrace/core";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { itemsOf, serve } from "../support/harness.ts";
import { answers, chat, events, loopback } from "./loopback.ts";
import { chatFlow, history, ofType, outline, scriptedModel } from "./support.ts";

const person = z.object({ name: z.string(), age: z.number() });
const ada = { name: "Ada", age: 36 };
const look = handler({ name: "look", execute: () => "Ada, 36" });

test.each<[string, Schema]>([
  ["zod 4", z.object({ n: z.string().transform(Number) })],
  ["zod 3", z3.object({ n: z3.string().transform(Number) })],
  ["valibot", toStandardJsonSchema(v.object({ n: v.pipe(v.string(), v.transform(Number)) }))],
])("a schema of %s describes, validates and transforms a tool's input and the output", async (_, schema) => {
  const model = scriptedModel([
    {
      toolCalls: [
        { name: "echo", input: { n: "1" } },
        { name: "echo", input: { n: 1 } },
      ],
    },
    { object: { n: 2 } },
    { object: { n: "3" } },
  ]);
  const tools = [handler({ name: "echo", inputSchema: schema, execute: (input) => input })];
  expect((await serve(generator({ name: "agent", model, tools, outputSchema: schema })).run("Go")).output).toEqual({
    n: 3,
  });
  const json = { type: "object", properties: { n: { type: "string" } }, required: ["n"] };
  expect(model.calls[0]?.tools).toMatchObject([{ inputSchema: json }]);
  expect(model.calls[2]?.responseFormat).toMatchObject({ type: "json", schema: json });
  expect(outline(model.calls[1]?.prompt).slice(-2)).toEqual(['result {"n":1}', expect.stringMatching(/^error .*n: /)]);
});

test.each<[string, Schema]>([
  ["zod 4", z.object({ at: z.date() })],
  ["zod 3", z3.object({ list: z3.array(z3.object({ at: z3.date().optional() })) })],
  ["valibot", v.object({ n: v.number() })],
])("a schema of %s that a model cannot be shown fails when the generator is defined", (_, schema) => {
  const tools = [handler({ name: "tool", inputSchema: schema, execute: () => 1 })];
  expect(() => generator({ name: "agent", tools })).toThrow(
    /inputSchema of tool "tool" of generator "agent" cannot be turned into JSON Schema/,
  );
});

const tree: z.ZodType = z.lazy(() => z.array(tree));

test.each<[string, Schema, string, unknown]>([
  ["a list", z.array(z.number()), '{"value":[1,2]}', [1, 2]],
  ["a list without its wrapper", z.array(z.number()), "[1,2]", [1, 2]],
  ["a choice", z.enum(["yes", "no"]), '{"value":"no"}', "no"],
  ["a choice as a bare word", z.enum(["yes", "no"]), "yes\n", "yes"],
  ["false", z.boolean(), '{"value":false}', false],
  ["a union of objects", z.union([person, z.object({ none: z.null() })]), JSON.stringify({ value: ada }), ada],
  ["a recursive list", tree, '{"value":[[],[[]]]}', [[], [[]]]],
  ["free text", z.string().max(20), '"Quoted" words', '"Quoted" words'],
  ["JSON in a code fence", person, `Here:\n\`\`\`json\n${JSON.stringify(ada)}\n\`\`\``, ada],
])("the output can be %s", async (_, outputSchema, text, output) => {
  const model = scriptedModel([{ text }]);
  expect((await serve(generator({ name: "agent", model, outputSchema })).run("Go")).output).toEqual(output);
  const format = model.calls[0]?.responseFormat;
  expect(format?.type === "json" ? format.schema?.type : "object").toBe("object");
  expect(JSON.stringify(format ?? {})).not.toContain('"$ref":"#"');
});

test("an object streams as text that is marked as JSON, and each character is sent once", async () => {
  const text = JSON.stringify(ada);
  const request = await serve(
    generator({ name: "agent", model: scriptedModel([{ text: [...text], delayMs: 2 }]), outputSchema: person }),
  ).start("Go");
  const deltas = ofType(await itemsOf(request), "text-delta");
  expect(deltas.length).toBeGreaterThan(1);
  expect(deltas.map((delta) => delta.text).join("")).toBe(text);
  expect(new Set(deltas.map(({ format }) => format))).toEqual(new Set(["json"]));
});

test("an invalid answer is repaired once, and leaves no trace on the screen or in the history", async () => {
  const model = scriptedModel([{ object: { name: "Ada", age: "old" } }, { object: ada }, { object: ada }]);
  const { start, run } = serve(
    chatFlow(generator({ name: "agent", model, history, outputSchema: person, maxSteps: 1 })),
  );
  const request = await start("Who?");
  expect((await request.result()).output).toEqual(ada);
  expect(outline(model.calls[1]?.prompt).slice(-2)).toEqual([
    expect.stringContaining("old"),
    expect.stringMatching(/^user: .*age: .*number/),
  ]);
  expect(ofType(foldItems(await itemsOf(request)), "message").map(({ text }) => text)).toEqual([
    "Who?",
    JSON.stringify(ada),
  ]);
  await run("Again");
  expect(outline(model.calls[2]?.prompt).slice(1)).toEqual([
    "user: Who?",
    `assistant: ${JSON.stringify(ada)}`,
    "user: Again",
  ]);
});

test("a second invalid answer fails, and a retry has a repair of its own", async () => {
  const model = scriptedModel([{ text: "No." }, { object: {} }, { text: '{"name":' }, { object: ada }]);
  const request = await serve(generator({ name: "agent", model, outputSchema: person })).start("Who?");
  expect((await request.result()).error).toMatchObject({
    code: "invalid_output",
    issues: [{ path: ["name"] }, { path: ["age"] }],
  });
  expect(model.calls).toHaveLength(2);
  await request.retry();
  expect((await request.result()).output).toEqual(ada);
});

test("tools and a schema go in one call to a provider that takes both", async () => {
  const { settings, requests } = await loopback(
    events([chat.call("look", {}), chat.end("tool_calls")]),
    answers(JSON.stringify(ada)),
  );
  const model = createOpenAI(settings).chat("gpt-test");
  expect(
    (await serve(generator({ name: "agent", model, tools: [look], outputSchema: person })).run("Who?")).output,
  ).toEqual(ada);
  const both = { tools: [{ function: { name: "look" } }], response_format: { json_schema: { strict: true } } };
  expect(requests.map(({ body }) => body)).toMatchObject([both, both]);
});

test("a provider that does not take both gets a last call with no tools, and still has its repair", async () => {
  const gemini = (part: object) =>
    events([{ candidates: [{ content: { role: "model", parts: [part] }, finishReason: "STOP" }] }]);
  const parts = [
    { functionCall: { name: "look", args: {} } },
    { text: "Ada is 36." },
    { text: "{}" },
    { text: JSON.stringify(ada) },
  ];
  const { settings, requests } = await loopback(...parts.map(gemini));
  const model = createGoogle(settings)("gemini-2.5-flash");
  expect(
    (await serve(generator({ name: "agent", model, tools: [look], outputSchema: person })).run("Who?")).output,
  ).toEqual(ada);
  expect(requests.map(({ body }) => ["tools" in body, JSON.stringify(body).includes("application/json")])).toEqual([
    [true, false],
    [true, false],
    [false, true],
    [false, true],
  ]);
});

test("a schema with an optional field is not sent in OpenAI's strict mode, which would refuse it", async () => {
  const { settings, requests } = await loopback(answers('{"name":"Ada"}'));
  const model = createOpenAI(settings).chat("gpt-test");
  await serve(generator({ name: "agent", model, outputSchema: person.partial({ age: true }) })).run("Who?");
  expect(requests[0]?.body).toMatchObject({ response_format: { json_schema: { strict: false } } });
});
