import { type AnyBlock, defineFlow, type Item, sequencer } from "@millrace/core";
import { memoryStore } from "@millrace/server";
import { describe, expect, test } from "vitest";
import { flowOf, itemWhere, serve, stores } from "../support/harness.ts";
import { answer, ask, held, intercept, openId } from "./support/helpers.ts";

const policy = (block: AnyBlock, concurrency: string) => flowOf(block, { session: { concurrency } });
const chat = (block: AnyBlock, action: object = {}, concurrency: "queue" | "parallel" = "queue") =>
  defineFlow({ kind: "test", actions: { go: { block, userMessage: String, ...action } }, session: { concurrency } });

describe.each(stores)("across two runtimes on $name", ({ place }) => {
  function pair(concurrency: string) {
    const [open, work] = [place(), held()];
    const boot = () => serve(policy(work.block, concurrency), { store: open() });
    return { one: boot(), two: boot(), ...work };
  }

  test('"queue" runs one at a time, in order, past a cancelled one', async () => {
    const { one, two, entry, inputs } = pair("queue");
    const requests = [await one.start(1), await two.start(2), await one.start(3), await two.start(4)];
    await requests[1]?.cancel();
    for (const [index, input] of [1, 3, 4].entries()) {
      const { finish } = await entry(index);
      expect(inputs.slice(index)).toEqual([input]);
      finish();
    }
    const results = await Promise.all(requests.map((request) => request.result()));
    expect(results.map(({ status }) => status)).toEqual(["completed", "cancelled", "completed", "completed"]);
  });

  test('"reject" takes one of several that come at once, and records nothing of the rest', async () => {
    const { one, two, entry } = pair("reject");
    const starts = await Promise.allSettled([one.start(), two.start(), one.start(), two.start()]);
    expect(starts.flatMap((start) => (start.status === "rejected" ? start.reason.code : []))).toEqual(
      Array(3).fill("session_busy"),
    );
    const { requests } = await one.runtime.listRequests();
    expect(requests).toHaveLength(1);
    (await entry()).finish();
    await one.runtime.request(requests[0]?.requestId ?? "").result();
    await expect(two.start()).resolves.toBeDefined();
  });

  test('"interrupt" cancels the running request, and aborts its step', async () => {
    const { one, two, entry } = pair("interrupt");
    const first = await one.start(1);
    const { signal } = await entry(0);
    const second = await two.start(2);
    (await entry(1)).finish("new");
    expect([(await first.result()).status, (await second.result()).output]).toEqual(["cancelled", "new"]);
    await expect.poll(() => signal.aborted, { timeout: 20_000 }).toBe(true);
  });

  test('"parallel" runs them side by side', async () => {
    const { one, two, entry } = pair("parallel");
    const requests = [await one.start(1), await two.start(2)];
    for (const { finish, input } of await Promise.all([entry(0), entry(1)])) finish(input);
    expect(await Promise.all(requests.map((request) => request.result()))).toMatchObject([
      { output: 1 },
      { output: 2 },
    ]);
  });

  test("starts with one idempotency key are one request, at once or later, even where the session is busy", async () => {
    const { one, two, entry, inputs } = pair("reject");
    const keyed = { idempotencyKey: "k", sessionId: undefined };
    const [first, second] = await Promise.all([one.start(1, keyed), two.start(1, keyed)]);
    expect([second.requestId, second.sessionId]).toEqual([first.requestId, first.sessionId]);
    (await entry()).finish("once");
    await first.result();
    expect([(await two.run(1, keyed)).output, inputs]).toEqual(["once", [1]]);
    await expect(one.start(2, keyed)).rejects.toMatchObject({ code: "idempotency_conflict" });
    await expect(one.start(1, { idempotencyKey: "k" })).rejects.toMatchObject({ code: "idempotency_conflict" });
    expect((await one.start(1, { ...keyed, userId: "bob" })).requestId).not.toBe(first.requestId);
  });
});

test.each(["queue", "reject", "interrupt"])(
  "under %s, a paused request leaves the session free, and then waits its turn",
  async (concurrency) => {
    const work = held();
    const block = sequencer({ name: "main" })
      .thenIf((input) => input === "ask", ask())
      .then(work.block);
    const { start } = serve(policy(block, concurrency));
    const paused = await start("ask");
    const id = await openId(paused);
    await start("work");
    const running = await work.entry(0);
    await paused.resume(id, "answered");
    expect((await paused.summary()).status).toBe("queued");
    running.finish();
    (await work.entry(1)).finish("done");
    expect([(await paused.result()).output, work.inputs]).toEqual(["done", ["work", "answered"]]);
  },
);

describe("a message in place of an answer", () => {
  test.each(["queue", "parallel"] as const)(
    "ends the waiting request before the new one runs, under %s",
    async (concurrency) => {
      // Only the cancel is slow: it reads the old request before it writes its ending.
      let reads = Infinity;
      const store = intercept(memoryStore(), async (method, call) => {
        if (method === "readRequest" && reads++ === 0) await new Promise((resolve) => setTimeout(resolve, 50));
        return call();
      });
      const { runtime, start } = serve(chat(ask(), {}, concurrency), { store });
      const first = await start("one");
      const id = await openId(first);
      const statuses: Item[] = [];
      runtime.observe((item) => void (item.type === "request" && statuses.push(item)));
      reads = 0;
      await (await start("two")).result();
      expect(statuses).toMatchObject(["queued", "cancelled", "running", "suspended"].map((status) => ({ status })));
      await expect(first.resume(id, "late")).rejects.toMatchObject({ code: "already_settled" });
    },
  );

  test("leaves it alone with supersede: false", async () => {
    const { start, run } = serve(chat(ask(), { supersede: false }));
    const first = await start("one");
    await first.result();
    await run("two");
    expect((await answer(first, "still")).output).toBe("still");
  });

  test("leaves a request alone that only sleeps", async () => {
    const { start, run } = serve(chat(sequencer({ name: "main" }).sleep(3_600_000)));
    const first = await start("one");
    await itemWhere(first, (item) => item.type === "request" && item.status === "suspended");
    await run("two");
    expect((await first.summary()).status).toBe("suspended");
  });
});
