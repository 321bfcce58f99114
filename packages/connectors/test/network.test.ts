import { batch, input, output, PassThrough } from "@millrace/connectors";
import { describe, expect, test } from "vitest";
import { Node, Recorder } from "./fixtures/nodes.ts";

function diamond(join?) {
  const top = new Node();
  const left = new Node().a.connect(top.out);
  const right = new Node().a.connect(top.out);
  const bottom = new Node(join).a.connect(left.out).b.connect(right.out);
  return { top, left, right, bottom };
}

describe("reading", () => {
  test("nothing runs until it is read, and then once", () => {
    const first = new Node().a(2);
    const second = new Node((a) => 10 * a).a.connect(first.out);
    expect([first.calls, second.calls]).toEqual([0, 0]);
    expect([second.out(), second.out(), first.out()]).toEqual([20, 20, 2]);
    expect([first.calls, second.calls]).toEqual([1, 1]);
  });

  test("an input outdates only its observers", () => {
    class Pair {
      calls = [];
      setX = input(this, () => {}, { observers: "x" });
      x = output(this, () => this.calls.push("x"));
      y = output(this, () => this.calls.push("y"));
    }
    const pair = new Pair();
    for (const value of [1, 2]) [pair.setX(value).x(), pair.y()];
    expect(pair.calls).toEqual(["x", "y", "x"]);
  });

  test("a diamond computes each node once, and its join never sees half an update", () => {
    const seen = [];
    const { top, left, right, bottom } = diamond((a, b) => seen.push([a, b]));
    new Recorder("on-announce").take.connect(bottom.out);
    top.a(1).a(2);
    expect(seen).toEqual([
      [1, 1],
      [2, 2],
    ]);
    expect([top.calls, left.calls, right.calls]).toEqual([2, 2, 2]);
  });

  test("an object that was changed in place still goes downstream", () => {
    const list = [1];
    const source = new PassThrough(list);
    const length = new Node((a) => a.length).a.connect(source.output);
    expect(length.out()).toBe(1);
    list.push(2);
    source.input(list);
    expect(length.out()).toBe(2);
  });

  test("without caching each read computes, but a diamond still does so once", () => {
    const { top, bottom } = diamond();
    top.out.setCaching(false).a(3);
    expect([bottom.out(), bottom.out(), top.calls]).toEqual([6, 6, 1]);
    expect([top.out(), top.out(), top.calls]).toEqual([3, 3, 3]);
    expect([bottom.out(), bottom.calls]).toEqual([6, 1]);
    top.out.setCaching(true);
    expect([top.out(), top.out(), top.calls]).toEqual([3, 3, 4]);
  });

  test("a getter may drive a private network", () => {
    const inner = new Node((a) => a * a);
    const outer = new Node((a) => inner.a(a).out()).a.connect(new Node().a(4).out);
    expect(new Node().a.connect(outer.out).out()).toBe(16);
  });

  test("a setter that changes an input which was already taken is not missed", () => {
    const early = new Node().a(1);
    const joined = new Node().a.connect(early.out);
    const relay = { set: undefined, out: undefined };
    relay.out = output(relay, () => 0);
    relay.set = input(relay, (value) => early.a(value), { observers: ["out"] });
    joined.b.connect(relay.set.connect(new Node().a(7).out).out);
    expect(joined.out()).toBe(7);
  });

  test.each(["forwards", "backwards"])("a chain of 100,000 nodes works when it is built %s", async (direction) => {
    const nodes = Array.from({ length: 100_000 }, () => new PassThrough(0));
    for (let step = 1; step < nodes.length; step++) {
      const index = direction === "forwards" ? step : nodes.length - step;
      nodes[index].input.connect(nodes[index - 1].output);
    }
    const [first, last] = [nodes[0], nodes.at(-1)];
    first.input(1);
    expect(last.output()).toBe(1);
    first.input(2);
    expect(await last.output.get()).toBe(2);
    expect(() => first.input.connect(last.output)).toThrow(/\(199977 more\)/);
  });
});

describe("connections", () => {
  test("a member works apart from its connector", async () => {
    const [source, sink] = [new Node().a(1), new Node()];
    [source.out].forEach(sink.a.connect);
    expect(await Promise.resolve().then(sink.out.get)).toBe(1);
  });

  test("either end connects and disconnects, and returns its own owner", () => {
    const [source, sink] = [new Node().a(1), new Node()];
    expect(source.out.connect(sink.a)).toBe(source);
    expect(sink.a.disconnect(source.out)).toBe(sink);
    expect(sink.b.connect(source.out)).toBe(sink);
    expect(source.out.disconnect(sink.b)).toBe(source);
    source.a(50);
    expect(sink.out()).toBe(2);
  });

  test("a second source replaces the first", () => {
    const [first, second] = [new Node().a(1), new Node().a(2)];
    const sink = new Node().a.connect(first.out).a.connect(second.out);
    first.a(9);
    expect([sink.out(), first.calls]).toEqual([2, 0]);
  });

  test("a direct call on a connected input holds until the source changes", () => {
    const source = new Node().a(1);
    const sink = new Node().a.connect(source.out).a(5);
    expect(sink.out()).toBe(5);
    source.a(2);
    expect(sink.out()).toBe(2);
  });

  test("a cycle is refused with its path, and changes nothing", () => {
    class First extends Node {}
    class Second extends Node {}
    const first = new First().a.connect(new Node().a(4).out);
    const second = new Second().b.connect(first.out);
    expect(() => first.a.connect(second.out)).toThrow(
      expect.objectContaining({
        code: "connector_cycle",
        message: expect.stringContaining("Second.out -> First.a -> First.out -> Second.b -> Second.out"),
      }),
    );
    expect(() => first.b.connect(first.out)).toThrow("First.out -> First.b -> First.out");
    expect(second.out()).toBe(4);
  });

  test("an object may feed itself where no output depends on itself", () => {
    class Two {
      #x = 0;
      #y = 0;
      setX = input(this, (x) => (this.#x = x), { observers: ["x"] });
      setY = input(this, (y) => (this.#y = y), { observers: ["y"] });
      x = output(this, () => this.#x + 1);
      y = output(this, () => this.#y * 2);
    }
    const two = new Two();
    expect(two.setY.connect(two.x).setX(2).y()).toBe(6);
  });

  test("a subclass may replace an output after the base's constructor has used the inputs", () => {
    class Base {
      value = 0;
      set = input(this, (value) => (this.value = value), { observers: ["out"] });
      out = output(this, () => this.value);
      constructor(source) {
        this.set.connect(source);
      }
    }
    class Negated extends Base {
      out = output(this, () => -this.value);
    }
    const source = new Node().a(1);
    const negated = new Negated(source.out);
    expect(negated.out()).toBe(-1);
    source.a(2);
    expect(negated.out()).toBe(-2);
  });

  test.each([
    [() => new Node().a.connect(new Node().out()), /Expected an output, but got a value of type number/],
    [() => new Node().a.connect(new Node().b), /Expected an output, but got an input/],
    [() => new Node().out.connect(() => {}), /Expected an input, but got a plain function/],
    [() => new Node().a.disconnect(new Node().out), /Node.out is not connected to Node.a/],
    [() => new Node().a.setLaziness("eager"), /laziness cannot be "eager". Use one of: "on-request"/],
    [() => new Node().out.setParallelization("gpu"), /parallelization cannot be "gpu"/],
    [() => new Node().out.setExecutor({ threads: 2 }), /must be the result of `executor\(\)`/],
    [() => output(() => 1), /first argument of output\(\) must be its owner/],
    [() => input({}, undefined), /input\(\) needs a function as its setter/],
    [() => input(new Node(), () => {}, { observers: ["ot"] })(1), /names "ot" as an observer.*outputs are: out\./],
  ])("misuse is explained: %#", (misuse, message) => {
    expect(misuse).toThrow(message);
  });
});

describe("errors", () => {
  const fragile = () =>
    new Node((a) => {
      if (a < 0) throw new Error("negative");
      return a;
    });

  test("a getter that throws is tried again at the next read, and the network goes on", () => {
    const source = fragile().a(-1);
    const sink = new Node().a.connect(source.out).b(1);
    expect(() => sink.out()).toThrow("negative");
    expect(() => sink.out()).toThrow("negative");
    source.a(2);
    expect([sink.out(), source.calls, sink.calls]).toEqual([3, 3, 1]);
  });

  test("a broken source can be disconnected", () => {
    const source = fragile().a(-1);
    expect(new Node().a(4).a.connect(source.out).a.disconnect(source.out).out()).toBe(4);
  });

  test("a value that a setter refused is offered again", () => {
    const owner = { refuse: true, value: 0 };
    owner.out = output(owner, () => owner.value);
    const set = (value) => {
      if (owner.refuse) throw new Error("refused");
      owner.value = value;
    };
    input(owner, set, { observers: ["out"] }).connect(new Node().a(3).out);
    expect(() => owner.out()).toThrow("refused");
    owner.refuse = false;
    expect(owner.out()).toBe(3);
  });

  test("one failing eager input does not starve the others, and recovers", () => {
    const source = new Node();
    const broken = new Recorder("on-announce").take.connect(fragile().a.connect(source.out).out);
    const sound = new Recorder("on-announce").take.connect(source.out);
    expect(() => source.a(-1)).toThrow("negative");
    source.a(2);
    expect([broken.values, sound.values]).toEqual([[2], [-1, 2]]);
  });

  test("onError takes an eager input's errors", () => {
    const errors = [];
    const source = fragile();
    new Recorder("on-announce", { onError: (error) => errors.push(error.message) }).take.connect(source.out);
    source.a(-1);
    expect(errors).toEqual(["negative"]);
  });

  test("a getter that reads itself, or changes its own input, is refused", () => {
    const reader = new Node(() => reader.out());
    const writer = new Node(() => writer.a(1).calls);
    expect(() => reader.out()).toThrow("The getter of Node.out reads itself");
    expect(() => writer.out()).toThrow("changes an input that it depends on");
  });

  test("endless feedback through an eager input is an error, and feedback that ends is not", () => {
    const counter = new Node();
    let limit = Infinity;
    input({}, (value) => value < limit && counter.a(value + 1), { laziness: "on-announce" }).connect(counter.out);
    expect(() => counter.a(0)).toThrow(expect.objectContaining({ code: "connector_unsettled" }));
    limit = 5;
    expect(counter.a(0).out()).toBe(5);
  });
});

describe("laziness", () => {
  test.each([
    ["on-request", [[], [], [], []]],
    ["on-notify", [[], [], [1], [1]]],
    ["on-announce", [[], [1], [1], [1]]],
    ["on-connect", [[0], [0, 1], [0, 1], [0, 1, 8]]],
  ])("%s: after a connect, a set, a read and a connect upstream", (laziness, expected) => {
    const source = new Node();
    const sink = new Recorder(laziness);
    const steps = [
      () => sink.take.connect(source.out),
      () => source.a(1),
      () => source.out(),
      () => source.b.connect(new Node().a(7).out),
    ];
    expect(steps.map((step) => step() && [...sink.values])).toEqual(expected);
  });

  test("it can be changed on a connected input, both ways", () => {
    const source = new Node();
    const sink = new Recorder("on-request").take.connect(source.out);
    source.a(1);
    sink.take.setLaziness("on-announce");
    source.a(2);
    sink.take.setLaziness("on-request");
    source.a(3);
    expect(sink.values).toEqual([2]);
  });

  test("a batch reaches an eager input as one change", () => {
    const source = new Node();
    const sink = new Recorder("on-announce").take.connect(source.out);
    expect(batch(() => source.a(1).b(2).calls)).toBe(0);
    expect(sink.values).toEqual([3]);
  });
});

describe("conditions", () => {
  class Gate {
    open = true;
    value = 0;
    calls = 0;
    set = input(this, (value) => (this.value = value), {
      observers: ["out"],
      announceIf: () => this.open,
      notifyIf: (value) => value % 2 === 0,
    });
    out = output(this, () => {
      this.calls++;
      return this.value;
    });
  }

  test("a false announceIf keeps upstream from running, and later changes still get through", () => {
    const source = new Node().a(2);
    const middle = new Node().a.connect(source.out);
    const gate = new Gate().set.connect(middle.out);
    expect(gate.out()).toBe(2);
    gate.open = false;
    source.a(4);
    expect([gate.out(), source.calls, gate.calls]).toEqual([2, 1, 1]);
    gate.open = true;
    source.a(6);
    expect(gate.out()).toBe(6);
  });

  test("a false notifyIf runs the setter, and keeps everything downstream cached", () => {
    const source = new Node().a(2);
    const gate = new Gate().set.connect(source.out);
    const after = new Node().a.connect(gate.out);
    const sink = new Recorder("on-connect").take.connect(after.out);
    source.a(3);
    expect([after.out(), gate.value]).toEqual([2, 3]);
    gate.set(5);
    expect([after.out(), gate.value, gate.calls, after.calls, sink.values]).toEqual([2, 5, 1, 1, [2]]);
  });
});
