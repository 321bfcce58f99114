/**
 * When a connected input takes a value.
 * - `"on-request"`: when an output that observes it is read.
 * - `"on-notify"`: also whenever its source computes a value for someone else.
 * - `"on-announce"`: it asks as soon as a setter upstream is called.
 * - `"on-connect"`: it also asks when a connection is made, to it or upstream.
 */
export type Laziness = "on-request" | "on-notify" | "on-announce" | "on-connect";

/** The furthest from the main thread that a connector's tasks may run. */
export type Parallelization = "sequential" | "thread" | "process";

/** Decides where tasks run. `executor()` from `@millrace/connectors/node` makes one. */
export interface Executor {
  /** Calls a getter or setter at once, so that the tasks it starts run at this level or the next simpler one. */
  run<Result>(parallelization: Parallelization, call: () => Result): Result;
}

/** Options of every connector. */
export interface ConnectorOptions {
  /** Where the tasks that this connector starts may run. The default is `"sequential"`. */
  parallelization?: Parallelization;
  /** Governs every computation that is started through this connector. The default is a small shared one. */
  executor?: Executor;
}

/** Options of `output`. */
export interface OutputOptions extends ConnectorOptions {
  /** With `false` the value is dropped after each read, and every direct read runs the getter. Default `true`. */
  caching?: boolean;
}

/** Options of `multiOutput`. */
export interface MultiOutputOptions<Key> extends OutputOptions {
  /** The keys whose values go to a multi-input that is connected to the whole output. */
  keys?: () => Iterable<Key> | PromiseLike<Iterable<Key>>;
}

/** Options that single inputs and multi-inputs share. */
export interface CommonInputOptions<Owner> extends ConnectorOptions {
  /** The names of the owner's outputs that depend on this input. */
  observers?: readonly (keyof Owner & string)[] | (keyof Owner & string);
  /** The default is `"on-request"`. */
  laziness?: Laziness;
  /**
   * Gets the errors of work that this input starts by itself: asking for a value, or an async setter. Without it they
   * are thrown from the call that caused the work or, if that has returned, are unhandled rejections.
   */
  onError?: (error: unknown) => void;
}

/** Options of `input`. */
export interface InputOptions<Owner, Value> extends CommonInputOptions<Owner> {
  /** While this is false, a change upstream is not fetched through this input. It stays pending for a later update. */
  announceIf?: () => boolean;
  /** Asked after a synchronous setter ran. If false, the observers keep their cached values. */
  notifyIf?: (value: Value) => boolean;
}

/** Options of `multiInput`. */
export interface MultiInputOptions<Owner, Value, Id> extends CommonInputOptions<Owner> {
  /** While this is false for an id, a change upstream of that entry is not fetched. */
  announceIf?: (id: Id) => boolean;
  /** Asked after a value was added or replaced. If false, the observers keep their cached values. */
  notifyIf?: (id: Id, value: Value) => boolean;
}

/** How a multi-input stores its values. `MultiInputData` is a ready-made one. */
export interface MultiInputMethods<Value, Id> {
  /** Stores a value and returns its id. */
  add: (value: Value) => Id;
  remove: (id: Id) => unknown;
  /** Stores a value under an id, which may be new. Without it, a change is a `remove` followed by an `add`. */
  replace?: (id: Id, value: Value) => unknown;
}

// These exist only for the compiler. They carry the value's type in one direction each, so that an output fits any
// input that accepts a wider type, whatever the two owners are.
declare const gives: unique symbol;
declare const givesMany: unique symbol;
declare const takes: unique symbol;
declare const takesMany: unique symbol;

/** Any single output of `Value`. */
export interface Source<out Value> {
  readonly [gives]: () => Value;
  /** The current value, once every getter that it needs has finished. */
  get(): Promise<Value>;
}

/** Any multi-output of `Value`. */
export interface MultiSource<out Value> {
  readonly [givesMany]: () => Value;
}

/** Any input that accepts `Value`. */
export interface Sink<in Value> {
  readonly [takes]: (value: Value) => void;
}

/** Any multi-input that accepts `Value`. */
export interface MultiSink<in Value> extends Sink<Value> {
  readonly [takesMany]: true;
}

/** Members of every connector. Each returns the owner. */
export interface Connector<Owner> {
  setParallelization(parallelization: Parallelization): Owner;
  setExecutor(executor: Executor | undefined): Owner;
}

/** A setter that can be connected to an output. */
export interface Input<Value, Owner = unknown> extends Sink<Value>, Connector<Owner> {
  /** Sets the value. On a connected input it holds until the source changes again. */
  (value: Value): Owner;
  /** Feeds this input from an output, in place of any earlier one. */
  connect(source: Source<Value>): Owner;
  /** Takes a pending value, if that can be computed synchronously, and ends the connection. */
  disconnect(source: Source<Value>): Owner;
  setLaziness(laziness: Laziness): Owner;
}

/** A setter that holds one value for each of its connections. */
export interface MultiInput<Value, Id, Owner = unknown> extends MultiSink<Value>, Connector<Owner> {
  /** Adds a value. `add` does the same and returns its id. */
  (value: Value): Owner;
  add(value: Value): Id;
  /** Removes a value by the id that `add` returned, or by the key given to `at`. */
  remove(id: Id): Owner;
  /** The single input for one key. Its settings are those of the whole multi-input. */
  at(key: Id): Input<Value, Owner>;
  /** Adds an output's value, or one value for each key of a multi-output. */
  connect(source: Source<Value> | MultiSource<Value>): Owner;
  /** Ends the connection and removes its values. */
  disconnect(source: Source<Value> | MultiSource<Value>): Owner;
  setLaziness(laziness: Laziness): Owner;
}

/** A cached getter that can be connected to inputs. */
export interface Output<Value, Owner = unknown> extends Source<Value>, Connector<Owner> {
  /** The current value. Throws if an async getter would have to run: use `get()` then. */
  (): Value;
  connect(sink: Sink<Value>): Owner;
  disconnect(sink: Sink<Value>): Owner;
  setCaching(caching: boolean): Owner;
}

/** A getter that takes a key, with a cached value for each. */
export interface MultiOutput<Key, Value, Owner = unknown> extends MultiSource<Value>, Connector<Owner> {
  /** The current value for a key. Throws if an async getter would have to run: use `get(key)` then. */
  (key: Key): Value;
  get(key: Key): Promise<Value>;
  /** The current keys. */
  keys(): Key[];
  /** The single output for one key. Its settings are those of the whole multi-output. */
  at(key: Key): Output<Value, Owner>;
  /** Gives the multi-input one value for each key, as keys come and go. */
  connect(sink: MultiSink<Value>): Owner;
  disconnect(sink: MultiSink<Value>): Owner;
  setCaching(caching: boolean): Owner;
}
