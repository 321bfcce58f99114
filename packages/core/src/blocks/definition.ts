import { invalidDefinition } from "../errors.ts";
import type { Schema } from "../schemas/schema.ts";
import type { Context, Declarations } from "./context.ts";
import type { GeneratorOptions } from "./generator-options.ts";
import type { AnyBlock, BlockOptions, CacheOptions } from "./types.ts";

/* What the runtime interprets: the blocks with their types erased. The factories have checked those. */

export type Callback<Result = unknown> = (value: unknown, ctx: Context) => Result | Promise<Result>;

export interface BaseDefinition extends BlockOptions, Declarations {
  name: string;
  inputSchema?: Schema;
  outputSchema?: Schema;
  cache?: CacheOptions;
}

export interface HandlerDefinition extends BaseDefinition {
  kind: "handler";
  execute: Callback;
  onInterrupted?: "retry" | "fail" | "ask";
}

export interface GeneratorDefinition extends BaseDefinition, GeneratorOptions<unknown, Context> {
  kind: "generator";
}

export interface RouterDefinition extends BaseDefinition {
  kind: "router";
  routes: ReadonlyMap<string, Definition>;
  select: Callback<string>;
}

export interface SequencerDefinition extends BaseDefinition {
  kind: "sequencer";
  stateSchema?: Schema;
  operations: readonly Operation[];
  /** Set where `connectInput` or `connectOutput` made this sequencer around one block. */
  adapts?: "input" | "output";
}

export type Definition = HandlerDefinition | GeneratorDefinition | RouterDefinition | SequencerDefinition;

export interface Branch {
  key: string;
  connector?: Callback;
  block: Definition;
}

/** One call of a sequencer method. */
export type Operation =
  | { method: "then"; condition?: Callback; connector?: Callback; block: Definition }
  /** `inline` is set where the block stands for a function, and so has no name of its own. */
  | { method: "tap"; block: Definition; inline?: true }
  | { method: "map"; connector: Callback }
  | { method: "parallel" | "race"; branches: readonly Branch[]; maxConcurrency: number }
  | { method: "forEach"; connector?: Callback; block: Definition; maxConcurrency: number }
  | {
      method: "doUntil" | "doWhile";
      condition: Callback;
      connector?: Callback;
      block: Definition;
      maxIterations: number;
    }
  | { method: "exitIf"; condition: Callback }
  | { method: "rescue"; block: Definition; when?: (error: Error) => boolean }
  | { method: "sleep"; ms: number };

export function isBlock(value: unknown): value is AnyBlock {
  return typeof value === "object" && value !== null && "~definition" in value;
}

/** Takes any value, since callers without types reach this too. */
export function definitionOf(block: unknown, what = "The value"): Definition {
  if (isBlock(block)) return block["~definition"] as Definition;
  const given = typeof block === "function" ? "a function" : block === undefined ? "undefined" : "not a block";
  throw invalidDefinition(`${what} is ${given}. Give a block, made with handler, generator, sequencer or router.`);
}

export function blocksOf(operation: Operation): Definition[] {
  if ("branches" in operation) return operation.branches.map((branch) => branch.block);
  return "block" in operation ? [operation.block] : [];
}

/** The children that are known without running anything. */
export function childrenOf(definition: Definition): Definition[] {
  switch (definition.kind) {
    case "handler":
      return [];
    case "router":
      return [...definition.routes.values()];
    case "sequencer":
      return definition.operations.flatMap(blocksOf);
    case "generator": {
      const tools = Array.isArray(definition.tools) ? definition.tools : [];
      return [...tools, definition.compact?.block].filter(isBlock).map((block) => definitionOf(block));
    }
  }
}

/** The schema of a block's input: its own, or that of the first step that gets the input as it is. */
export function inputSchemaOf(definition: Definition): Schema | undefined {
  if (definition.inputSchema || definition.kind !== "sequencer") return definition.inputSchema;
  for (const operation of definition.operations) {
    if ("connector" in operation && operation.connector) return undefined;
    if (operation.method === "forEach" || ("condition" in operation && operation.method !== "doUntil"))
      return undefined;
    if ("branches" in operation) {
      const schemas = new Set(operation.branches.map(({ connector, block }) => !connector && inputSchemaOf(block)));
      return (schemas.size === 1 && [...schemas][0]) || undefined;
    }
    const schema = "block" in operation ? inputSchemaOf(operation.block) : undefined;
    if (schema || (operation.method !== "tap" && operation.method !== "sleep")) return schema;
  }
  return undefined;
}

/** The schema of a block's output: its own, or that of the one step that can end it. */
export function outputSchemaOf(definition: Definition): Schema | undefined {
  if (definition.outputSchema || definition.kind !== "sequencer") return definition.outputSchema;
  if (definition.operations.some(({ method }) => method === "exitIf")) return undefined;
  const last = definition.operations.findLast(({ method }) => method !== "tap" && method !== "sleep");
  const always = last?.method === "doUntil" || (last?.method === "then" && !last.condition);
  return always ? outputSchemaOf(last.block) : undefined;
}
