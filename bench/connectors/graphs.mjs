// Each shape is built twice with the same arithmetic. A build returns `set`, which changes the source, `read`, which
// gives the last node's value, and, if there is one last node, `watch`, which keeps its value computed for a callback.

const SIZE = 1000;
const DIAMONDS = 100;

export const shapes = {
  chain: { title: `chain of ${SIZE}`, updates: 4000, expected: (x) => x + SIZE },
  diamond: { title: "one diamond", updates: 1_000_000, expected: (x) => x + 1 },
  diamonds: { title: `${DIAMONDS} diamonds in a row`, updates: 12_000, expected: (x) => x + DIAMONDS },
  fan: { title: `1 to ${SIZE}, each read`, updates: 3000, expected: (x) => (x + 1) * SIZE },
  wide: { title: `1 to ${SIZE} to 1`, updates: 3000, expected: (x) => (x + 1) * SIZE },
};

function builders({ source, increment, mean, sum, ends }) {
  const repeat = (count, step) => () => {
    const first = source();
    let last = first;
    for (let index = 0; index < count; index++) last = step(last);
    return ends(first, last);
  };
  const diamond = (top) => mean(increment(top), increment(top));
  return {
    chain: repeat(SIZE, increment),
    diamond: repeat(1, diamond),
    diamonds: repeat(DIAMONDS, diamond),
    fan: () => {
      const first = source();
      const leaves = Array.from({ length: SIZE }, () => ends(first, increment(first)));
      return { set: leaves[0].set, read: () => leaves.reduce((total, leaf) => total + leaf.read(), 0) };
    },
    wide: repeat(1, (top) => sum(Array.from({ length: SIZE }, () => increment(top)))),
  };
}

export async function preact() {
  const { computed, effect, signal } = await import("@preact/signals-core");
  return builders({
    source: () => signal(0),
    increment: (from) => computed(() => from.value + 1),
    mean: (left, right) => computed(() => (left.value + right.value) / 2),
    sum: (terms) =>
      computed(() => {
        let total = 0;
        for (const term of terms) total += term.value;
        return total;
      }),
    ends: (first, last) => ({
      set: (value) => {
        first.value = value;
      },
      read: () => last.value,
      watch: (take) => effect(() => take(last.value)),
    }),
  });
}

export async function millrace() {
  const { input, MultiInputData, multiInput, output, PassThrough } = await import("@millrace/connectors");
  const observed = { observers: ["output"] };

  class Increment {
    #value = 0;
    input = input(
      this,
      (value) => {
        this.#value = value;
      },
      observed,
    );
    output = output(this, () => this.#value + 1);
  }

  class Mean {
    #left = 0;
    #right = 0;
    left = input(
      this,
      (value) => {
        this.#left = value;
      },
      observed,
    );
    right = input(
      this,
      (value) => {
        this.#right = value;
      },
      observed,
    );
    output = output(this, () => (this.#left + this.#right) / 2);
  }

  class Sum {
    #terms = new MultiInputData();
    term = multiInput(this, this.#terms, observed);
    output = output(this, () => {
      let total = 0;
      for (const term of this.#terms.values()) total += term;
      return total;
    });
  }

  return builders({
    source: () => new PassThrough(0),
    increment: (from) => new Increment().input.connect(from.output),
    mean: (left, right) => new Mean().left.connect(left.output).right.connect(right.output),
    sum: (terms) => terms.reduce((sum, term) => sum.term.connect(term.output), new Sum()),
    ends: (first, last) => ({
      set: (value) => {
        first.input(value);
      },
      read: () => last.output(),
      watch: (take) => input({}, take, { laziness: "on-connect" }).connect(last.output),
    }),
  });
}
