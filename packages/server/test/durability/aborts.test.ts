import { defineResource, handler, sequencer } from "@millrace/core";
import { memoryStore } from "@millrace/server";
import { expect, test } from "vitest";
import { serve } from "../support/harness.ts";
import { answer, intercept, type Untyped } from "./support/helpers.ts";

/**
 * A step whose first call of this store method is answered only after a sibling's failure has aborted the step, and the
 * sequencer's retry has entered it again.
 */
function abortedDuring(method: string, act: (ctx: Untyped) => Promise<unknown>) {
  const [called, enteredAgain] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
  let [entries, stalled] = [0, false];
  const store = intercept(memoryStore(), async (name, call) => {
    const result = await call();
    if (name !== method || entries !== 1 || stalled) return result;
    stalled = true;
    called.resolve();
    return enteredAgain.promise.then(() => result);
  });
  const steady = handler({
    name: "steady",
    sessionResources: { notes: defineResource({ writable: true }) },
    execute: (_, ctx) => {
      if (++entries === 2) setImmediate(enteredAgain.resolve);
      return act(ctx);
    },
  });
  const flaky = handler({
    name: "flaky",
    execute: (_, { attempt }) => attempt > 1 || called.promise.then(() => Promise.reject(new Error("Once."))),
  });
  return serve(sequencer({ name: "main", retry: { baseDelayMs: 0 } }).parallel({ steady, flaky }), { store });
}

test("a write that an abort cut off while it was reading is made by the next entry, once", async () => {
  const { run, runtime } = abortedDuring("readDocuments", (ctx) =>
    ctx.session.resources.notes.updateFile("a.txt", (text = "") => `${text}x`),
  );
  expect((await run()).status).toBe("completed");
  expect(await runtime.session("s1").resource("notes").readFile("a.txt")).toBe("x");
});

test("a question that an abort cut off while it was being committed is taken over by the next entry", async () => {
  const request = await abortedDuring("change", (ctx) => ctx.suspend({ prompt: "Well?" })).start();
  expect((await answer(request, "yes")).output).toEqual({ steady: "yes", flaky: true });
});
