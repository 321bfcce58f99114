import { input, Multiplexer, output } from "@millrace/connectors";
import { expect, test } from "vitest";
import { drained, List, Node, Recorder, Slow } from "./fixtures/nodes.ts";

test("a call that would have to wait points to get(), and works once the value is cached", async () => {
  let calls = 0;
  const owner = {};
  owner.slow = output(owner, async () => ++calls);
  const sink = new Node().a.connect(owner.slow);
  expect(() => sink.out()).toThrow(
    "Node.out needs Object.slow, which is asynchronous. Read it with `await output.get()`",
  );
  expect([calls, await sink.out.get(), sink.b(1).out()]).toEqual([0, 1, 2]);
});

test("a promise that a failed call started is used by get()", async () => {
  const slow = new Slow();
  expect(() => slow.out()).toThrow(expect.objectContaining({ code: "connector_async" }));
  slow.runs[0].resolve(4);
  expect([await slow.out.get(), slow.calls]).toEqual([4, 1]);
});

test("independent branches run at once, and a multi-input keeps the order of connection", async () => {
  const [left, right] = [new Slow(), new Slow()];
  const result = new List().add.connect(left.out).add.connect(right.out).out.get();
  right.runs[0].resolve(2);
  await drained();
  left.runs[0].resolve(1);
  expect(await result).toEqual([1, 2]);
});

test.each([true, false])("concurrent readers share one computation, with caching %s", async (caching) => {
  const slow = new Slow().out.setCaching(caching);
  const reads = [slow.out.get(), new Node().a.connect(slow.out).out.get(), slow.out.get()];
  slow.runs[0].resolve(7);
  expect([await Promise.all(reads), slow.calls]).toEqual([[7, 7, 7], 1]);
  void slow.out.get();
  expect(slow.calls).toBe(caching ? 1 : 2);
});

test.each(["resolve", "reject"])("a run that was outdated is dropped, if it should %s", async (ending) => {
  const source = new Node().a(1);
  const slow = new Slow().a.connect(source.out);
  const read = slow.out.get();
  source.a(2);
  slow.runs[0][ending](10);
  await drained();
  expect(slow.runs.map((run) => run.a)).toEqual([1, 2]);
  slow.runs[1].resolve(20);
  expect([await read, slow.out()]).toEqual([20, 20]);
});

test("nobody waits for an outdated run once a newer one has started, and its late result changes nothing", async () => {
  const slow = new Slow();
  const reads = [slow.a(1).out.get(), slow.a(2).out.get()];
  slow.runs[1].resolve(20);
  expect(await Promise.all(reads)).toEqual([20, 20]);
  slow.runs[0].resolve(10);
  await drained();
  expect(slow.out()).toBe(20);
});

test("a join does not mix a branch from before a change with one from after it", async () => {
  const top = new Node().a(1);
  const [fast, slow] = [new Node(async (a) => a).a.connect(top.out), new Slow().a.connect(top.out)];
  const seen = [];
  const read = new Node((a, b) => seen.push([a, b])).a.connect(fast.out).b.connect(slow.out).out.get();
  await drained();
  top.a(2);
  slow.runs[0].resolve(1);
  await drained();
  slow.runs[1].resolve(2);
  await read;
  expect(seen).toEqual([[2, 2]]);
});

test("a change that a condition holds back does not waste the running getter", async () => {
  const unused = new Node();
  const mux = new Multiplexer("used").input.at("used")(1).input.at("unused").connect(unused.out);
  const slow = new Slow().a.connect(mux.output);
  const read = slow.out.get();
  unused.a(5);
  slow.runs[0].resolve(9);
  expect([await read, slow.calls, unused.calls]).toEqual([9, 1, 0]);
});

test.each([
  ["disconnected", (mux, slow) => mux.input.at("slow").disconnect(slow.out), 0],
  ["no longer selected", (mux) => mux.select("fast"), 1],
])("a read stops waiting for a branch that is %s", async (_, change, expected) => {
  const slow = new Slow();
  const mux = new Multiplexer("slow", 0).input.at("fast")(1).input.at("slow").connect(slow.out);
  const read = new Node().a.connect(mux.output).out.get();
  change(mux, slow);
  expect(await read).toBe(expected);
});

test("a connection that is turned round during a read does not make it wait for itself", async () => {
  const slow = new Slow();
  const node = new Node().a.connect(slow.out);
  const read = node.out.get();
  slow.a.connect(node.a.disconnect(slow.out).b(2).out);
  slow.runs[0].resolve(9);
  expect(await read).toBe(2);
});

test("a failure reaches every reader once, and is not cached", async () => {
  const slow = new Slow();
  const join = new Node().a.connect(new Node().a.connect(slow.out).out).b.connect(slow.out);
  const reads = Promise.allSettled([join.out.get(), slow.out.get()]);
  slow.runs[0].reject("down");
  expect((await reads).map((read) => read.reason)).toEqual(["down", "down"]);
  const retry = join.out.get();
  slow.runs[1].resolve(2);
  expect([await retry, slow.calls]).toEqual([4, 2]);
});

test("an eager input gets only the newest async value, and recovers from a failure", async () => {
  const errors = [];
  const slow = new Slow();
  const sink = new Recorder("on-announce", { onError: (error) => errors.push(error) }).take.connect(slow.out);
  slow.a(1).a(2);
  slow.runs[1].resolve(20);
  slow.runs[0].resolve(10);
  await drained();
  slow.a(3).runs[2].reject("down");
  await drained();
  slow.a(4).runs[3].resolve(40);
  await drained();
  expect([sink.values, errors]).toEqual([[20, 40], ["down"]]);
});

test("disconnecting does not wait for an async value, or start its getter", () => {
  let calls = 0;
  const slow = output({}, async () => ++calls);
  expect([new Node().a(3).a.connect(slow).a.disconnect(slow).out(), calls]).toEqual([3, 0]);
});

test("async setters run in order, and readers wait for them", async () => {
  const gate = Promise.withResolvers();
  const owner = { log: [] };
  owner.out = output(owner, () => owner.log.join());
  const append = async (value) => {
    if (value === "bad") throw new Error("refused");
    owner.log.push(await (value === "first" ? gate.promise : value));
  };
  const set = input(owner, append, { observers: ["out"] });
  set("first");
  set("second");
  expect(() => owner.out()).toThrow("asynchronous");
  gate.resolve("first");
  expect(await owner.out.get()).toBe("first,second");
  await expect(set("bad").out.get()).rejects.toThrow("refused");
  expect(await set.connect(output({}, () => "third")).out.get()).toBe("first,second,third");
});

test("a getter that always outdates itself is an error, not a hang", async () => {
  const node = new Node(async (a) => node.a((await a) + 1).calls);
  await expect(node.out.get()).rejects.toMatchObject({ code: "connector_unsettled" });
});

test("a long chain of async getters runs each once", async () => {
  const nodes = [new Node()];
  while (nodes.length <= 20_000) nodes.push(new Node(async (a) => a + 1).a.connect(nodes.at(-1).out));
  expect(await nodes.at(-1).out.get()).toBe(20_000);
  expect(nodes.every((node) => node.calls === 1)).toBe(true);
});
