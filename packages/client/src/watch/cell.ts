import type { Watcher } from "./types.ts";

/** An immutable view and its listeners. */
export class Cell<View extends object> {
  readonly #listeners = new Set<() => void>();
  #view: View;

  constructor(view: View) {
    this.#view = view;
  }

  getSnapshot = (): View => this.#view;

  subscribe = (listener: () => void): (() => void) => {
    // Wrapped, so that one function can be subscribed twice and removed once.
    const entry = (): void => listener();
    this.#listeners.add(entry);
    return () => void this.#listeners.delete(entry);
  };

  /** Tells nobody where no field changes. */
  update(fields: Partial<View>): void {
    const view = this.#view;
    if (Object.entries(fields).every(([key, value]) => view[key as keyof View] === value)) return;
    this.#view = { ...view, ...fields };
    for (const listener of this.#listeners) {
      try {
        listener();
      } catch (error) {
        // Reported as uncaught, like that of any event listener, and the others still hear.
        queueMicrotask(() => {
          throw error;
        });
      }
    }
  }
}

/** A watcher's parts, less `close`. It works until its signal aborts. */
export type Source<View> = Omit<Watcher<View>, "close">;

/** Sources by key, each running while someone holds it. */
export class Pool<Shared extends Source<unknown>> {
  readonly #entries = new Map<string, { source: Shared; holders: number; life: AbortController }>();

  find(key: string): Shared | undefined {
    return this.#entries.get(key)?.source;
  }

  open(key: string, create: (signal: AbortSignal) => Shared): Shared & { close(): void } {
    const life = this.#entries.get(key)?.life ?? new AbortController();
    const entry = this.#entries.get(key) ?? { source: create(life.signal), holders: 0, life };
    this.#entries.set(key, entry);
    entry.holders++;
    let closed = false;
    return {
      ...entry.source,
      subscribe: (listener: () => void) => entry.source.subscribe(() => closed || listener()),
      close: () => {
        if (closed) return;
        closed = true;
        // A moment later, since React lets go and takes hold again in one breath.
        queueMicrotask(() => {
          if (--entry.holders > 0) return;
          this.#entries.delete(key);
          life.abort();
        });
      },
    };
  }
}
