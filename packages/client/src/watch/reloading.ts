import { backoff, sleep } from "../backoff.ts";
import { isTransient, toApiError } from "../errors.ts";
import type { Cell } from "./cell.ts";
import type { Loading } from "./types.ts";

/** The least time between two reads, however fast the changes come. */
const PAUSE_MS = 100;

/**
 * Gives a function that reads a view again, and resolves once it has. Reads never overlap, so an old answer cannot
 * replace a newer one, and all the calls during one read are served by the next.
 */
export function reloading<View extends Loading>(
  cell: Cell<View>,
  signal: AbortSignal,
  read: () => Promise<Partial<View>>,
): () => Promise<void> {
  let idle: Promise<void> = Promise.resolve();
  let next: Promise<void> | undefined;
  let failures = 0;

  /** Gives the time to leave before the next read. */
  async function attempt(): Promise<number> {
    next = undefined;
    try {
      cell.update({ ...(await read()), isLoading: false, error: undefined });
      failures = 0;
    } catch (error) {
      if (signal.aborted) return 0;
      // Every view has these two fields, which the compiler cannot tell of a part of a subtype.
      cell.update({ isLoading: false, error: toApiError(error) } as Partial<View>);
      if (isTransient(error)) {
        void reload();
        return backoff(++failures, error);
      }
    }
    return PAUSE_MS;
  }

  function reload(): Promise<void> {
    if (!next) {
      const done = idle.then(attempt);
      next = done.then(() => {});
      idle = done.then((ms) => sleep(ms, signal));
    }
    return next;
  }

  return reload;
}
