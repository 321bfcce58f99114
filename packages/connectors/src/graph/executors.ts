import type { Executor, Parallelization } from "../types.ts";

let shared: Executor | undefined;

/** The Node entry hands in its pools, which this entry cannot import. In a browser everything stays sequential. */
export function setSharedExecutor(executor: Executor): void {
  shared = executor;
}

/** Calls a getter or setter under the executor that governs the computation, or else under the shared one. */
export function execute(executor: Executor | undefined, level: Parallelization, call: () => unknown): unknown {
  const chosen = executor ?? (level === "sequential" ? undefined : shared);
  return chosen === undefined ? call() : chosen.run(level, call);
}
