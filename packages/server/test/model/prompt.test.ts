import { createAnthropic } from "@ai-sdk/anthropic";
import { createOpenAI } from "@ai-sdk/openai";
import { createClient, toMessageFile } from "@millrace/client";
import { type Context, defineFlow, generator, handler } from "@millrace/core";
import { promptOf } from "@millrace/core/internal";
import { createFlowApiRouter, memoryStore } from "@millrace/server";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { collect, serve } from "../support/harness.ts";
import { answers, anthropicAnswer, anthropicText, loopback, status } from "./loopback.ts";
import { chatFlow, history, ofType, outline, scriptedModel } from "./support.ts";

const sessionStateSchema = z.object({ topics: z.array(z.string()).default([]) });
const note = handler({
  name: "note",
  sessionStateSchema,
  execute: (_, ctx) => ctx.session.pushState("topics", "a topic"),
});
const session = { stateSchema: z.object({ secret: z.string().default("hidden") }) };

/** Calls `note` this many times in each turn. */
const noting = (steps: number) =>
  scriptedModel(({ prompt }) =>
    prompt.length - prompt.findLastIndex(({ role }) => role === "user") > 2 * steps
      ? { text: "Done." }
      : { toolCalls: [{ name: "note" }] },
  );

/** A store that tells the size of the session "s1". */
function countingStore() {
  const store = memoryStore();
  const bytes = async () => {
    const stored = [...(await store.readRows("s1", { after: 0 })), ...(await store.listDocuments("session:s1", ""))];
    return stored.reduce((sum, { data }) => sum + data.length, 0);
  };
  return { store, bytes };
}

describe("showState", () => {
  test("each call sees its tools' fields as they are, behind an unchanged prefix", async () => {
    const model = noting(1);
    const { run } = serve(
      chatFlow(
        generator({ name: "agent", model, prompt: "Be brief.", history, context: ["A passage."], tools: [note] }),
        { session },
      ),
    );
    await run("One");
    await run("Two");
    const [, , before = [], after = []] = model.calls.map(({ prompt }) => outline(prompt));
    expect(after.slice(0, 5)).toEqual([
      "system: Be brief.",
      "user: One",
      "call note {}",
      "result null",
      "assistant: Done.",
    ]);
    expect(before.slice(0, 5)).toEqual(after.slice(0, 5));
    expect(before[5]).toMatch(/A passage\..*\{"topics":\["a topic"\]\}/s);
    expect(after[5]).toContain('{"topics":["a topic","a topic"]}');
    expect(JSON.stringify(model.calls)).not.toContain("hidden");
  });

  test("false or a list overrides it, and a field that does not exist is named", async () => {
    const shown = async (showState: boolean | string[]) => {
      const model = noting(0);
      const { error } = await serve(
        chatFlow(generator({ name: "agent", model, tools: [note], showState }), { session }),
      ).run("Go");
      return error?.message ?? outline(model.calls[0]?.prompt).join();
    };
    expect(await shown(false)).toBe("user: Go");
    expect(await shown(["secret"])).toContain('{"secret":"hidden"}');
    expect(await shown(["topcis"])).toMatch(/"topcis".*Its fields are: .*topics/);
  });

  test("a cached generator is made again when a field that it showed has changed", async () => {
    const model = noting(0);
    const block = generator({ name: "agent", model, sessionStateSchema }).cached({ scope: "session" });
    const { run } = serve(defineFlow({ kind: "test", actions: { go: { block }, note: { block: note } } }));
    const counts: number[] = [];
    for (const action of ["go", "go", "note", "go"])
      counts.push(await run("Same", { action }).then(() => model.calls.length));
    expect(counts).toEqual([1, 1, 1, 2]);
  });
});

test("what the user says is the input, the action's message or the input as JSON", async () => {
  const model = noting(0);
  const block = generator({ name: "agent", model });
  const { run } = serve(
    defineFlow({ kind: "test", actions: { go: { block }, chat: { block, userMessage: () => "The message." } } }),
  );
  await run("Text.");
  await run({ at: new Date(0) });
  await run({ any: 1 }, { action: "chat" });
  expect(model.calls.flatMap(({ prompt }) => outline(prompt))).toEqual([
    "user: Text.",
    'user: {"at":"1970-01-01T00:00:00.000Z"}',
    "user: The message.",
  ]);
});

test("a resumed generator sends the prompt that it began with, whatever has happened since", async () => {
  let count = 0;
  const model = scriptedModel([
    { text: "First." },
    { toolCalls: [{ name: "note" }] },
    { text: "Between." },
    { text: "Last." },
  ]);
  const block = generator({
    name: "agent",
    model,
    history,
    prompt: () => `Prompt ${++count}`,
    tools: [note.with({ needsApproval: true })],
    showState: false,
  });
  const { run, runtime } = serve(
    defineFlow({ kind: "test", actions: { go: { block, userMessage: String, supersede: false } } }),
  );
  await run("One");
  const { requestId, suspensions } = await run("Two");
  await run("Three");
  await runtime.request(requestId).resume(suspensions[0]?.id ?? "", { approved: true });
  await runtime.request(requestId).result();
  expect(outline(model.calls[2]?.prompt).at(-2)).toMatch(/^error .*no result/);
  expect(outline(model.calls[3]?.prompt)).toEqual([...outline(model.calls[1]?.prompt), "call note {}", "result null"]);
  expect(count).toBe(3);
});

test("the trace gives every prompt as it was sent", async () => {
  const script = [
    { reasoning: "Hmm.", toolCalls: [{ name: "note" }] },
    { error: "Down.", retryable: true },
    { text: "Prose." },
    { object: { ok: true } },
  ];
  const model = scriptedModel([...script, ...script, ...script]);
  const edited = async (_: unknown, ctx: Context) => {
    const messages = await ctx.session.items.llm({ maxTurns: 1 });
    if (messages[0]) messages[0].content = "Edited.";
    return [{ role: "user", content: "Added." } as const, ...messages];
  };
  const options = {
    prompt: "Be brief.",
    context: "A passage.",
    outputSchema: z.object({ ok: z.boolean() }),
    retry: { baseDelayMs: 0 },
  };
  const { run, runtime } = serve(
    chatFlow(generator({ name: "agent", model, history: edited, tools: [note], ...options })),
  );
  for (const input of ["One", "Two", "Three"]) await run(input);
  const items = await collect(runtime.session("s1").items({ until: "now" }));
  const rebuilt = ofType(items, "model-start").map((start) => promptOf(items, start));
  expect(rebuilt).toHaveLength(12);
  expect(
    rebuilt.map(({ instructions, messages, tools }) => [[`system: ${instructions}`, ...outline(messages)], tools]),
  ).toEqual(model.calls.map(({ prompt, tools = [] }) => [outline(prompt), tools.map(({ name }) => name)]));
});

test.each([
  ["tool steps", (size: number) => [1, size]],
  ["turns", (size: number) => [size / 4, 1]],
])("ten times the %s store about ten times the bytes", async (_, shape) => {
  const sizes: number[] = [];
  for (const [turns = 0, steps = 0] of [shape(20), shape(200)]) {
    const { store, bytes } = countingStore();
    const { run } = serve(
      chatFlow(generator({ name: "agent", model: noting(steps), history, tools: [note], maxSteps: 201 })),
      { store },
    );
    for (let turn = 0; turn < turns; turn++) expect((await run("Go")).output).toBe("Done.");
    sizes.push(await bytes());
  }
  expect((sizes[1] ?? 0) / (sizes[0] ?? 0)).toBeLessThan(11);
});

describe("files", () => {
  const png = Uint8Array.from({ length: 30_000 }, (_, index) => [0x89, 0x50, 0x4e, 0x47][index] ?? index % 251);
  const base64 = Buffer.from(png).toString("base64");

  test.each([
    ["bytes", png],
    ["base64", base64],
    ["a data URL", `data:image/png;base64,${base64}`],
  ])("an image given as %s reaches the provider on every turn, and is stored once", async (_, data) => {
    const { settings, requests } = await loopback(answers("A picture."));
    const { store, bytes } = countingStore();
    const block = generator({
      name: "agent",
      model: createOpenAI(settings).chat("a"),
      history,
      user: (input: never) => input,
    });
    const { run } = serve(chatFlow(block), { store });
    await run({ text: "What is this?", files: [{ data, mediaType: "image/png" }] });
    await run("Sure?");
    expect(requests.map(({ body }) => JSON.stringify(body).includes(`"data:image/png;base64,${base64}"`))).toEqual([
      true,
      true,
    ]);
    expect(await bytes()).toBeLessThan(1.5 * base64.length);
  });

  test("a picked file travels from the client over HTTP to the provider", async () => {
    const { settings, requests } = await loopback(answers("A picture."));
    const flow = chatFlow(generator({ name: "agent", model: createOpenAI(settings).chat("a") }));
    const api = createFlowApiRouter({ runtime: serve(flow).runtime });
    const fetch: typeof globalThis.fetch = async (url, init) => api.fetch(new Request(url, init));
    const client = createClient({ baseUrl: "http://127.0.0.1/api", flowKind: "test", userId: "ann", fetch });
    const file = await toMessageFile(new File([png], "mill.png", { type: "image/png" }));
    expect((await client.run("go", { text: "What is this?", files: [file] })).output).toBe("A picture.");
    expect(JSON.stringify(requests[0]?.body)).toContain(`"data:image/png;base64,${base64}"`);
  });

  test("an address is never fetched, from a message or from a history", async () => {
    const site = await loopback(status(200));
    const file = { data: `${site.settings.baseURL}/a.png`, mediaType: "image/png" };
    const { run } = serve(
      chatFlow(
        generator({
          name: "agent",
          model: noting(0),
          history: [{ role: "user", content: [{ type: "file", ...file }] }],
        }),
      ),
    );
    await expect(run({ files: [file] })).rejects.toMatchObject({
      code: "invalid_input",
      message: expect.stringContaining("files[0].data"),
    });
    expect((await run("Look.")).output).toBe("Done.");
    expect(site.requests).toEqual([]);
  });

  test("a file that the provider cannot take fails its own turn only, and a text file goes as text", async () => {
    const { settings, requests } = await loopback(anthropicAnswer([anthropicText("Ok.")]));
    const { run } = serve(
      chatFlow(
        generator({
          name: "agent",
          model: createAnthropic(settings)("claude-sonnet-4-5"),
          history,
          user: (input: never) => input,
        }),
      ),
    );
    const zip = await run({ files: [{ data: "UEsDBA==", mediaType: "application/zip", filename: "a.zip" }] });
    expect(zip.error).toMatchObject({ code: "model_error", message: expect.stringContaining("application/zip") });
    const csv = Buffer.from("\ufeffcafé;1", "utf16le").toString("base64");
    expect((await run({ files: [{ data: csv, mediaType: "text/csv", filename: "b.csv" }] })).output).toBe("Ok.");
    expect(JSON.stringify(requests.map(({ body }) => body))).toMatch(/a\.zip.*cannot be shown.*b\.csv:\\ncafé;1/);
  });
});
