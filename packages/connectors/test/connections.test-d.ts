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

class Gear {
  #value = 0;
  drive = input(
    this,
    (value: number) => {
      this.#value = value;
    },
    { observers: ["speed", "getText"] },
  );
  speed = output(this, () => 10 * this.#value);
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
  #scale = new Gear();
  #sum = new Sum();
  x = macroInput(this, () => [this.#scale.drive, this.#sum.term]);
  y = macroOutput(this, () => this.#scale.speed);
}

const [scale, sum, wrapped] = [new Gear(), new Sum(), new Wrapped()];

test("values and owners are inferred", () => {
  expectTypeOf(new Gear().drive.connect(scale.speed)).toEqualTypeOf<Gear>();
  expectTypeOf(scale.drive(1).speed()).toEqualTypeOf<number>();
  expectTypeOf(scale.getText.get()).toEqualTypeOf<Promise<string>>();
  expectTypeOf(scale.digit.connect(sum.term).digit.at(1).connect(sum.term.at("a"))).toEqualTypeOf<Gear>();
  expectTypeOf(wrapped.x).toEqualTypeOf<Input<number, Wrapped>>();
  expectTypeOf(wrapped.x.connect(sum.total).y()).toEqualTypeOf<number>();
  expectTypeOf(new Multiplexer<number>().output()).toEqualTypeOf<number | undefined>();
  expectTypeOf(watch(scale.getText).getSnapshot().value).toEqualTypeOf<string | undefined>();
  expectTypeOf(task<(n: number) => string>("/a.js")(1)).toEqualTypeOf<Promise<string>>();
});

test("an output fits a wider input, and not a narrower one", () => {
  const wide = new PassThrough<number | string>(0);
  wide.input.connect(scale.speed);
  scale.speed.connect(wide.input);
  // @ts-expect-error a string may come
  scale.drive.connect(wide.output);
  // @ts-expect-error a string may come
  wide.output.connect(scale.drive);
});

test("wrong connections do not compile", () => {
  // @ts-expect-error a string into a number
  scale.drive.connect(scale.getText);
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
  scale.drive.connect(sum.term);
  // @ts-expect-error two outputs
  scale.speed.connect(sum.total);
  // @ts-expect-error many values into one
  scale.drive.connect(scale.digit);
  // @ts-expect-error many values into one
  scale.digit.connect(scale.drive);
  // @ts-expect-error not a connector
  scale.drive.connect(() => 1);
  // @ts-expect-error the wrong key
  scale.digit.at("1");
  // @ts-expect-error no such field
  input(scale, (_value: number) => {}, { observers: ["getScald"] });
});
