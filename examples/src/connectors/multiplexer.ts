// A multiplexer gives out one of its inputs. The first one here computes all of them to do so; two conditions make the
// second compute only the one that is selected. `Multiplexer` in @millrace/connectors is the ready-made form.
import { input, MultiInputData, multiInput, output, PassThrough } from "@millrace/connectors";

class SimpleSwitch<Value> {
  protected readonly values = new MultiInputData<Value>();
  protected selected = "";

  /** `branch.at(key)` is a single input, and the key is the id under which its value is stored. */
  branch = multiInput(this, this.values, { observers: ["value"] });

  select = input(
    this,
    (key: string) => {
      this.selected = key;
    },
    { observers: ["value"] },
  );

  value = output(this, () => this.values.get(this.selected));
}

class ThriftySwitch<Value> extends SimpleSwitch<Value> {
  override branch = multiInput(this, this.values, {
    observers: ["value"],
    // Do not fetch a value for a branch that is not selected.
    announceIf: (key) => key === this.selected,
    // If one is handed in all the same, the output stays as it is.
    notifyIf: (key) => key === this.selected,
  });
}

/** Stands for a costly step, and notes each time it runs. */
class Converter {
  #celsius = 0;
  readonly #convert: (celsius: number) => string;

  celsius = input(
    this,
    (celsius: number) => {
      this.#celsius = celsius;
    },
    { observers: ["text"] },
  );

  text = output(this, () => this.#convert(this.#celsius));

  constructor(convert: (celsius: number) => string) {
    this.#convert = convert;
  }
}

const units = {
  fahrenheit: (celsius: number) => `${celsius * 1.8 + 32} °F`,
  kelvin: (celsius: number) => `${celsius + 273.15} K`,
};

for (const display of [new SimpleSwitch<string>(), new ThriftySwitch<string>()]) {
  const thermometer = new PassThrough(20);
  const computed: string[] = [];
  for (const [unit, convert] of Object.entries(units)) {
    const converter = new Converter((celsius) => {
      computed.push(unit);
      return convert(celsius);
    });
    display.branch.at(unit).connect(converter.celsius.connect(thermometer.output).text);
  }
  const show = (): void => console.log(`  ${display.value()}, computed: ${computed.splice(0).join(", ") || "nothing"}`);

  console.log(display.constructor.name);
  display.select("fahrenheit");
  show();
  thermometer.input(100);
  show();
  display.select("kelvin");
  show();
}
