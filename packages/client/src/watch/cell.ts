import type { Watcher } from "./types.ts";

/** A watcher's parts, less `close`. */
export type Source<View> = Omit<Watcher<View>, "close">;

/** An immutable view, and the function that changes some of its fields. A change to nothing is told to nobody. */
export function createCell<View extends object>(view: View): [Source<View>, (fields: Partial<View>) => void] {
  const listeners = new Set<() => void>();
  const source: Source<View> = {
    getSnapshot: () => view,
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
  const update = (fields: Partial<View>): void => {
    if (Object.entries(fields).every(([key, value]) => view[key as keyof View] === value)) return;
    view = { ...view, ...fields };
    // Each in a task of its own, so that one that throws stops neither the others nor whoever changed the view.
    for (const listener of listeners) queueMicrotask(() => listeners.has(listener) && listener());
  };
  return [source, update];
}
