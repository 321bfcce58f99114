import type { ScopeName } from "../items/types.ts";
import type { Schema } from "../schemas/schema.ts";
import type { Context } from "./context.ts";

/** The four kinds of block. */
export type BlockKind = "handler" | "generator" | "sequencer" | "router";

export type MaybePromise<Value> = Value | Promise<Value>;

/** Reshapes a value for the next block. What it returns is recorded, so it may read state and the clock. */
export type Connector<From, To, Ctx = Context> = (value: From, ctx: Ctx) => MaybePromise<To>;

/** How often to try a step. Children that finished in an earlier attempt are not run again. */
export interface RetryOptions {
  /** Including the first. Default 3. */
  maxAttempts?: number;
  /** The delay before the second attempt, doubled for each further one, with jitter. Default 200. */
  baseDelayMs?: number;
  /** Default 30,000. */
  maxDelayMs?: number;
  /** Which errors are worth another attempt. By default, all but those that would only recur, such as invalid input. */
  when?: (error: Error) => boolean;
}

/** The options of every block that `with` can change. */
export interface BlockOptions<Input = unknown, Ctx = Context> {
  /** Part of the step's key, and a tool's name. Renaming a block blocks the unfinished requests that ran it. */
  name?: string;
  /** Shown to a model that has this block as a tool. */
  description?: string;
  retry?: RetryOptions;
  /** For each attempt. Time spent paused does not count. */
  timeoutMs?: number;
  /** Pauses before the block runs until a person approves. */
  needsApproval?: boolean | ((input: Input, ctx: Ctx) => MaybePromise<boolean>);
  /** With `"trace"`, what the block and its children emit stays out of clients' streams and the model's history. */
  visibility?: "public" | "trace";
}

/** Where and for how long results are reused. */
export interface CacheOptions {
  /** Who shares the entries. */
  scope: ScopeName;
  /** Change it to drop the entries, when something that the block uses has changed outside its own code. */
  version?: string | number;
  /** By default an entry lasts until it is evicted. */
  ttlMs?: number;
}

/** An immutable description of a unit of work. It belongs to no flow. */
export interface Block<in Input = unknown, out Output = unknown> {
  readonly kind: BlockKind;
  readonly name: string;
  readonly description: string | undefined;
  /** Carries the types; absent at run time. */
  readonly "~types"?: (input: Input) => Output;
  /** What the runtime interprets. Not part of the API. */
  readonly "~definition": unknown;
  /** The same block behind a connector. To serve as a tool, it needs an `inputSchema` for the new input. */
  connectInput<From>(
    connector: Connector<From, Input>,
    options?: { inputSchema?: Schema<unknown, From> },
  ): Block<From, Output>;
  /** The same block with its output reshaped. */
  connectOutput<To>(connector: Connector<Output, To>): Block<Input, To>;
  /** The same block with other options. */
  with(options: BlockOptions<Input>): Block<Input, Output>;
  /** Reuses the block's result while its input, and the state and files that it read, are unchanged. */
  cached(options: CacheOptions): Block<Input, Output>;
}

/** A block of any types. */
export type AnyBlock = Block<never, unknown>;

/** What a block takes. */
export type BlockInput<Given> = Given extends { readonly "~types"?: (input: infer Input) => unknown } ? Input : never;
/** What a block gives. */
export type BlockOutput<Given> = Given extends { readonly "~types"?: (input: never) => infer Output } ? Output : never;

/** The options that all four factories take. */
export interface CommonConfig<InputSchema, OutputSchema, Input, Ctx> extends BlockOptions<Input, Ctx> {
  name: string;
  inputSchema?: InputSchema;
  outputSchema?: OutputSchema;
  /** Another spelling of `inputSchema`. */
  input?: InputSchema;
  /** Another spelling of `outputSchema`. */
  output?: OutputSchema;
  /** Keeps a block from passing for a config. */
  "~definition"?: never;
}
