import { type AnyBlock, defineFlow, type Flow, handler, router, sequencer } from "@millrace/core";
import { sqliteStore } from "@millrace/server";
import { expect, test } from "vitest";
import { z } from "zod";
import { flowOf, serve, tempDatabase } from "../support/harness.ts";
import { answer, openId, type Untyped } from "./support/helpers.ts";

let calls: string[] = [];

/** Adds its name to the text. */
const step = (name: string, options: object = {}) =>
  handler({
    name,
    ...options,
    execute: (text: Untyped) => {
      calls.push(name);
      return `${text} ${name}`;
    },
  });
const gate = (options: object = {}) => step("gate", { needsApproval: true, ...options });
const chain = (...blocks: AnyBlock[]) =>
  blocks.reduce((all: Untyped, block) => all.then(block), sequencer({ name: "main" }));
const original = chain(step("a"), step("b"), gate(), step("z"));

async function paused(block: AnyBlock = original) {
  const path = tempDatabase();
  const first = serve(block, { store: sqliteStore({ path }) });
  const { requestId } = await first.run("in");
  await first.runtime.close();
  calls = [];
  const deploy = (next: AnyBlock | Flow) => {
    const { runtime } = serve(next, { store: sqliteStore({ path }) });
    return { runtime, request: runtime.request(requestId) };
  };
  return deploy;
}

test.each([
  [
    "an unrelated edit",
    chain(step("a", { timeoutMs: 9000 }), step("b"), gate({ description: "New." }), step("z")),
    "gate z",
  ],
  ["a step added after the pause", chain(step("a"), step("b"), gate(), step("new"), step("z")), "gate new z"],
  ["a step added before it", chain(step("new"), step("a"), step("b"), step("newer"), gate(), step("z")), "gate z"],
  ["a second step of a recorded name", chain(step("a"), step("b"), gate(), step("a")), "gate a"],
  ["a later step renamed", chain(step("a"), step("b"), gate(), step("y")), "gate y"],
  [
    "a map and a tap added before it",
    chain(step("a"))
      .map(String)
      .tap(() => {})
      .then(step("b"))
      .then(gate()),
    "gate",
  ],
  [
    "a schema that the record fits",
    chain(step("a", { outputSchema: z.string() }), step("b"), gate({ inputSchema: z.string() })),
    "gate",
  ],
])("a paused request goes on after %s", async (_, next, rest) => {
  const { runtime, request } = (await paused())(next);
  expect(await runtime.check()).toEqual([]);
  expect((await answer(request, { approved: true })).output).toBe(`in a b ${rest}`);
  expect(calls.join(" ")).toBe(rest);
});

const throwing = z.any().refine((value) => value.lines.length > 0);

test.each([
  ["a renamed step", chain(step("a"), step("beta"), gate(), step("z")), 'Step "b" (main/b)'],
  ["a removed step", chain(step("b"), gate(), step("z")), 'Step "a" (main/a)'],
  ["two swapped steps", chain(step("b"), step("a"), gate(), step("z")), 'Step "b" (main/b)'],
  ["a renamed paused step", chain(step("a"), step("b"), step("door", { needsApproval: true })), 'Step "gate"'],
  ["a step moved into a sequencer", chain(step("a"), sequencer({ name: "inner" }).then(step("b")), gate()), 'Step "b"'],
  [
    "a step moved into a loop",
    chain(step("a"))
      .forEach(() => [1], step("b"))
      .then(gate()),
    'Step "b"',
  ],
  ["a renamed root", original.with({ name: "other" }), 'Step "main"'],
  [
    "another kind of block",
    chain(step("a"), step("b"), sequencer({ name: "gate" }).then(step("z"))),
    "began as a handler",
  ],
  [
    "a tighter output schema",
    chain(step("a", { outputSchema: z.string().max(2) }), step("b"), gate()),
    'output of step "a"',
  ],
  ["a tighter input schema", chain(step("a"), step("b"), gate({ inputSchema: z.number() })), 'input of step "gate"'],
  [
    "a schema that throws on the old value",
    chain(step("a", { outputSchema: throwing }), step("b"), gate()),
    'output of step "a"',
  ],
  ["a renamed action", defineFlow({ kind: "test", actions: { run: { block: original } } }), 'Action "go"'],
])("%s blocks it by name, as check foretells, and the old code unblocks it", async (_, next, named) => {
  const deploy = await paused();
  const { runtime, request } = deploy(next);
  const reason = expect.stringContaining(named);
  expect(await runtime.check()).toMatchObject([{ requestId: request.requestId, status: "suspended", reason }]);
  expect(await runtime.check([flowOf(original)])).toEqual([]);
  expect(await answer(request, { approved: true })).toMatchObject({
    status: "blocked",
    error: { code: "code_changed" },
  });
  expect((await request.result()).error?.message).toEqual(reason);
  expect(calls).toEqual([]);
  await runtime.close();
  expect((await deploy(original).request.result()).output).toBe("in a b gate z");
  expect(calls).toEqual(["gate", "z"]);
});

test("a router keeps the route that it chose, and is blocked without it", async () => {
  const routed = (routes: Record<string, Untyped>, key: string) => router({ name: "main", routes, select: () => key });
  const deploy = await paused(routed({ old: gate() }, "old"));
  const { runtime, request } = deploy(routed({ old: gate(), fresh: step("fresh") }, "fresh"));
  expect(await runtime.check([flowOf(routed({ fresh: gate() }, "fresh"))])).toMatchObject([
    { reason: expect.stringContaining('Route "old"') },
  ]);
  expect((await answer(request, { approved: true })).output).toBe("in gate");
});

test("a parallel gains a branch, and is blocked by the loss of one", async () => {
  const both = (branches: Record<string, Untyped>) => sequencer({ name: "main" }).parallel(branches);
  const { runtime, request } = (await paused(both({ x: step("a"), y: gate() })))(
    both({ w: step("new"), x: step("a"), y: gate() }),
  );
  expect(await runtime.check([flowOf(both({ y: gate() }))])).toMatchObject([
    { reason: expect.stringContaining('Step "a"') },
  ]);
  expect((await answer(request, { approved: true })).output).toEqual({ w: "in new", x: "in a", y: "in gate" });
});

test("a handler's child is checked when the handler reaches it", async () => {
  const main = (child: Untyped) =>
    handler({ name: "main", execute: async (text, ctx) => ctx.run(gate(), await ctx.run(child, text)) });
  const { request } = (await paused(main(step("a"))))(main(step("a", { outputSchema: z.number() })));
  expect((await answer(request, { approved: true })).error?.message).toContain('output of step "a" (main/a)');
});

test("a blocked request can be tried again or cancelled, and leaves its session free", async () => {
  const { runtime, request } = (await paused())(chain(step("only")));
  await answer(request, { approved: true });
  await request.retry();
  expect((await request.result()).status).toBe("blocked");
  const next = await runtime.start({ flowKind: "test", action: "go", userId: "ann", sessionId: "s1", input: "in" });
  expect((await next.result()).output).toBe("in only");
  await request.cancel();
  expect([(await request.result()).status, await runtime.check()]).toEqual(["cancelled", []]);
});

test("a runtime without the flow leaves its requests to those that have it", async () => {
  const deploy = await paused();
  const { runtime, request } = deploy(defineFlow({ kind: "other", actions: { go: { block: original } } }));
  await request.resume(await openId(request), { approved: true });
  expect(await runtime.check()).toMatchObject([{ status: "queued", reason: 'Flow "test" is not registered.' }]);
  expect((await deploy(original).request.result()).status).toBe("completed");
});

test('a block that is called "tap" keeps its output over a pause', async () => {
  const block = chain(step("tap"))
    .tap(() => {})
    .tap(gate());
  expect((await answer((await paused(block))(block).request, { approved: true })).output).toBe("in tap");
});

test("stored state that no longer fits blocks it, unless the flow migrates it", async () => {
  const sessionStateSchema = z.object({ plan: z.string().default("") });
  const write = handler({
    name: "write",
    sessionStateSchema,
    execute: (_, ctx) => ctx.session.patchState({ plan: "1" }),
  });
  const numeric = (migrate?: () => object) =>
    flowOf(chain(step("write"), gate()), {
      session: { stateSchema: z.object({ plan: z.number().default(0) }), migrate },
    });
  const deploy = await paused(chain(write, gate()));
  const { runtime, request } = deploy(numeric());
  expect(await runtime.check()).toMatchObject([{ reason: expect.stringContaining("plan") }]);
  expect((await answer(request, { approved: true })).status).toBe("blocked");
  await runtime.close();
  expect((await deploy(numeric(() => ({ plan: 1 }))).request.result()).status).toBe("completed");
});
