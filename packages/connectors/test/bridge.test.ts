import { BlockNode, input, networkBlock, output, PassThrough } from "@millrace/connectors";
import { defineFlow, generator, handler } from "@millrace/core";
import { createRuntime, memoryStore } from "@millrace/server";
import { scriptedModel } from "@millrace/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { List, Node, Slow } from "./fixtures/nodes.ts";

function serve(block?, options = {}) {
  const flows = block ? [defineFlow({ kind: "test", actions: { go: { block } } })] : [];
  const runtime = createRuntime({ flows, store: memoryStore(), logger: false, ...options });
  onTestFinished(() => runtime.close());
  const start = (input, userId = "user") => runtime.start({ flowKind: "test", action: "go", userId, input });
  return { runtime, start, run: async (input) => (await start(input)).result() };
}

const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 5 });

describe("a block as a node", () => {
  test("a generator runs when it is read, and again only after a change", async () => {
    const model = scriptedModel([{ text: "first" }, { text: "second" }]);
    const { runtime } = serve(undefined, { defaultModel: model });
    const text = new PassThrough("a long text");
    const summary = new BlockNode(generator({ name: "summarize", prompt: "Summarize." }), runtime);
    const loud = new Node((a) => a.toUpperCase()).a.connect(summary.input.connect(text.output).output);
    expect(() => loud.out()).toThrow("BlockNode.output, which is asynchronous");
    expect(await Promise.all([loud.out.get(), summary.output.get()])).toEqual(["FIRST", "first"]);
    expect(await loud.out.get()).toBe("FIRST");
    text.input("another text");
    expect(await loud.out.get()).toBe("SECOND");
    const asked = model.calls.map((call) => call.prompt.at(-1).content[0].text);
    expect(asked).toEqual(["a long text", "another text"]);
  });

  test("a new input aborts the run that it outdates", async () => {
    const signals = [];
    const block = handler({
      name: "slow",
      execute: (value, ctx) => (signals.push(ctx.signal) === 1 ? new Promise(() => {}) : value),
    });
    const source = new PassThrough("old");
    const read = new BlockNode(block, serve().runtime).input.connect(source.output).output.get();
    await until(() => expect(signals).toHaveLength(1));
    source.input("new");
    expect([await read, signals[0].aborted]).toEqual(["new", true]);
  });

  test("its errors reach the reader, and are not cached", async () => {
    const double = handler({ name: "double", inputSchema: z.number(), execute: (value) => 2 * value });
    const node = new BlockNode(double, serve().runtime);
    await expect(node.output.get()).rejects.toThrow('The node of block "double" has no input yet');
    await expect(node.input("2").output.get()).rejects.toMatchObject({ code: "invalid_input" });
    expect(await node.input(2).output.get()).toBe(4);
    expect(() => new BlockNode(double)).toThrow("`new BlockNode(block, runtime)`");
  });

  test("in a flow, each node gets its own recorded result back after a pause, in whatever order they ran", async () => {
    const calls = [];
    const rightDone = Promise.withResolvers();
    const label = handler({
      name: "label",
      execute: (side) => {
        calls.push(side);
        rightDone.resolve();
        return `${side}!`;
      },
    });
    const publish = handler({ name: "publish", needsApproval: true, execute: (labels) => labels });
    const block = networkBlock({
      name: "both",
      network: (ctx) => {
        const left =
          calls.length > 0 ? output({}, () => "left") : output({}, () => rightDone.promise.then(() => "left"));
        const list = new List().add
          .connect(new BlockNode(label, ctx).input.connect(left).output)
          .add.connect(new BlockNode(label, ctx).input("right").output);
        const published = new BlockNode(publish, ctx).input.connect(list.out);
        return new Node((labels) => labels).a.connect(list.out).b.connect(published.output);
      },
      feed: (node) => node.out,
    });
    const request = await serve(block).start();
    const { status, suspensions } = await request.result();
    expect(status).toBe("suspended");
    await request.resume(suspensions[0].id, { approved: true });
    expect([(await request.result()).output, calls]).toEqual([
      ["left!", "right!"],
      ["right", "left"],
    ]);
  });

  test("a retry of the network does not run a finished node again", async () => {
    let calls = 0;
    const count = handler({ name: "count", execute: () => ++calls });
    const block = networkBlock({
      name: "flaky",
      retry: { baseDelayMs: 0 },
      network: (ctx) => {
        const last = new Node((a) => (ctx.attempt === 1 ? Promise.reject(new Error("down")) : [a, ctx.attempt]));
        return last.a.connect(new BlockNode(count, ctx).input(0).output);
      },
      feed: (node) => node.out,
    });
    expect((await serve(block).run()).output).toEqual([1, 2]);
  });
});

describe("a network as a block", () => {
  const feed = (node, value) => node.a(value).out;

  test("each run gets a network of its own, behind the block's schemas", async () => {
    const inputSchema = z.string().transform(Number);
    const outputSchema = z.number().max(100);
    const network = () => new Node((a) => a * a);
    const { run } = serve(networkBlock({ name: "square", inputSchema, outputSchema, network, feed }));
    expect((await Promise.all([run("3"), run("4")])).map((result) => result.output)).toEqual([9, 16]);
    expect((await run("11")).error.code).toBe("invalid_output");
  });

  test("a shared network keeps what a run does not change, and outlives a failure", async () => {
    const table = new Node().a(100);
    const network = new Node((a, b) => BigInt(a + b)).b.connect(table.out);
    const { run } = serve(networkBlock({ name: "offset", network, feed }));
    expect((await run(1)).output).toBe(101n);
    expect((await run(0.5)).status).toBe("failed");
    expect([(await run(2)).output, table.calls]).toEqual([102n, 1]);
  });

  test("runs of a shared network take turns, so each gets the answer to its own input", async () => {
    const network = new Slow();
    let entered = 0;
    const block = networkBlock({ name: "slow", network, feed }).connectInput((value) => ++entered && value);
    const { start } = serve(block);
    const requests = [await start(1, "one"), await start(2, "two")];
    await until(() => expect(entered).toBe(2));
    for (const index of [0, 1]) {
      await until(() => expect(network.runs).toHaveLength(index + 1));
      network.runs[index].resolve(10 * network.runs[index].a);
    }
    const results = await Promise.all(requests.map((request) => request.result()));
    expect(results.map((result) => result.output)).toEqual([10, 20]);
  });

  test("a value that the next run changes in place is not mixed up", async () => {
    const network = { box: {} };
    network.out = output(network, () => network.box);
    network.a = input(network, (value) => (network.box.value = value), { observers: ["out"] });
    const outputSchema = z.any().refine(() => new Promise((resolve) => setImmediate(resolve, true)));
    const block = networkBlock({ name: "box", network, feed, outputSchema });
    const { runtime } = serve();
    expect(await Promise.all([runtime.run(block, 1), runtime.run(block, 2)])).toEqual([{ value: 1 }, { value: 2 }]);
  });

  test("a cancelled run gives up its turn, though its getter never ends", async () => {
    const network = new Slow();
    const { start } = serve(networkBlock({ name: "slow", network, feed }));
    const stuck = await start(1);
    await until(() => expect(network.runs).toHaveLength(1));
    const next = await start(2);
    await stuck.cancel();
    await until(() => expect(network.runs).toHaveLength(2));
    network.runs[1].resolve(20);
    expect((await next.result()).output).toBe(20);
  });

  test("a model can call it as a tool", async () => {
    const square = networkBlock({
      name: "square",
      inputSchema: z.object({ x: z.number() }),
      network: () => new Node((a) => a * a),
      feed: (node, { x }) => node.a(x).out,
    });
    const model = scriptedModel([{ toolCalls: [{ name: "square", input: { x: 7 } }] }, { text: "done" }]);
    const request = await serve(generator({ name: "agent", model, tools: [square] })).start("Square 7.");
    const items = await Array.fromAsync(request.items());
    expect(items.find((item) => item.type === "tool-result").output).toBe(49);
  });

  test("misuse is explained", async () => {
    expect(() => networkBlock({ name: "empty", feed })).toThrow('Block "empty" needs `network`');
    const called = networkBlock({ name: "called", network: new Node(), feed: (node) => node.out() });
    await expect(serve().runtime.run(called, 1)).rejects.toThrow("must return a single output without calling it");
  });
});
