import { generator, handler, sequencer } from "@millrace/core";
import { memoryStore } from "@millrace/server";
import { scriptedModel } from "@millrace/testing";
import { describe, expect, test } from "vitest";
import { aborted, itemsOf, itemWhere, serve, stores, traced } from "../support/harness.ts";
import { ask, endLeases, held, intercept, openId, outage } from "./support/helpers.ts";

/** Says its first words, and then nothing until it is aborted. */
function stalling(text: string) {
  const model = scriptedModel([]);
  const signal = Promise.withResolvers<AbortSignal>();
  const doStream: typeof model.doStream = async ({ abortSignal }) => {
    if (abortSignal) signal.resolve(abortSignal);
    const parts = [
      { type: "text-start", id: "t" },
      { type: "text-delta", id: "t", delta: text },
    ];
    return {
      stream: new ReadableStream({ start: (controller) => parts.forEach((part) => void controller.enqueue(part)) }),
    };
  };
  return { model: { ...model, doStream }, signal: signal.promise };
}

describe.each(stores)("on $name", ({ place }) => {
  test("a stop from another runtime reaches the model and every child, and keeps partial text and usage", async () => {
    const [open, work, writer] = [place(), held("work"), stalling("Half a")];
    const nested = handler({
      name: "nested",
      execute: (_, ctx) => ctx.run(sequencer({ name: "inner" }).parallel({ work: work.block }), null),
    });
    const usage = { inputTokens: 10, outputTokens: 5 };
    const model = scriptedModel([{ toolCalls: [{ name: "nested" }, { name: "writer" }], usage }]);
    const agent = generator({
      name: "agent",
      model,
      tools: [nested, generator({ name: "writer", model: writer.model, user: "Write." })],
    });
    const request = await serve(agent, { store: open() }).start("Go");
    await itemWhere(request, (item) => item.type === "text-delta");
    const signals = [(await work.entry()).signal, await writer.signal];
    const other = serve(agent, { store: open(), worker: false });
    await other.runtime.request(request.requestId).cancel();
    await Promise.all(signals.map(aborted));
    expect(await request.result()).toMatchObject({ status: "cancelled", usage: { ...usage, incomplete: true } });
    const { items } = await other.snapshot();
    expect(items).toContainEqual(expect.objectContaining({ type: "message", text: "Half a", status: "incomplete" }));
    expect(items.filter(({ type }) => type === "tool-result")).toMatchObject(
      Array(2).fill({ error: { code: "cancelled" } }),
    );
  });

  test("a tool that ignores the signal and returns late changes nothing", async () => {
    const [work, calls] = [held("work"), [] as string[]];
    const model = scriptedModel([{ toolCalls: [{ name: "work" }] }, { text: "Too late." }]);
    const block = sequencer({ name: "main" })
      .then(generator({ name: "agent", model, tools: [work.block] }))
      .rescue(traced(calls, "rescue", String));
    const { start, runtime } = serve(block, { store: place()() });
    const request = await start("Go");
    const { finish } = await work.entry();
    await request.cancel();
    const items = await itemsOf(request);
    finish("late");
    await new Promise((resolve) => setTimeout(resolve, 50));
    expect(items.at(-1)).toMatchObject({ type: "request", status: "cancelled" });
    expect([(await runtime.session("s1").snapshot()).cursor, model.calls.length, calls]).toEqual([items.length, 1, []]);
  });
});

test("usage that no call reported is unknown, and not zero", async () => {
  const request = await serve(generator({ name: "agent", model: stalling("Half").model })).start("Go");
  await itemWhere(request, (item) => item.type === "text-delta");
  await request.cancel();
  expect((await request.result()).usage).toEqual({ incomplete: true });
});

test("a reader that leaves changes nothing", async () => {
  const work = held();
  const request = await serve(work.block).start();
  const { finish, signal } = await work.entry();
  for await (const _first of request.items()) break;
  await expect(request.result({ signal: AbortSignal.timeout(1) })).rejects.toThrow();
  expect(signal.aborted).toBe(false);
  finish("done");
  expect((await request.result()).output).toBe("done");
});

test("a paused request is cancelled once, however often it is asked, and a finished one stays as it is", async () => {
  const { start } = serve(sequencer({ name: "main" }).thenIf(Boolean, ask()));
  const [paused, finished] = [await start(true), await start(false)];
  const id = await openId(paused);
  await finished.result();
  await Promise.all([paused.cancel(), paused.cancel(), finished.cancel()]);
  expect((await itemsOf(paused)).slice(-3)).toMatchObject([
    { status: "suspended" },
    { id, outcome: "withdrawn" },
    { status: "cancelled" },
  ]);
  await expect(paused.retry()).rejects.toMatchObject({ code: "not_retryable" });
  expect((await finished.result()).status).toBe("completed");
});

test("a cancel whose process dies halfway is finished by a worker", async () => {
  const [store, work] = [memoryStore(), held()];
  const { start } = serve(work.block, { store });
  const [request, next] = [await start(1), await start(2)];
  let changes = 0;
  const dying = intercept(store, (method, call) =>
    method === "change" && ++changes > 1 ? Promise.reject(outage()) : call(),
  );
  await expect(
    serve(work.block, { store: dying, worker: false }).runtime.request(request.requestId).cancel(),
  ).rejects.toThrow();
  await endLeases(store);
  (await work.entry(1)).finish("next");
  expect([(await request.result()).status, (await next.result()).output]).toEqual(["cancelled", "next"]);
});
