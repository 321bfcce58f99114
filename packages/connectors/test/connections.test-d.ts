import {
  type Input,
  input,
  MultiInputData,
  Multiplexer,
  macroInput,
  macroOutput,
  multiInput,
  multiOutput,
  output,
  PassThrough,
  watch,
} from "@millrace/connectors";
import { task } from "@millrace/connectors/node";
import { expectTypeOf, test } from "vitest";

class Scale {
  #value = 0;
  setValue = input(
    this,
    (value: number) => {
      this.#value = value;
    },
    { observers: ["getScaled", "getText"] },
  );
  getScaled = output(this, () => 10 * this.#value);
  getText = output(this, async () => String(this.#value));
  digit = multiOutput(this, (place: number) => this.#value % 10 ** place, { keys: () => [1, 2] });
  word = multiOutput(this, (place: number) => String(place));
}

class Sum {
  #terms = new MultiInputData<number>();
  term = multiInput(this, this.#terms, { observers: ["total"], notifyIf: (_id, value) => value > 0 });
  total = output(this, () => [...this.#terms.values()].reduce((sum, term) => sum + term, 0));
}

class Wrapped {
  #scale = new Scale();
  #sum = new Sum();
  x = macroInput(this, () => [this.#scale.setValue, this.#sum.term]);
  y = macroOutput(this, () => this.#scale.getScaled);
}

const [scale, sum, wrapped] = [new Scale(), new Sum(), new Wrapped()];

test("values and owners are inferred", () => {
  expectTypeOf(new Scale().setValue.connect(scale.getScaled)).toEqualTypeOf<Scale>();
  expectTypeOf(scale.setValue(1).getScaled()).toEqualTypeOf<number>();
  expectTypeOf(scale.getText.get()).toEqualTypeOf<Promise<string>>();
  expectTypeOf(scale.digit.connect(sum.term).digit.at(1).connect(sum.term.at("a"))).toEqualTypeOf<Scale>();
  expectTypeOf(wrapped.x).toEqualTypeOf<Input<number, Wrapped>>();
  expectTypeOf(wrapped.x.connect(sum.total).y()).toEqualTypeOf<number>();
  expectTypeOf(new Multiplexer<number>().output()).toEqualTypeOf<number | undefined>();
  expectTypeOf(watch(scale.getText).getSnapshot().value).toEqualTypeOf<string | undefined>();
  expectTypeOf(task<(n: number) => string>("/a.js")(1)).toEqualTypeOf<Promise<string>>();
});

test("an output fits a wider input, and not a narrower one", () => {
  const wide = new PassThrough<number | string>(0);
  wide.input.connect(scale.getScaled);
  scale.getScaled.connect(wide.input);
  // @ts-expect-error a string may come
  scale.setValue.connect(wide.output);
  // @ts-expect-error a string may come
  wide.output.connect(scale.setValue);
});

test("wrong connections do not compile", () => {
  // @ts-expect-error a string into a number
  scale.setValue.connect(scale.getText);
  // @ts-expect-error a string into a number
  scale.getText.connect(sum.term);
  // @ts-expect-error a string into a number
  sum.term.at("a").connect(scale.getText);
  // @ts-expect-error strings into numbers
  sum.term.connect(scale.word);
  // @ts-expect-error strings into numbers
  scale.word.connect(sum.term);
  // @ts-expect-error a string into a number
  wrapped.x.connect(scale.getText);
  // @ts-expect-error two inputs
  scale.setValue.connect(sum.term);
  // @ts-expect-error two outputs
  scale.getScaled.connect(sum.total);
  // @ts-expect-error many values into one
  scale.setValue.connect(scale.digit);
  // @ts-expect-error many values into one
  scale.digit.connect(scale.setValue);
  // @ts-expect-error not a connector
  scale.setValue.connect(() => 1);
  // @ts-expect-error the wrong key
  scale.digit.at("1");
  // @ts-expect-error no such field
  input(scale, (_value: number) => {}, { observers: ["getScald"] });
});
