import type { ErrorInfo } from "../errors.ts";
import type { Context } from "./context.ts";
import type { InlineSteps } from "./sequencer-inline.ts";
import type { AnyBlock, Block, BlockInput, BlockOptions, BlockOutput, Connector, MaybePromise } from "./types.ts";

/** A test of the current value. What it returns is recorded. */
export type Condition<Value, Ctx = Context> = (value: Value, ctx: Ctx) => MaybePromise<boolean>;

/** What the block of `rescue` gets. */
export interface RescueInput<Input = unknown> {
  error: ErrorInfo;
  /** The sequencer's own input. */
  input: Input;
}

export interface ConcurrencyOptions {
  maxConcurrency?: number;
}

export interface LoopOptions {
  /** Past this many rounds the loop fails with `loop_limit`. Default 100. */
  maxIterations?: number;
}

/**
 * The `this` of every real `then`. A sequencer is assignable to it but not a subtype of it, and `await` looks only
 * at the signatures whose `this` is a supertype: so `await` sees the promise signature alone.
 */
export interface Chained {
  readonly kind: string;
  readonly "~chained"?: never;
}

/** The blocks of `parallel` or `race`, each bare or behind a connector. */
type Branches<Blocks, Value, Ctx> = {
  [Key in keyof Blocks]:
    | (Blocks[Key] & NoInfer<Block<Value, unknown>>)
    | { connector: Connector<Value, NoInfer<BlockInput<Blocks[Key]>>, Ctx>; block: Blocks[Key] };
};

/** Not exported, so that a user's declaration file spells it out and needs no name for it. */
type BranchOutputs<Blocks> = { -readonly [Key in keyof Blocks]: BlockOutput<Blocks[Key]> };

/** Makes a wrong step's error a sentence. */
type Needs<Value, Required, Sentence extends string> = [Value] extends [Required] ? unknown : Sentence;
type ElementOf<List> = List extends readonly (infer Element)[] ? Element : never;

/** `then` with a block, with a connector and a block, and as a promise has it. */
interface Then<Input, Value, Ctx, Exit> {
  <Output>(this: Chained, block: Block<Value, Output>): Sequencer<Input, Output, Ctx, Exit>;
  <Next, Output>(
    this: Chained,
    connector: Connector<Value, NoInfer<Next>, Ctx>,
    block: Block<Next, Output>,
  ): Sequencer<Input, Output, Ctx, Exit>;
  /** Awaiting a sequencer gives `build()`. No call can match this signature. */
  (resolve: (block: Block<Input, Value | Exit>) => void, reject: unknown, onlyForAwait: never): void;
}

/** A chain of steps from `Input` to `Value`, which `exitIf` may end early with an `Exit`. */
export interface Sequencer<in out Input, in out Value, in out Ctx = Context, in out Exit = never>
  extends Block<Input, Value | Exit> {
  /** Runs a block on the current value: `then(block)`, `then(connector, block)` or `then(handler, { … })`. */
  readonly then: InlineSteps<Input, Value, Ctx, Exit> & Then<Input, Value, Ctx, Exit>;

  /** Runs a block where the condition holds, and otherwise passes the value on. */
  thenIf<Output>(
    condition: Condition<Value, Ctx>,
    block: Block<Value, Output>,
  ): Sequencer<Input, Value | Output, Ctx, Exit>;
  thenIf<Next, Output>(
    condition: Condition<Value, Ctx>,
    connector: Connector<Value, NoInfer<Next>, Ctx>,
    block: Block<Next, Output>,
  ): Sequencer<Input, Value | Output, Ctx, Exit>;

  /** Reshapes the value. */
  map<Output>(connector: Connector<Value, Output, Ctx>): Sequencer<Input, Output, Ctx, Exit>;

  /** Runs a function or a block for its effects, and passes the value on. */
  tap(effect: Block<Value, unknown> | ((value: Value, ctx: Ctx) => unknown)): Sequencer<Input, Value, Ctx, Exit>;

  /** Runs the branches at once, and gives their outputs under the same keys. One failure aborts the rest. */
  parallel<Blocks extends Record<string, AnyBlock>>(
    branches: Branches<Blocks, Value, Ctx>,
    options?: ConcurrencyOptions,
  ): Sequencer<Input, BranchOutputs<Blocks>, Ctx, Exit>;

  /** Gives the first success. The rest are aborted, and what they emitted is retracted. */
  race<Blocks extends Record<string, AnyBlock>>(
    branches: Branches<Blocks, Value, Ctx>,
  ): Sequencer<Input, BlockOutput<Blocks[keyof Blocks]>, Ctx, Exit>;

  /** Runs a block on each element, 16 at a time by default, and gives the outputs in input order. */
  forEach<Output>(
    block: Block<ElementOf<Value>, Output> &
      Needs<Value, readonly unknown[], "forEach needs a list here: give it a connector that returns one">,
    options?: ConcurrencyOptions,
  ): Sequencer<Input, Output[], Ctx, Exit>;
  forEach<Next, Output>(
    connector: Connector<Value, readonly NoInfer<Next>[], Ctx>,
    block: Block<Next, Output>,
    options?: ConcurrencyOptions,
  ): Sequencer<Input, Output[], Ctx, Exit>;

  /** Runs the block, then tests its output, which is the next round's value. */
  doUntil<Next, Output>(
    condition: Condition<NoInfer<Output>, Ctx>,
    block: Block<Next, Output> & NoInfer<Block<Value | Output, unknown>>,
    options?: LoopOptions,
  ): Sequencer<Input, Output, Ctx, Exit>;
  doUntil<Next, Output>(
    condition: Condition<NoInfer<Output>, Ctx>,
    connector: Connector<Value | NoInfer<Output>, NoInfer<Next>, Ctx>,
    block: Block<Next, Output>,
    options?: LoopOptions,
  ): Sequencer<Input, Output, Ctx, Exit>;

  /** Tests the value, then runs the block, whose output is the next round's value. */
  doWhile<Next, Output>(
    condition: Condition<Value | NoInfer<Output>, Ctx>,
    block: Block<Next, Output> & NoInfer<Block<Value | Output, unknown>>,
    options?: LoopOptions,
  ): Sequencer<Input, Value | Output, Ctx, Exit>;
  doWhile<Next, Output>(
    condition: Condition<Value | NoInfer<Output>, Ctx>,
    connector: Connector<Value | NoInfer<Output>, NoInfer<Next>, Ctx>,
    block: Block<Next, Output>,
    options?: LoopOptions,
  ): Sequencer<Input, Value | Output, Ctx, Exit>;

  /** Ends the sequencer with the current value where the condition holds. A type guard narrows both ways. */
  exitIf<Left extends Value>(
    condition: (value: Value, ctx: Ctx) => value is Left,
  ): Sequencer<Input, [Exclude<Value, Left>] extends [never] ? Value : Exclude<Value, Left>, Ctx, Exit | Left>;
  exitIf(condition: Condition<Value, Ctx>): Sequencer<Input, Value, Ctx, Exit | Value>;

  /** Handles a failure of an earlier step. The sequencer goes on from here with the block's output. */
  rescue<Output>(
    block: Block<RescueInput<Input>, Output>,
    options?: { when?: (error: Error) => boolean },
  ): Sequencer<Input, Value | Output, Ctx, Exit>;

  /** A timer that outlives the process. */
  sleep(ms: number): Sequencer<Input, Value, Ctx, Exit>;

  /** The same sequencer with other options. */
  with(options: BlockOptions<Input>): Sequencer<Input, Value, Ctx, Exit>;

  /** The plain block, without these methods. */
  build(): Block<Input, Value | Exit>;
}
