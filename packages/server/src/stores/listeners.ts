import type { StoreListener } from "./store.ts";

/** The runtimes of this process that share one store. */
export class Listeners {
  readonly #listeners = new Set<StoreListener>();

  add(listener: StoreListener): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** After a write through this store. A runtime knows of its own writes, so a lone one is not told. */
  wrote(sessionId: string): void {
    if (this.#listeners.size > 1) this.tell(sessionId);
  }

  tell(sessionId?: string): void {
    for (const listener of this.#listeners) listener(sessionId);
  }
}
