import {
  type Block,
  type BlockOptions,
  type Context,
  deserialize,
  handler,
  type Schema,
  serialize,
} from "@millrace/core";
import { findOutlet } from "../endpoints.ts";
import { failure } from "../errors.ts";
import { Reading } from "../graph/reading.ts";
import { batch } from "../graph/turn.ts";
import type { Source } from "../types.ts";

/** The options of `networkBlock`, beside those of every block. */
export interface NetworkBlockConfig<Network, Given, Parsed, Value, Result> extends BlockOptions<Parsed> {
  name: string;
  inputSchema?: Schema<Given, Parsed>;
  outputSchema?: Schema<Value, Result>;
  /**
   * A function makes a network for each run. An object is one network for all runs and all users: it keeps its cached
   * values, and the runs take turns.
   */
  network: ((ctx: Context) => Network) | Network;
  /** Sets the network's inputs, as one change, and returns the output to read. It must not be async. */
  feed: (network: NoInfer<Network>, input: Parsed, ctx: Context) => Source<Value>;
}

/** A network as a handler, for a flow, a sequencer or a generator's tools. */
export function networkBlock<Network extends object, Value, Parsed = unknown, Given = Parsed, Result = Value>(
  config: NetworkBlockConfig<Network, Given, Parsed, Value, Result>,
): Block<NoInfer<Given>, NoInfer<Result>> {
  const { network, feed, ...options } = config;
  if (Object(network) !== network || typeof feed !== "function") {
    throw failure(
      "invalid_connector",
      `Block "${config.name}" needs \`network\`, an object or a function that makes one, and \`feed\`, a function.`,
    );
  }

  function compute(built: Network, input: Parsed, ctx: Context): Promise<unknown> {
    const source = batch(() => feed(built, input, ctx));
    return read(source, config.name, ctx.signal);
  }

  function execute(input: Parsed, ctx: Context): Promise<unknown> {
    if (typeof network === "function") return compute(network(ctx), input, ctx);
    // The next run may change the value in place before the runtime has recorded it, so it leaves as a copy.
    return inTurn(network, ctx.signal, async () => deserialize(serialize(await compute(network, input, ctx))));
  }

  // The signature above has checked the schemas against `feed`.
  return handler({ ...options, execute } as never) as Block<Given, Result>;
}

async function read(source: unknown, blockName: string, signal: AbortSignal): Promise<unknown> {
  const outlet = findOutlet(source);
  if (outlet === undefined || outlet.many !== undefined) {
    throw failure(
      "invalid_connection",
      `\`feed\` of block "${blockName}" must return a single output without calling it, and must not be async.`,
    );
  }
  outlet.prepare();
  const reading = new Reading(outlet.cell.settings.executor);
  const stop = (): void => reading.end();
  signal.throwIfAborted();
  signal.addEventListener("abort", stop);
  try {
    const value = await reading.value(outlet.cell);
    signal.throwIfAborted();
    return value;
  } finally {
    signal.removeEventListener("abort", stop);
  }
}

/** For each shared network, the end of its last run. */
const turns = new WeakMap<object, Promise<unknown>>();

/** Without turns, a run that waits for an async getter would be given the answer to a later run's input. */
function inTurn(network: object, signal: AbortSignal, work: () => Promise<unknown>): Promise<unknown> {
  const result = Promise.resolve(turns.get(network)).then(() => {
    signal.throwIfAborted();
    return work();
  });
  const ignore = (): void => {};
  turns.set(network, result.then(ignore, ignore));
  return result;
}
