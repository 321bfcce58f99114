import { AsyncLocalStorage } from "node:async_hooks";
import { availableParallelism } from "node:os";
import { failure } from "../errors.ts";
import { setSharedExecutor } from "../graph/executors.ts";
import type { Executor, Parallelization } from "../types.ts";
import { Pool } from "./pool.ts";

/** Options of `executor`. With 0 of a kind, its work falls back: from process to thread to sequential. */
export interface ExecutorOptions {
  /** The number of worker threads. The default is one for each core. */
  threads?: number;
  /** The number of child processes. The default is 0. */
  processes?: number;
}

/** An executor with pools. Each starts at its first task, and does not keep the program alive while it is idle. */
export interface PoolExecutor extends Executor, AsyncDisposable {
  /** Stops the workers. Tasks that have not finished, and any later ones, fail. */
  close(): Promise<void>;
}

/** The pool for the tasks of the getter or setter that is running, also after an `await` inside it. */
export const currentPool: AsyncLocalStorage<Pool | undefined> = new AsyncLocalStorage();

/** Makes pools of threads and processes. Give it to the connector that you read: it governs all that is upstream. */
export function executor(options: ExecutorOptions = {}): PoolExecutor {
  const thread = createPool("thread", "threads", options.threads ?? availableParallelism());
  const process = createPool("process", "processes", options.processes ?? 0);
  const pools: Record<Parallelization, Pool | undefined> = {
    process: process ?? thread,
    thread,
    sequential: undefined,
  };
  const close = async (): Promise<void> => {
    await Promise.all([thread?.close(), process?.close()]);
  };
  return {
    run: (parallelization, call) => currentPool.run(pools[parallelization], call),
    close,
    [Symbol.asyncDispose]: close,
  };
}

// For computations without an executor of their own. It is small because a pool starts all of its workers at once.
const SHARED_SIZE = Math.min(Math.max(availableParallelism(), 2), 4);
setSharedExecutor(executor({ threads: SHARED_SIZE, processes: SHARED_SIZE }));

function createPool(kind: "thread" | "process", option: string, size: number): Pool | undefined {
  if (!Number.isInteger(size) || size < 0) {
    throw failure("invalid_connector", `The executor's \`${option}\` must be a whole number, 0 or more, not ${size}.`);
  }
  return size === 0 ? undefined : new Pool(kind, size);
}
