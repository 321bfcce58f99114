import { generator, handler, sequencer } from "@millrace/core";
import { aiSdkChat } from "@millrace/interop/ai-sdk";
import { exportTraces } from "@millrace/interop/otel";
import { memoryStore } from "@millrace/server";
import { scriptedModel } from "@millrace/testing";
import { SpanKind, SpanStatusCode } from "@opentelemetry/api";
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-base";
import * as conventions from "@opentelemetry/semantic-conventions/incubating";
import { expect, onTestFinished, test, vi } from "vitest";
import {
  agent,
  authenticate,
  calling,
  counted,
  held,
  leaky,
  listen,
  messageSchema,
  post,
  runtimeOf,
  SECRET,
} from "./support/app.ts";

const TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";
const traceparent = `00-${TRACE}-00f067aa0ba902b7-01`;

/** A runtime with an SDK of its own, as a process has. */
function traced(block, options = {}, store = memoryStore()) {
  const exporter = new InMemorySpanExporter();
  const open = new Set();
  const counter = {
    onStart: (span) => open.add(span),
    onEnd: (span) => open.delete(span),
    forceFlush() {},
    shutdown() {},
  };
  const tracerProvider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter), counter] });
  const runtime = runtimeOf(block, { store });
  const stop = exportTraces(runtime, { tracerProvider, ...options });
  onTestFinished(stop);
  const start = (more = {}) =>
    runtime.start({
      flowKind: "test",
      action: "chat",
      userId: "ann",
      sessionId: "s1",
      input: { message: "Private words" },
      ...more,
    });
  const run = async (more?) => (await start(more)).result();
  /** The finished spans, once none is open. */
  async function spans(count = 1) {
    const roots = () => exporter.getFinishedSpans().filter(({ name }) => name.startsWith("invoke_workflow"));
    await vi.waitFor(() => expect([roots().length, open.size]).toEqual([count, 0]), { timeout: 20_000, interval: 5 });
    return exporter.getFinishedSpans();
  }
  return { runtime, start, run, spans, stop, open };
}

/** Each span under its parent, in the order in which they ended. */
function tree(spans, parent = undefined, indent = "") {
  const parentOf = (span) => spans.find((other) => other.spanContext().spanId === span.parentSpanContext.spanId);
  return spans
    .filter((span) => parentOf(span) === parent)
    .flatMap((span) => {
      const note = span.attributes["error.type"] ?? span.attributes["millrace.status"];
      return [`${indent}${span.name}${note ? ` (${note})` : ""}`, ...tree(spans, span, `${indent}  `)];
    });
}

const said = (spans) =>
  JSON.stringify(spans.map(({ name, attributes, events, status }) => [name, attributes, events, status]));

test("spans follow the flow and the GenAI conventions, and hold no content", async () => {
  const model = scriptedModel([{ text: "Found.", usage: { inputTokens: 7, outputTokens: 3 } }], {
    provider: "google.chat",
    modelId: "g",
  });
  const tools = [generator({ name: "helper", model }), leaky];
  const turns = [
    { error: "busy", retryable: true },
    calling("helper", { input: "Private task" }),
    calling("leaky", {}),
    { text: "Private answer" },
  ];
  const { run, spans } = traced(
    sequencer({ name: "main" }).then(agent(turns, tools, { prompt: "Private rules" }).block),
  );
  await run();
  const all = await spans();
  expect(tree(all)).toEqual([
    "invoke_workflow test.chat (completed)",
    "  sequencer main",
    "    invoke_agent agent",
    "      chat scripted (model_error)",
    "      chat scripted",
    "      execute_tool helper",
    "        invoke_agent helper",
    "          chat g",
    "      chat scripted",
    "      execute_tool leaky (block_failed)",
    "      chat scripted",
  ]);
  expect(all.find(({ name }) => name === "chat g")).toMatchObject({
    kind: SpanKind.CLIENT,
    attributes: {
      "gen_ai.operation.name": "chat",
      "gen_ai.provider.name": conventions.GEN_AI_PROVIDER_NAME_VALUE_GCP_GEMINI,
      "gen_ai.conversation.id": "s1",
      "gen_ai.usage.input_tokens": 7,
      "gen_ai.usage.output_tokens": 3,
      "gen_ai.response.finish_reasons": ["stop"],
    },
  });
  expect(all.find(({ name }) => name === "execute_tool leaky").status).toEqual({
    code: SpanStatusCode.ERROR,
    message: 'Block "leaky" failed.',
  });
  const names = all
    .flatMap(({ attributes }) => Object.keys(attributes))
    .filter((name) => !name.startsWith("millrace."));
  expect(names.filter((name) => !Object.values(conventions).includes(name))).toEqual([]);
  expect(said(all)).not.toMatch(new RegExp(`Private|Found|${SECRET}`));
});

test("captureContent adds what each call was sent and said, history included", async () => {
  const turns = [{ text: "One." }, calling("lookup"), { text: "Two." }];
  const { run, spans } = traced(agent(turns, [counted("lookup").block], { prompt: "Rules" }).block, {
    captureContent: true,
  });
  await run();
  await run({ input: { message: "More" } });
  const all = await spans(2);
  const read = (name, attribute) =>
    JSON.parse(all.findLast((span) => span.name === name).attributes[`gen_ai.${attribute}`]);
  expect(read("chat scripted", "system_instructions")).toEqual([{ type: "text", content: "Rules" }]);
  expect(read("chat scripted", "input.messages")).toMatchObject([
    { role: "user", parts: [{ type: "text", content: "Private words" }] },
    { role: "assistant", parts: [{ content: "One." }] },
    { role: "user", parts: [{ content: "More" }] },
    { role: "assistant", parts: [{ type: "tool_call", name: "lookup", arguments: { id: 1 } }] },
    { role: "tool", parts: [{ type: "tool_call_response", response: { run: 1 } }] },
  ]);
  expect(read("chat scripted", "output.messages")).toEqual([
    { role: "assistant", parts: [{ type: "text", content: "Two." }], finish_reason: "stop" },
  ]);
  expect(["arguments", "result"].map((part) => read("execute_tool lookup", `tool.call.${part}`))).toEqual([
    { id: 1 },
    { run: 1 },
  ]);
});

test.each([traceparent, undefined])("a pause and a restart leave one trace, with traceparent %s", async (given) => {
  const { block } = agent([calling("refund"), { text: "Done." }], [counted("refund", { needsApproval: true }).block]);
  const store = memoryStore();
  const first = traced(block, {}, store);
  const { requestId, suspensions } = await first.run({ traceparent: given });
  const before = await first.spans();
  await first.runtime.close();

  const second = traced(block, {}, store);
  await second.runtime.request(requestId).resume(suspensions[0].id, { approved: true });
  const all = [...before, ...(await second.spans())];
  expect(tree(all)).toEqual([
    "invoke_workflow test.chat (suspended)",
    "  invoke_agent agent (suspended)",
    "    chat scripted",
    "invoke_workflow test.chat (completed)",
    "  invoke_agent agent",
    "    execute_tool refund",
    "    chat scripted",
  ]);
  expect([...new Set(all.map((span) => span.spanContext().traceId))]).toEqual([given ? TRACE : expect.any(String)]);
});

test("a shutdown in mid-step ends the spans, and the next process adds to the trace", async () => {
  const [wait, store] = [held(), memoryStore()];
  const first = traced(wait.block, {}, store);
  await first.start({ traceparent });
  await wait.entered;
  await first.runtime.close();
  wait.release();
  const all = [...(await first.spans()), ...(await traced(wait.block, {}, store).spans())];
  expect(tree(all)).toEqual([
    "invoke_workflow test.chat (queued)",
    "  handler wait (queued)",
    "invoke_workflow test.chat (completed)",
    "  handler wait",
  ]);
  expect(all.every((span) => span.spanContext().traceId === TRACE)).toBe(true);
});

test("an HTTP request's traceparent is the parent, and its sampling holds", async () => {
  const { runtime, run, spans } = traced(handler({ name: "work", execute() {} }), { sampleRatio: 0 });
  await run();
  await run({ traceparent: traceparent.replace(/01$/, "00") });
  const { url } = await listen(aiSdkChat({ runtime, flowKind: "test", action: "chat", authenticate }).fetch);
  const messages = [{ id: "m", role: "user", parts: [{ type: "text", text: "Go" }] }];
  await (await post(url, { id: "c", messages }, "ann", { traceparent })).text();
  expect((await spans()).at(-1).parentSpanContext).toMatchObject({ traceId: TRACE, spanId: "00f067aa0ba902b7" });
});

test("retries and a race's loser leave no span open", async () => {
  const wait = held();
  const flaky = handler({
    name: "flaky",
    retry: { baseDelayMs: 1 },
    async execute(_input, ctx) {
      await wait.entered;
      if (ctx.attempt === 1) throw new Error("Again");
    },
  });
  const { run, spans } = traced(
    sequencer({ name: "race", inputSchema: messageSchema }).race({ flaky, wait: wait.block }),
  );
  await run();
  expect(tree(await spans()).slice(2)).toEqual([
    "    handler flaky (block_failed)",
    "    handler flaky",
    "    handler wait (aborted)",
  ]);
});

test("a cancel is told, whether the request ran or waited", async () => {
  const wait = held();
  const { start, spans } = traced(wait.block);
  const [running, queued] = [await start(), await start()];
  await wait.entered;
  await queued.cancel();
  await running.cancel();
  const cancelled = "invoke_workflow test.chat (cancelled)";
  expect(tree(await spans(2)).sort()).toEqual(["  handler wait (cancelled)", cancelled, cancelled]);
});

test("the spans of a deleted session end by themselves, and those of a quiet request stay open until stop", async () => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => void vi.useRealTimers());
  const { runtime, start, spans, stop, open } = traced(held().block);
  await start();
  await start({ sessionId: "s2" });
  await runtime.session("s1").delete();
  await vi.advanceTimersByTimeAsync(100_000);
  expect([...open].map(({ attributes }) => attributes["gen_ai.conversation.id"])).toEqual(["s2"]);
  await stop();
  expect(tree(await spans(2))).toContain("invoke_workflow test.chat (lost)");
});
