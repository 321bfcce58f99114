import { MillraceError } from "@millrace/core";

/** Knows which calls are under way, so that closing can refuse new ones and wait for the rest. */
export class Lifetime {
  closed = false;
  /** Until blocked requests have been tried against this runtime's code. */
  booting: Promise<void> = Promise.resolve();
  /** Once it is closed: until its running requests have been handed over. */
  handingOver: Promise<void> = Promise.resolve();
  readonly #calls = new Set<Promise<unknown>>();

  async during<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.closed) throw new MillraceError("closed", "The runtime has been closed.");
    const call = work();
    this.#calls.add(call);
    try {
      return await call;
    } finally {
      this.#calls.delete(call);
    }
  }

  async drained(): Promise<void> {
    await Promise.allSettled(this.#calls);
  }
}
