import type { Block } from "@millrace/core";
import { failure } from "../errors.ts";
import { input } from "../input.ts";
import { output } from "../output.ts";
import type { Input, Output } from "../types.ts";

/** What runs a node's block: a runtime, or inside a flow the context of the running block. */
export interface BlockRunner {
  run<Given, Result>(block: Block<Given, Result>, input: Given, options: { signal: AbortSignal }): Promise<Result>;
}

/** A block of any kind as a node. It runs when its output is read, and again only after its input has changed. */
export class BlockNode<Given, Result> {
  readonly #block: Block<Given, Result>;
  readonly #runner: BlockRunner;
  #given: { value: Given } | undefined;
  #running: AbortController | undefined;

  /** A new value aborts the run that it outdates, where the runner takes a signal. */
  readonly input: Input<Given, this> = input(
    this,
    (value: Given) => {
      this.#given = { value };
      this.#running?.abort();
    },
    { observers: ["output"] },
  );

  /** Always asynchronous: read it with `get()`. */
  readonly output: Output<Awaited<Result>, this> = output(this, async () => {
    if (this.#given === undefined) {
      throw failure(
        "invalid_connection",
        `The node of block "${this.#block.name}" has no input yet. Call or connect its \`input\` before reading it.`,
      );
    }
    const running = new AbortController();
    this.#running = running;
    try {
      return await this.#runner.run(this.#block, this.#given.value, { signal: running.signal });
    } finally {
      if (this.#running === running) this.#running = undefined;
    }
  });

  constructor(block: Block<Given, Result>, runner: BlockRunner) {
    if (block?.["~definition"] === undefined || typeof runner?.run !== "function") {
      throw failure(
        "invalid_connector",
        "A BlockNode needs a block and something to run it: `new BlockNode(block, runtime)`, or `ctx` inside a flow.",
      );
    }
    this.#block = block;
    this.#runner = runner;
  }
}
