import { describeFlow, type Item } from "@millrace/core";
import { createRuntime, memoryStore } from "@millrace/server";
import { expect, onTestFinished, test } from "vitest";
import { layOut } from "../src/ui/graph/layout.ts";
import { lightsOf } from "../src/ui/graph/lights.ts";
import { buildTrace, elapsed, isCached, retriesOf } from "../src/ui/trace/build.ts";
import { visibleRows } from "../src/ui/trace/rows.ts";
import { makeFlows } from "./support/flows.ts";

function setUp() {
  const { support, lab } = makeFlows();
  const runtime = createRuntime({ flows: [support, lab], store: memoryStore(), logger: false });
  onTestFinished(() => runtime.close());
  async function record(flowKind: string, action: string, input: unknown) {
    const request = await runtime.start({ flowKind, action, input, userId: "ann" });
    const items: Item[] = [];
    for await (const item of request.items({ until: "end" })) {
      items.push(item);
      if (item.type !== "request" || item.status !== "suspended" || flowKind !== "support") continue;
      await request.resume((await request.result()).suspensions[0].id, { approved: true });
    }
    return { items, trace: buildTrace(items), result: await request.result() };
  }
  return { lab, record };
}

test("every sequencer method gives rows, and lights its own box", async () => {
  const { lab, record } = setUp();
  const { trace } = await record("lab", "every", 1);
  const statuses = Object.fromEntries([...trace.steps].map(([key, step]) => [key, step.status]));
  expect(statuses).toMatchObject({
    every: "completed",
    "every/double#2:input": "completed",
    "every/double#3:if": "completed",
    "every/never[slow]": "aborted",
    "every/:sleep": "completed",
    "every/pick/odd%2F%5Bname%5D[b]": "failed",
    "every/mend@rescue": "completed",
  });
  expect(trace.steps.get("every/pick/odd%2F%5Bname%5D[b]").name).toBe("odd/[name]");

  const lights = lightsOf(layOut(describeFlow(lab).actions.every.block), trace);
  expect(Object.fromEntries([...lights].map(([id, { step, runs }]) => [id, `${step.status} ${runs}`]))).toEqual({
    every: "completed 1",
    "every/double": "completed 1",
    "every/double#2": "completed 1",
    "every/:map": "completed 1",
    "every/:tap": "completed 1",
    "every/double#4[fast]": "completed 1",
    "every/never[slow]": "aborted 1",
    "every/double#5": "completed 2",
    "every/:sleep": "completed 1",
    "every/pick": "failed 1",
    "every/pick/odd%2F%5Bname%5D[b]": "failed 1",
    "every/mend": "completed 1",
  });
});

test("a race's loser is aborted once its sequencer has gone on", async () => {
  const { items } = await setUp().record("lab", "every", 1);
  const past = buildTrace(items.slice(0, items.findIndex((item) => item.stepKey === "every/double#5@0") + 1));
  expect(["every", "every/never[slow]"].map((key) => past.steps.get(key).status)).toEqual(["running", "aborted"]);
});

test("counts retries, cache hits and tokens as the runtime does", async () => {
  const { record } = setUp();
  const first = await record("support", "chat", { message: "Hello" });
  const { trace, result } = await record("support", "chat", { message: "Hello" });
  expect(retriesOf(trace.steps.get("triage/orders[order]"))).toBe(1);
  expect([first.trace, trace].map(({ steps }) => isCached(steps.get("triage/policy[policy]")))).toEqual([false, true]);
  expect(trace.usage).toEqual(result.usage);
  expect(trace.steps.get("triage/agent").usage.totalTokens).toBe(740);
  const problems = visibleRows(trace, new Set(["triage"]), { text: "", problems: true });
  expect(problems.map(({ name }) => name)).toEqual(["triage", "orders"]);
});

test("a pause shows as waiting, and takes no room on the time axis", async () => {
  const { items, trace } = await setUp().record("support", "chat", { message: "Hello" });
  const pause = items.findIndex((item) => item.type === "request" && item.status === "suspended");
  const paused = buildTrace(items.slice(0, pause + 1));
  expect(paused.open.map(({ blockName }) => blockName)).toEqual(["refund"]);
  expect(["triage", "triage/agent/refund"].map((key) => paused.steps.get(key).status)).toEqual(["waiting", "waiting"]);

  const later = buildTrace(items.map((item, index) => (index > pause ? { ...item, at: item.at + 86_400_000 } : item)));
  expect(elapsed(later, later.lastAt)).toBe(elapsed(trace, trace.lastAt));
});
