import { invalidDefinition } from "../errors.ts";
import { asFactory, BlockObject, declarationsOf } from "./block.ts";
import {
  type Branch,
  type Callback,
  type Definition,
  definitionOf,
  isBlock,
  type Operation,
  type SequencerDefinition,
} from "./definition.ts";
import { assertCount, assertDuration, assertFunction, assertStateSchema, toDefinition } from "./options.ts";
import type { SequencerFactory } from "./sequencer-start.ts";
import type { BlockOptions } from "./types.ts";

const DEFAULT_CONCURRENCY = 16;
const DEFAULT_ITERATIONS = 100;

interface Limits {
  maxConcurrency?: number;
  maxIterations?: number;
}

interface InlineConfig {
  steps?: (start: unknown) => unknown;
}

class SequencerObject extends BlockObject {
  then(first: unknown, second?: unknown): SequencerObject | undefined {
    if (typeof first === "function" && "~factory" in first) {
      const { steps, ...config } = (second ?? {}) as InlineConfig;
      const block: unknown = first(config);
      return this.then(steps ? steps(block) : block);
    }
    // Two plain functions are a promise's `resolve` and `reject`: someone is awaiting this sequencer.
    if (typeof first === "function" && typeof second === "function") {
      first(this.build());
      return undefined;
    }
    return this.#add({ method: "then", ...this.#target("then", [first, second]).step });
  }

  thenIf(condition: Callback, ...rest: unknown[]): SequencerObject {
    assertFunction(condition, this.#what("The condition", "thenIf"));
    return this.#add({ method: "then", condition, ...this.#target("thenIf", rest).step });
  }

  map(connector: Callback): SequencerObject {
    assertFunction(connector, this.#what("The argument", "map"));
    return this.#add({ method: "map", connector });
  }

  tap(effect: unknown): SequencerObject {
    if (typeof effect !== "function") {
      return this.#add({ method: "tap", block: definitionOf(effect, this.#what("The argument", "tap")) });
    }
    const execute: Callback = async (value, ctx) => {
      await effect(value, ctx);
    };
    const block: Definition = { ...declarationsOf(this["~definition"]), kind: "handler", name: "tap", execute };
    return this.#add({ method: "tap", block, inline: true });
  }

  parallel(branches: Record<string, unknown>, { maxConcurrency = Infinity }: Limits = {}): SequencerObject {
    assertCount(maxConcurrency, this.#what("maxConcurrency", "parallel"));
    return this.#add({ method: "parallel", branches: this.#branches("parallel", branches), maxConcurrency });
  }

  race(branches: Record<string, unknown>): SequencerObject {
    return this.#add({ method: "race", branches: this.#branches("race", branches), maxConcurrency: Infinity });
  }

  forEach(...args: unknown[]): SequencerObject {
    const { step, limits } = this.#target("forEach", args);
    const { maxConcurrency = DEFAULT_CONCURRENCY } = limits;
    assertCount(maxConcurrency, this.#what("maxConcurrency", "forEach"));
    return this.#add({ method: "forEach", ...step, maxConcurrency });
  }

  doUntil(condition: Callback, ...rest: unknown[]): SequencerObject {
    return this.#loop("doUntil", condition, rest);
  }

  doWhile(condition: Callback, ...rest: unknown[]): SequencerObject {
    return this.#loop("doWhile", condition, rest);
  }

  exitIf(condition: Callback): SequencerObject {
    assertFunction(condition, this.#what("The condition", "exitIf"));
    return this.#add({ method: "exitIf", condition });
  }

  rescue(block: unknown, { when }: { when?: (error: Error) => boolean } = {}): SequencerObject {
    return this.#add({ method: "rescue", block: definitionOf(block, this.#what("The block", "rescue")), when });
  }

  sleep(ms: number): SequencerObject {
    assertDuration(ms ?? Number.NaN, this.#what("The argument", "sleep"));
    return this.#add({ method: "sleep", ms });
  }

  build(): BlockObject {
    return new BlockObject(this["~definition"]);
  }

  override with(options: BlockOptions): SequencerObject {
    return new SequencerObject({ ...this["~definition"], ...options });
  }

  #add(operation: Operation): SequencerObject {
    const definition = this["~definition"] as SequencerDefinition;
    return new SequencerObject({ ...definition, operations: [...definition.operations, operation] });
  }

  #what(part: string, method: string): string {
    return `${part} of ${method} in sequencer "${this.name}"`;
  }

  /** Reads the arguments `connector?, block, limits?`. */
  #target(method: string, args: unknown[]): { step: { connector?: Callback; block: Definition }; limits: Limits } {
    const connects = typeof args[0] === "function" && args[1] !== undefined;
    const [block, limits = {}] = connects ? args.slice(1) : args;
    const connector = connects ? (args[0] as Callback) : undefined;
    return {
      step: { connector, block: definitionOf(block, this.#what("The block", method)) },
      limits: limits as Limits,
    };
  }

  #branches(method: string, branches: Record<string, unknown>): Branch[] {
    const entries = Object.entries(branches ?? {});
    if (entries.length === 0) throw invalidDefinition(`${this.#what("The argument", method)} has no branches.`);
    return entries.map(([key, branch]): Branch => {
      const what = this.#what(`Branch "${key}"`, method);
      if (isBlock(branch) || typeof branch !== "object" || !branch) return { key, block: definitionOf(branch, what) };
      const { connector, block } = branch as { connector?: Callback; block: unknown };
      if (connector !== undefined) assertFunction(connector, `${what}: its connector`);
      return { key, connector, block: definitionOf(block, what) };
    });
  }

  #loop(method: "doUntil" | "doWhile", condition: Callback, rest: unknown[]): SequencerObject {
    assertFunction(condition, this.#what("The condition", method));
    const { step, limits } = this.#target(method, rest);
    const { maxIterations = DEFAULT_ITERATIONS } = limits;
    assertCount(maxIterations, this.#what("maxIterations", method));
    return this.#add({ method, condition, ...step, maxIterations });
  }
}

function createSequencer(config: object): SequencerObject {
  const definition = toDefinition("sequencer", config);
  assertStateSchema(definition.stateSchema, `The stateSchema of sequencer "${definition.name}"`);
  return new SequencerObject({ ...definition, operations: [] });
}

/** A block that runs other blocks in order. Each of its methods gives a new sequencer with one more step. */
export const sequencer: SequencerFactory = /* @__PURE__ */ asFactory("sequencer", createSequencer);
