import { input } from "./input.ts";
import { multiInput } from "./multi-input.ts";
import { output } from "./output.ts";
import type { Input, MultiInput, MultiInputMethods, Output } from "./types.ts";

/** Gives out what it was given. It is the usual source of a network, and the usual way to fan one value out. */
export class PassThrough<Value> {
  #value: Value;

  readonly input: Input<Value, this> = input(
    this,
    (value: Value) => {
      this.#value = value;
    },
    { observers: ["output"] },
  );

  readonly output: Output<Awaited<Value>, this> = output(this, () => this.#value);

  /** Without a first value, the output is `undefined` until the input is called or connected. */
  constructor(value?: Value) {
    this.#value = value as Value;
  }
}

/** The values of a multi-input, in the order in which they first came. Pass it to `multiInput` as the methods. */
export class MultiInputData<Value> extends Map<PropertyKey, Value> implements MultiInputMethods<Value, PropertyKey> {
  constructor(values: Iterable<Value> = []) {
    super();
    for (const value of values) this.add(value);
  }

  /** Stores a value under a new id, which is a symbol so that it can never meet a key given to `at`. */
  add(value: Value): PropertyKey {
    const id = Symbol();
    this.set(id, value);
    return id;
  }

  /** Stores a value under an id. One that was there already keeps its place. */
  replace(id: PropertyKey, value: Value): PropertyKey {
    this.set(id, value);
    return id;
  }

  remove(id: PropertyKey): void {
    this.delete(id);
  }
}

/** Gives out one of several inputs. The branches that are not selected are not computed. */
export class Multiplexer<Value, Fallback = undefined> {
  readonly #values = new MultiInputData<Value>();
  readonly #fallback: Fallback;
  #selected: PropertyKey | undefined;

  /** Connect each branch to `input.at(key)`. */
  readonly input: MultiInput<Value, PropertyKey, this> = multiInput(this, this.#values, {
    observers: ["output"],
    announceIf: (key) => key === this.#selected,
    notifyIf: (key) => key === this.#selected,
  });

  readonly select: Input<PropertyKey | undefined, this> = input(
    this,
    (key: PropertyKey | undefined) => {
      this.#selected = key;
    },
    { observers: ["output"] },
  );

  readonly output: Output<Awaited<Value | Fallback>, this> = output(this, () => {
    const key = this.#selected;
    return key !== undefined && this.#values.has(key) ? (this.#values.get(key) as Value) : this.#fallback;
  });

  /** `fallback` is the output while the selected key has no value. */
  constructor(selected?: PropertyKey, fallback?: Fallback) {
    this.#selected = selected;
    this.#fallback = fallback as Fallback;
  }
}

/**
 * Lets a large intermediate value be collected once it has been used. Turn caching off on its source, let the consumer
 * store the `WeakRef`, and connect the consumer's output to `deleteReference`.
 */
export class WeakRefGenerator<Value extends object> {
  /** The strong reference is what keeps the value until the consumer has run. */
  readonly #references: { strong?: Value; weak?: WeakRef<Value> } = {};

  readonly input: Input<Value, this> = input(
    this,
    (value: Value) => {
      this.#references.weak = new WeakRef(value);
      this.#references.strong = value;
    },
    { observers: ["output"] },
  );

  /** `undefined` until there has been a value. */
  readonly output: Output<WeakRef<Value> | undefined, this> = output(this, () => this.#references.weak);

  /** Gives up the strong reference. The argument is ignored, so any output can trigger it. */
  readonly deleteReference: Input<unknown, this> = input(
    this,
    () => {
      this.#references.strong = undefined;
    },
    { laziness: "on-notify" },
  );

  constructor(value?: Value) {
    if (value !== undefined) this.input(value);
  }
}
