import { input, multiOutput, output, PassThrough, WeakRefGenerator, watch } from "@millrace/connectors";
import { expect, test } from "vitest";
import { drained, Fields, List, Node, Recorder } from "./fixtures/nodes.ts";

/** A WeakRef keeps its target to the end of the task, and finalizers run in later ones. */
async function collect() {
  for (let round = 0; round < 4; round++) {
    await drained();
    gc();
  }
}

async function survivors(build) {
  const references = await (async () => (await build()).map((object) => new WeakRef(object)))();
  await collect();
  return references.filter((reference) => reference.deref() !== undefined).length;
}

test("a connector keeps its temporary owner alive", async () => {
  const read = new Node().a.connect(new Node().a(2).out).b(3).out;
  await collect();
  expect(read()).toBe(5);
});

test("connectors can be configured and connected inside a constructor", () => {
  class Configured extends Node {
    constructor(source) {
      super();
      this.out.setCaching(false);
      this.a.setLaziness("on-connect").a.connect(source.out);
    }
  }
  const source = new Node().a(2);
  const node = new Configured(source);
  expect([source.calls, node.out(), node.out(), node.calls]).toEqual([1, 2, 2, 2]);
});

test.each(["on-request", "on-notify", "on-announce", "on-connect"])(
  "an unreachable network with an %s input is collected",
  async (laziness) => {
    const build = async () => {
      const fields = new Fields();
      const list = new List().add.connect(fields.field);
      const sink = new Recorder(laziness).take.connect(list.out);
      fields.set({ x: 1 });
      await list.out.get();
      return [fields, list, sink];
    };
    expect(await survivors(build)).toBe(0);
  },
);

test("a long-lived source does not keep dropped lazy consumers alive", async () => {
  const source = new Fields().set({ x: 1 });
  const kept = new Node().a.connect(source.field.at("x"));
  const build = async () => {
    const middle = new Node().a.connect(source.field.at("x"));
    const [read, unread] = [new Node().a.connect(middle.out), new Node().a.connect(middle.out)];
    const whole = new List().add.connect(source.field);
    const onceEager = new Recorder("on-connect").take.connect(middle.out).take.setLaziness("on-request");
    watch(read.out).subscribe(() => {})();
    source.set({ x: 2 });
    read.out();
    await whole.out.get();
    return [middle, read, unread, whole, onceEager];
  };
  expect(await survivors(build)).toBe(0);
  source.set({ x: 3 });
  expect(kept.out()).toBe(3);
});

test("an eager input lives as long as its source, with everything between them", async () => {
  const source = new Node();
  const values = [];
  input({}, (value) => values.push(value), { laziness: "on-announce" }).connect(new Node().a.connect(source.out).out);
  await collect();
  source.a(4);
  expect(values).toEqual([4]);
});

test("dropped consumers and old keys leave nothing on objects that live on", async () => {
  const [source, fields, list] = [new Node(), new Fields(), new List()];
  const churn = async (round) => {
    for (let index = 0; index < 10_000; index++) {
      const key = `${round}-${index}`;
      new Node().a.connect(source.out).out();
      fields.field(key);
      list.add.at(key)(1).add.remove(key);
    }
    fields.set({ x: round }).field("x");
    fields.computed.length = 0;
    await collect();
    await collect();
    return process.memoryUsage().heapUsed;
  };
  await churn(0);
  const before = await churn(1);
  await churn(2);
  // The smallest thing that could stay behind is a map entry and its key: over 60 bytes, 20,000 times.
  expect((await churn(3)) - before).toBeLessThan(600_000);
  expect([source.out(), list.out(), fields.field.keys().length]).toEqual([0, [], 1]);
});

test("a cached key survives a collection", async () => {
  const fields = new Fields().set({ x: 1 });
  fields.field("x");
  await collect();
  expect([fields.field("x"), fields.computed]).toEqual([1, ["x"]]);
});

test("an uncached value is not kept", async () => {
  const single = output({}, () => ({}), { caching: false });
  const many = multiOutput({}, () => ({}), { caching: false });
  expect(await survivors(async () => [single(), await single.get(), many(1)])).toBe(0);
  expect([single(), many(1)]).toEqual([{}, {}]);
});

test("a WeakRefGenerator holds a value until its consumer has run, and no longer", async () => {
  const size = new PassThrough(3);
  const large = new Node((a) => new Float64Array(a)).a.connect(size.output).out.setCaching(false);
  const weak = new WeakRefGenerator().input.connect(large.out);
  const length = new Node((reference) => reference.deref().length).a.connect(weak.output);
  length.out.connect(weak.deleteReference);
  const reference = weak.output();
  await collect();
  expect(length.out()).toBe(3);
  await collect();
  expect(reference.deref()).toBeUndefined();
  size.input(5);
  expect(length.out()).toBe(5);
});
