import {
  MultiInputData,
  Multiplexer,
  macroInput,
  macroOutput,
  multiInput,
  multiOutput,
  output,
  PassThrough,
} from "@millrace/connectors";
import { describe, expect, test } from "vitest";
import { Fields, List, Node, Recorder } from "./fixtures/nodes.ts";

class WithoutReplace {
  data = new MultiInputData();
  add = multiInput(
    this,
    { add: (value) => this.data.add(value), remove: (id) => this.data.remove(id) },
    { observers: ["out"] },
  );
  out = output(this, () => [...this.data.values()]);
}

describe("a multi-input", () => {
  test.each([
    [List, [9, 2]],
    [WithoutReplace, [2, 9]],
  ])("adds, changes and removes one value for each connection: %o", (Kind, changed) => {
    const [first, second] = [new Node().a(1), new Node().a(2)];
    const list = new Kind().add.connect(first.out).add.connect(second.out).add.connect(first.out);
    expect(list.out()).toEqual([1, 2]);
    first.a(9);
    expect(list.out()).toEqual(changed);
    first.a(10).out.disconnect(list.add);
    expect([list.out(), first.calls]).toEqual([[2], 2]);
  });

  test("values that were added directly are removed by their id", () => {
    const list = new List().add(1);
    const id = list.add.add(2);
    expect(list.out()).toEqual([1, 2]);
    expect(list.add.remove(id).out()).toEqual([1]);
  });

  test.each([List, WithoutReplace])("each key is a single input: %o", (Kind) => {
    const source = new Node().a(5);
    const list = new Kind().add.at("x")(1).add.at("x")(2).add.at("y").connect(source.out);
    expect(list.out()).toEqual([2, 5]);
    expect(list.add.at("y").disconnect(source.out).out()).toEqual([2]);
    expect(list.add.remove("x").out()).toEqual([]);
  });

  test("the key is the id that the owner sees", () => {
    expect([...new List().add.at("x")(1).data]).toEqual([["x", 1]]);
  });
});

describe("a multi-output", () => {
  test("computes and caches each key by itself", async () => {
    const fields = new Fields().set({ x: 1, y: 2 });
    const sink = new Node().a.connect(fields.field.at("y"));
    expect([sink.out(), fields.field("y"), await fields.field.get("y")]).toEqual([2, 2, 2]);
    expect([fields.computed, fields.field.keys()]).toEqual([["y"], ["x", "y"]]);
    fields.set({ y: 3 });
    expect(sink.out()).toBe(3);
    fields.field.setCaching(false).field("y");
    fields.field("y");
    expect(fields.computed).toHaveLength(4);
  });

  test.each(["call", "get", "on-announce"])("feeds a multi-input as keys come and go, read by %s", async (how) => {
    const source = new PassThrough();
    const fields = new Fields().set.connect(source.output);
    const list = new List().add(0).add.connect(fields.field);
    if (how === "on-announce") list.add.setLaziness(how);
    const read = { call: list.out, get: list.out.get, "on-announce": () => [...list.data.values()] }[how];
    source.input({ x: 1, y: 2 });
    expect(await read()).toEqual([0, 1, 2]);
    source.input({ y: 3, z: 4 });
    expect(await read()).toEqual([0, 3, 4]);
    source.input({ z: 4 });
    expect(await read()).toEqual([0, 4]);
    expect(fields.computed).toEqual(["x", "y", "y", "z", "z"]);
    fields.field.disconnect(list.add);
    expect(await read()).toEqual([0]);
  });

  test("an on-notify multi-input takes the keys that others compute", () => {
    const fields = new Fields().set({ x: 1, y: 2 });
    const list = new List().add.setLaziness("on-notify").add.connect(fields.field);
    fields.field("y");
    expect([...list.data.values()]).toEqual([2]);
  });

  test("its keys and its getter may be async", async () => {
    const squares = multiOutput({}, async (key) => key * key, { keys: async () => new Set([2, 3]) });
    expect(await new List().add.connect(squares).out.get()).toEqual([4, 9]);
  });

  test("wrong connections are refused", () => {
    const fields = new Fields();
    expect(() => new Node().a.connect(fields.field)).toThrow(/Fields.field is a multi-output.*\.at\(key\)/);
    expect(() => new List().add.connect(multiOutput({}, (key) => key))).toThrow("no `keys` option");
    expect(() => fields.set.connect(fields.field.at("x"))).toThrow('Fields.field.at("x") -> Fields.set');
    const list = new List();
    fields.set.connect(list.out);
    expect(() => list.add.connect(fields.field)).toThrow("would make a cycle");
  });
});

describe("a multiplexer", () => {
  test("computes only the selected branch, and catches up when the selection moves", () => {
    const [left, right, selector] = [new Node().a(1), new Node().a(2), new PassThrough("left")];
    const mux = new Multiplexer().input.at("left").connect(left.out).input.at("right").connect(right.out);
    const sink = new Recorder("on-connect").take.connect(mux.select.connect(selector.output).output);
    right.a(3);
    expect([sink.values, right.calls]).toEqual([[1], 0]);
    selector.input("right");
    left.a(4);
    right.a(5);
    expect([sink.values, left.calls]).toEqual([[1, 3, 5], 1]);
  });

  test("gives its fallback for a key with no value", () => {
    expect([new Multiplexer("x").output(), new Multiplexer("x", 0).output()]).toEqual([undefined, 0]);
  });
});

describe("macros", () => {
  class Product {
    left = new Node((a) => a + 1);
    right = new Node((a) => a - 1);
    product = new Node((a, b) => a * b).a.connect(this.left.out).b.connect(this.right.out);
    x = macroInput(this, () => [this.left.a, this.right.a]);
    y = macroOutput(this, () => this.product.out);
  }

  test("a call reaches every inner input as one change", async () => {
    const macro = new Product();
    const sink = new Recorder("on-announce").take.connect(macro.y);
    expect([macro.x(3).y(), await macro.y.get(), sink.values]).toEqual([8, 8, [8]]);
  });

  test("they nest, and connect and disconnect from either end", () => {
    const inner = new Product();
    const outer = {};
    Object.assign(outer, { x: macroInput(outer, () => inner.x), y: macroOutput(outer, () => inner.y) });
    const source = new Node().a(4).out.connect(outer.x);
    const sink = new Node();
    expect(outer.y.connect(sink.a)).toBe(outer);
    expect(sink.out()).toBe(15);
    expect(outer.x.disconnect(source.out)).toBe(outer);
    source.a(9);
    expect(sink.out()).toBe(15);
    expect(() => outer.x.disconnect(source.out)).toThrow("is not connected");
  });

  test("a cycle through one inner input connects none of them", () => {
    const macro = new Product().x(2);
    expect(() => macro.x.connect(new Node().a.connect(macro.right.out).out)).toThrow("cycle");
    expect(macro.y()).toBe(3);
  });

  test("settings reach the inner connectors", () => {
    const [source, sink] = [new Node(), new Recorder("on-request")];
    macroInput({}, () => sink.take, { laziness: "on-connect" }).connect(source.out);
    const uncached = macroOutput({}, () => source.out, { caching: false });
    expect([sink.values, uncached(), uncached(), source.calls]).toEqual([[0], 0, 0, 3]);
  });
});
