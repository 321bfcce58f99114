// The polynomial again, for long arrays. There each intermediate array stays twice over: in the cache of the output
// that made it, and in the input that took it. Here the outputs do not cache, and the inputs hold only a WeakRef, whose
// target a WeakRefGenerator keeps until the consumer has run. Run it with `node --expose-gc` to see the arrays go.
import { setImmediate } from "node:timers/promises";
import {
  input,
  MultiInputData,
  macroInput,
  macroOutput,
  multiInput,
  type Output,
  output,
  WeakRefGenerator,
} from "@millrace/connectors";

type Reference = WeakRef<Float64Array> | undefined;

/** Every array that a step has made, to count those that are still in memory. */
const intermediates: WeakRef<Float64Array>[] = [];

function open(reference: Reference): Float64Array {
  const values = reference?.deref();
  if (values === undefined) throw new Error("The array is gone. Set x before reading y.");
  return values;
}

class Elementwise {
  #values: Reference;
  readonly #apply: (value: number) => number;

  values = input(
    this,
    (values: Reference) => {
      this.#values = values;
    },
    { observers: ["result"] },
  );

  result = output(
    this,
    (): Float64Array => {
      const result = open(this.#values).map(this.#apply);
      intermediates.push(new WeakRef(result));
      return result;
    },
    { caching: false },
  );

  constructor(apply: (value: number) => number) {
    this.#apply = apply;
  }
}

class Sum {
  readonly #terms = new MultiInputData<Reference>();

  term = multiInput(this, this.#terms, { observers: ["total"] });

  total = output(this, () => {
    const [first = new Float64Array(), ...rest] = [...this.#terms.values()].map(open);
    return first.map((value, index) => rest.reduce((sum, term) => sum + (term[index] ?? 0), value));
  });
}

/** Passes on the source's array weakly, and lets go of it once `user` has been computed. */
function lend(source: Output<Float64Array>, user: Output<unknown>): Output<Reference> {
  return new WeakRefGenerator<Float64Array>().input.connect(source).deleteReference.connect(user).output;
}

class LeanPolynomial {
  readonly #x = new WeakRefGenerator<Float64Array>();
  readonly #sum = new Sum();

  x = macroInput(this, () => this.#x.input);

  y = macroOutput(this, () => this.#sum.total);

  constructor(coefficients: readonly number[]) {
    this.#x.deleteReference.connect(this.#sum.total);
    for (const [exponent, coefficient] of coefficients.entries()) {
      const power = new Elementwise((x) => x ** exponent).values.connect(this.#x.output);
      const product = new Elementwise((value) => coefficient * value);
      product.values.connect(lend(power.result, product.result));
      this.#sum.term.connect(lend(product.result, this.#sum.total));
    }
  }
}

const parabola = new LeanPolynomial([5, -3, 2]);
for (const start of [0, 10]) {
  parabola.x(Float64Array.from({ length: 100_000 }, (_, index) => start + index));
  console.log(`2x² - 3x + 5 from ${start}: ${parabola.y().subarray(0, 3).join(", ")}, …`);

  // A WeakRef keeps its target until the current task has ended.
  await setImmediate();
  globalThis.gc?.();
  const kept = intermediates.filter((array) => array.deref() !== undefined);
  console.log(`Intermediate arrays: ${intermediates.length} made, ${kept.length} still in memory.`);
}
