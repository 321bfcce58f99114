import type { Executor, Laziness, Parallelization } from "../types.ts";
import type { Cell } from "./cell.ts";
import { Link, type Slot } from "./link.ts";
import { announce, BUSY, CONNECTED, DIRTY, type Mark, SET, TOLD_CONNECT, TOLD_SET } from "./marks.ts";
import { leave, turn } from "./turn.ts";
import { Watcher } from "./watcher.ts";

/** An input: its links, and the cells that observe it. */
export class Port {
  /** The marks of the observing cells. */
  observers: readonly Mark[] = [];
  /** The observers, and the watcher of an eager input. Every wire of this port shares the array. */
  readonly targets: Mark[] = [];
  /** Settles when the last call of an async setter has. */
  busy: Promise<unknown> | undefined = undefined;
  readonly links: Set<Link> = new Set();
  cells: readonly Cell[] = [];
  laziness: Laziness = "on-request";
  parallelization: Parallelization = "sequential";
  executor: Executor | undefined = undefined;
  onError: ((error: unknown) => void) | undefined = undefined;
  readonly name: () => string;
  #watcher: Watcher | undefined = undefined;

  constructor(name: () => string) {
    this.name = name;
  }

  /** Sets the cells that depend on this input. */
  observe(cells: readonly Cell[]): void {
    for (const cell of this.cells) {
      cell.ports.splice(cell.ports.indexOf(this), 1);
      cell.links = undefined;
    }
    this.cells = cells;
    this.observers = cells.map((cell) => cell.mark);
    for (const cell of cells) {
      cell.ports.push(this);
      cell.links = undefined;
      if (this.busy !== undefined) cell.mark.flags |= BUSY;
    }
    this.#retarget();
  }

  setLaziness(laziness: Laziness): void {
    this.laziness = laziness;
    for (const link of this.links) this.#listen(link, laziness === "on-notify");
    this.#watcher?.stop();
    this.#watcher = undefined;
    if (laziness === "on-announce" || laziness === "on-connect") {
      this.#watcher = new Watcher(this, laziness === "on-connect" ? TOLD_CONNECT : TOLD_SET, {
        failed: (error) => this.report(error),
      });
    }
    this.#retarget();
    if (this.#watcher !== undefined && this.links.size > 0) announce(this.#watcher.cell.mark, CONNECTED);
  }

  attach(source: Cell, slot: Slot): Link {
    const link = new Link(source, this, slot);
    this.links.add(link);
    this.#listen(link, this.laziness === "on-notify");
    this.#relink();
    source.rearm();
    for (const mark of this.targets) announce(mark, CONNECTED);
    return link;
  }

  detach(link: Link): void {
    // Whoever is waiting for this link's value, or failed for want of it, can now go on without it.
    if (link.wire.stale) for (const mark of this.targets) announce(mark, CONNECTED);
    link.wire.cut();
    this.links.delete(link);
    this.#listen(link, false);
    this.#relink();
    turn.epoch++;
  }

  /** A direct call of the input. */
  call(slot: Slot, value: unknown): void {
    turn.depth++;
    let changed = true;
    try {
      changed = this.write(slot, value, this.executor, undefined);
    } finally {
      // A setter that throws may have changed something first.
      if (changed) this.touch();
      leave();
    }
  }

  /** Outdates the observers. */
  touch(): void {
    const { observers } = this;
    for (let i = 0; i < observers.length; i++) {
      const mark = observers[i] as Mark;
      mark.flags |= DIRTY;
      announce(mark, SET);
    }
  }

  /** Calls the setter. Returns whether the observers are now outdated. */
  write(slot: Slot, value: unknown, executor: Executor | undefined, link: Link | undefined): boolean {
    const { set, notifyIf } = slot;
    const plain = executor === undefined && this.busy === undefined;
    const result = plain ? set(value) : this.#schedule(set, value, executor);
    if (result !== undefined && result instanceof Promise) {
      this.#occupy(result, link);
      return true;
    }
    return notifyIf === undefined || notifyIf(value);
  }

  /** Hands on an error of work that the input started by itself. */
  report(error: unknown): void {
    const { onError } = this;
    if (onError === undefined) throw error;
    onError(error);
  }

  /** Calls of an async setter run one after another, so that the last value is the one that stays. */
  #schedule(set: Slot["set"], value: unknown, executor: Executor | undefined): unknown {
    const call = (): unknown => (executor ? executor.run(this.parallelization, () => set(value)) : set(value));
    return this.busy === undefined ? call() : this.busy.then(call, call);
  }

  #occupy(result: Promise<unknown>, link: Link | undefined): void {
    const busy: Promise<unknown> = result
      .finally(() => {
        if (this.busy === busy) this.busy = undefined;
      })
      .catch((error: unknown) => {
        if (this.onError === undefined) link?.redo();
        this.report(error);
      });
    this.busy = busy;
    for (const mark of this.observers) mark.flags |= BUSY;
  }

  #listen(link: Link, listening: boolean): void {
    const { source } = link;
    if (listening) source.listeners = (source.listeners ?? new Set()).add(link);
    else source.listeners?.delete(link);
  }

  #relink(): void {
    for (const cell of this.cells) cell.links = undefined;
    if (this.#watcher !== undefined) this.#watcher.cell.links = undefined;
  }

  #retarget(): void {
    this.targets.splice(0, this.targets.length, ...this.observers);
    if (this.#watcher !== undefined) this.targets.push(this.#watcher.cell.mark);
    for (const link of this.links) link.source.rearm();
  }
}
