import { outletOf } from "./endpoints.ts";
import { failure } from "./errors.ts";
import type { Cell } from "./graph/cell.ts";
import { TOLD, TOLD_CONNECT } from "./graph/marks.ts";
import { Port } from "./graph/port.ts";
import { pull } from "./graph/pull.ts";
import { batch, enqueue } from "./graph/turn.ts";
import { Watcher } from "./graph/watcher.ts";
import type { Source } from "./types.ts";

/** The state of a watched output. While it is pending or has failed, `value` is the last good one, if any. */
export type OutputSnapshot<Value> =
  | { readonly status: "ready"; readonly value: Value; readonly error?: undefined }
  | { readonly status: "pending"; readonly value: Value | undefined; readonly error?: undefined }
  | { readonly status: "failed"; readonly value: Value | undefined; readonly error: unknown };

/** An output in the form that React's `useSyncExternalStore` takes. */
export interface OutputStore<Value> {
  /** Keeps the output computed, and calls `listener` after each new snapshot. Returns the way to stop. */
  readonly subscribe: (listener: () => void) => () => void;
  /** The same object until something changes. */
  readonly getSnapshot: () => OutputSnapshot<Value>;
}

const stores = new WeakMap<Cell, OutputStore<unknown>>();

/** The store of an output. An output has one store, so this can be called on every render. */
export function watch<Value>(output: Source<Value>): OutputStore<Value> {
  const { cell, many } = outletOf(output);
  if (many !== undefined) {
    throw failure("invalid_connection", `${cell.name()} is a multi-output. Watch one value, with \`.at(key)\`.`);
  }
  const store = stores.get(cell) ?? createStore(cell);
  stores.set(cell, store);
  return store as OutputStore<Value>;
}

function createStore(source: Cell): OutputStore<unknown> {
  const listeners = new Set<{ listener: () => void }>();
  let snapshot: OutputSnapshot<unknown> = { status: "pending", value: undefined };
  let value: unknown;
  let delivered = false;

  function publish(next: OutputSnapshot<unknown>): void {
    if (!delivered && next.status === snapshot.status && next.error === snapshot.error) return;
    delivered = false;
    snapshot = next;
    for (const { listener } of [...listeners]) listener();
  }

  const outcomes = {
    done: () => publish({ status: "ready", value }),
    waiting: () => publish({ status: "pending", value }),
    failed: (error: unknown) => publish({ status: "failed", value, error }),
  };
  const port = new Port(source.name);
  Object.defineProperty(port, "executor", { get: () => source.settings.executor });
  const watcher = new Watcher(port, TOLD_CONNECT, outcomes);
  const { mark } = watcher.cell;
  watcher.stop();
  port.targets = [mark];
  const set = (next: unknown): void => {
    value = next;
    delivered = true;
  };
  port.attach(source, { set, announceIf: undefined, notifyIf: undefined });

  /** A render may be thrown away, so without a subscriber only what is synchronous is computed. */
  function look(): void {
    try {
      if (pull(watcher.cell, port.executor) === undefined) outcomes.done();
      else outcomes.waiting();
    } catch (error) {
      outcomes.failed(error);
    }
    watcher.cell.rearm();
  }

  return {
    getSnapshot(): OutputSnapshot<unknown> {
      const arrived = snapshot.status !== "ready" && source.mark.flags === 0;
      if (listeners.size === 0 && (mark.flags & TOLD || arrived)) batch(look);
      return snapshot;
    },
    subscribe(listener): () => void {
      const subscription = { listener };
      listeners.add(subscription);
      if (listeners.size === 1) {
        mark.alarm = watcher;
        batch(() => enqueue(watcher));
      }
      return () => {
        if (listeners.delete(subscription) && listeners.size === 0) watcher.stop();
      };
    },
  };
}
