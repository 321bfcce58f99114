// A polynomial as a network of powers, products and one sum, wrapped by macros so that it is used like a single node.
import { input, MultiInputData, macroInput, macroOutput, multiInput, output } from "@millrace/connectors";

/** Applies a function to each number of a list. */
class Elementwise {
  #values: readonly number[] = [];
  readonly #apply: (value: number) => number;

  values = input(
    this,
    (values: readonly number[]) => {
      this.#values = values;
    },
    { observers: ["result"] },
  );

  result = output(this, () => this.#values.map(this.#apply));

  constructor(apply: (value: number) => number) {
    this.#apply = apply;
  }
}

/** Adds any number of lists. */
class Sum {
  readonly #terms = new MultiInputData<readonly number[]>();

  term = multiInput(this, this.#terms, { observers: ["total"] });

  total = output(this, () => {
    const [first = [], ...rest] = this.#terms.values();
    return first.map((value, index) => rest.reduce((sum, term) => sum + (term[index] ?? 0), value));
  });
}

class Polynomial {
  readonly #powers: Elementwise[] = [];
  readonly #sum = new Sum();

  /** One call or connection reaches every power, as one change. */
  x = macroInput(this, () => this.#powers.map((power) => power.values));

  y = macroOutput(this, () => this.#sum.total);

  /** The coefficients start with that of x⁰. */
  constructor(coefficients: readonly number[]) {
    for (const [exponent, coefficient] of coefficients.entries()) {
      const power = new Elementwise((x) => x ** exponent);
      const product = new Elementwise((value) => coefficient * value).values.connect(power.result);
      this.#sum.term.connect(product.result);
      this.#powers.push(power);
    }
  }
}

const parabola = new Polynomial([5, -3, 2]);
console.log(`2x² - 3x + 5 at -1, 0, 1, 2: ${parabola.x([-1, 0, 1, 2]).y().join(", ")}`);

const square = new Polynomial([0, 0, 1]).x.connect(parabola.y);
console.log(`Its square: ${square.y().join(", ")}`);

parabola.x([10]);
console.log(`Its square at 10: ${square.y().join(", ")}`);
