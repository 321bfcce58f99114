/** A map that does not keep its values alive, so that keys which come and go leave nothing behind. */
export class WeakValues<Key, Value extends object> {
  readonly #references = new Map<Key, WeakRef<Value>>();
  readonly #collected = new FinalizationRegistry<Key>((key) => {
    if (this.get(key) === undefined) this.#references.delete(key);
  });

  get(key: Key): Value | undefined {
    return this.#references.get(key)?.deref();
  }

  set(key: Key, value: Value): void {
    this.#references.set(key, new WeakRef(value));
    this.#collected.register(value, key);
  }

  values(): Value[] {
    return [...this.#references.values()].flatMap((reference) => reference.deref() ?? []);
  }
}
