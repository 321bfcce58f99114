import { input, MultiInputData, Multiplexer, multiInput, multiOutput, output } from "@millrace/connectors";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { drained, Recorder } from "./fixtures/nodes.ts";

const SIZE = 6;
const mix = (k, a, b, rest) => (3 * a + 5 * b + 7 * rest.reduce((sum, value) => sum + value, 0) + k) % 1009;
const keysOf = (a) => [0, 1, 2].filter((key) => (a >> key) & 1);

/** Every kind of connector in one object. `b` goes through a multiplexer, and `parts` depends on `a` alone. */
class Part {
  calls = 0;
  values = { a: 0, b: 0 };
  data = new MultiInputData();
  a = input(this, (value) => (this.values.a = value), { observers: ["out", "parts"] });
  chosen = input(this, (value) => (this.values.b = value), { observers: ["out"] });
  rest = multiInput(this, this.data, { observers: ["out"] });
  mux = new Multiplexer("b0", 0).input.at("b0")(0).input.at("b1")(0);
  b0 = this.mux.input.at("b0");
  b1 = this.mux.input.at("b1");
  parts = multiOutput(this, (key) => this.values.a + key, { keys: () => keysOf(this.values.a) });

  constructor(k, finish) {
    this.out = output(this, () => {
      this.calls++;
      return finish(mix(k, this.values.a, this.values.b, [...this.data.values()]));
    });
    this.chosen.connect(this.mux.output);
  }
}

/** The same network as plain data, recomputed from scratch for every answer. */
class Model {
  nodes = Array.from({ length: SIZE }, () => ({ a: 0, b0: 0, b1: 0, selected: "b0", rest: new Map() }));
  resolve = (feed) => (typeof feed === "number" ? feed : this.out(feed.source));
  out(k) {
    const node = this.nodes[k];
    const rest = [...node.rest.values()].flatMap(({ source, whole }) => {
      if (!whole) return this.out(source);
      const a = this.resolve(this.nodes[source].a);
      return keysOf(a).map((key) => a + key);
    });
    return mix(k, this.resolve(node.a), this.resolve(node[node.selected]), rest);
  }
  /** Whether an output of node `k` depends on `port` of node `target`. */
  depends(k, whole, target, port) {
    if (k === target && (!whole || port === "a")) return true;
    const { a, b0, b1, rest } = this.nodes[k];
    const feeds = whole ? [a] : [a, b0, b1, ...rest.values()];
    return feeds.some((feed) => typeof feed === "object" && this.depends(feed.source, feed.whole, target, port));
  }
}

const index = fc.nat(SIZE - 1);
const operation = fc.record({
  kind: fc.constantFrom("set", "set", "connect", "connect", "toggle", "select", "read", "read", "caching", "settle"),
  k: index,
  source: index,
  port: fc.constantFrom("a", "b0", "b1"),
  value: fc.nat(1000),
  flag: fc.boolean(),
});
const operations = fc.array(operation, { minLength: 20, maxLength: 80, size: "max" });

function change(parts, model, { kind, k, source, port, value, flag }) {
  const [part, node] = [parts[k], model.nodes[k]];
  if (kind === "set") {
    if (typeof node[port] === "object") part[port].disconnect(parts[node[port].source].out);
    part[port](value);
    node[port] = value;
  } else if (kind === "connect") {
    const connect = () => part[port].connect(parts[source].out);
    if (model.depends(source, false, k, port)) return expect(connect).toThrow("cycle");
    connect();
    node[port] = { source };
  } else if (kind === "toggle") {
    const from = flag ? parts[source].parts : parts[source].out;
    if (node.rest.delete(from)) return part.rest.disconnect(from);
    if (model.depends(source, flag, k, "rest")) return expect(() => part.rest.connect(from)).toThrow("cycle");
    part.rest.connect(from);
    node.rest.set(from, { source, whole: flag });
  } else if (kind === "select") {
    node.selected = flag ? "b0" : "b1";
    part.mux.select(node.selected);
  } else if (kind === "caching") part.out.setCaching(flag);
}

const settings = { seed: 2026, numRuns: 400 };

test("random networks agree with recomputing everything, and no read runs a getter twice", () => {
  const property = fc.property(operations, fc.array(index, { maxLength: 2 }), (ops, watched) => {
    const model = new Model();
    const parts = model.nodes.map((_, k) => new Part(k, (value) => value));
    const sinks = watched.map((k) => new Recorder("on-connect").take.connect(parts[k].out));
    for (const op of ops) {
      change(parts, model, op);
      expect(sinks.map((sink) => sink.values.at(-1))).toEqual(watched.map((k) => model.out(k)));
      if (op.kind !== "read") continue;
      const before = parts.map((part) => part.calls);
      expect(parts[op.k].out()).toBe(model.out(op.k));
      expect(parts.filter((part, k) => part.calls > before[k] + 1)).toEqual([]);
    }
  });
  fc.assert(property, settings);
});

test("with async getters that end in any order, every read gives a value that was current while it waited", async () => {
  const slowness = fc.array(fc.boolean(), { minLength: SIZE, maxLength: SIZE });
  const property = fc.asyncProperty(operations, slowness, index, async (ops, slow, watched) => {
    const model = new Model();
    const running = [];
    const later = (value) => new Promise((resolve) => running.push(() => resolve(value)));
    const parts = model.nodes.map((_, k) => new Part(k, slow[k] ? later : (value) => value));
    const sink = new Recorder("on-connect").take.connect(parts[watched].out);
    const reads = [];
    for (const op of ops) {
      change(parts, model, op);
      if (op.kind === "read") {
        const read = { k: op.k, current: [], value: undefined };
        reads.push(read);
        parts[op.k].out.get().then((value) => (read.value = value));
      }
      for (const read of reads) if (read.value === undefined) read.current.push(model.out(read.k));
      if (op.kind === "settle") running.splice(op.value % running.length, 1)[0]?.();
      if (op.flag) await drained();
    }
    for (await drained(); running.length > 0; await drained()) running.pop()();
    for (const read of reads) expect(read.current).toContain(read.value);
    expect(sink.values.at(-1)).toBe(model.out(watched));
  });
  await fc.assert(property, settings);
});
