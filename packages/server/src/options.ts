import type { Flow, Model } from "@millrace/core";
import type { Limits } from "./limits.ts";
import type { Logger } from "./logger.ts";
import type { FlowRegistry } from "./registry.ts";
import type { Store } from "./stores/store.ts";

/** What a million tokens cost, in any one currency. */
export interface Price {
  input: number;
  output: number;
  /** By default, the price of input. */
  cachedInput?: number;
  /** By default, the price of input. */
  cacheWrite?: number;
}

/** The key under which `@millrace/testing` puts one model in the place of all others. Not part of the API. */
export const FORCED_MODEL: unique symbol = Symbol.for("millrace.forced-model");

/** How generators find their models. */
export interface ModelOptions {
  /** For generators that name none. A list is tried in order. */
  defaultModel?: Model | readonly Model[];
  /** Where a model's name is looked up first. */
  models?: Readonly<Record<string, Model>> | ((name: string) => Model | undefined | Promise<Model | undefined>);
  /** By model id, or by `provider/model`. Usage has a `cost` where its model has a price. */
  prices?: Readonly<Record<string, Price>>;
  [FORCED_MODEL]?: Model;
}

/** The options of `createRuntime`. */
export interface RuntimeOptions extends ModelOptions {
  flows?: readonly Flow[] | FlowRegistry;
  /** Another spelling of `flows`. */
  registry?: FlowRegistry;
  /** By default, `sqliteStore()`. */
  store?: Store;
  limits?: Partial<Limits>;
  /** With `false`, this runtime starts, streams, answers and cancels requests, and leaves running them to others. */
  worker?: boolean;
  /** Prunes idle sessions at the start, and at least once an hour. By default, sessions are kept for ever. */
  retention?: { olderThanMs: number };
  /** `false` is silent. By default, warnings and errors go to standard error. */
  logger?: Logger | false;
}
