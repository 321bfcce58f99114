import type { Executor, Laziness, Parallelization } from "../types.ts";
import type { Cell } from "./cell.ts";
import { execute } from "./executors.ts";
import { Link, type Slot } from "./link.ts";
import { announce, BUSY, CONNECTED, DIRTY, type Mark, SET, TOLD_CONNECT, TOLD_SET } from "./marks.ts";
import { leave, turn } from "./turn.ts";
import { Watcher } from "./watcher.ts";

/** An input: its links, and the cells that observe it. */
export class Port {
  /** Settles when the last call of an async setter has. */
  busy: Promise<unknown> | undefined = undefined;
  /** The marks of the observing cells. */
  observers: readonly Mark[] = [];
  /** The observers, and the watcher of an eager input. */
  targets: readonly Mark[] = [];
  readonly links: Set<Link> = new Set();
  cells: readonly Cell[] = [];
  laziness: Laziness = "on-request";
  #parallelization: Parallelization = "sequential";
  executor: Executor | undefined = undefined;
  onError: ((error: unknown) => void) | undefined = undefined;
  readonly name: () => string;
  #watcher: Watcher | undefined = undefined;
  #async = false;

  constructor(name: () => string) {
    this.name = name;
  }

  /** Sets the cells that depend on this input. */
  observe(cells: readonly Cell[]): void {
    for (const cell of this.cells) {
      cell.ports = cell.ports.filter((port) => port !== this);
      cell.linksChanged();
    }
    this.cells = cells;
    this.observers = cells.map((cell) => cell.mark);
    for (const cell of cells) {
      cell.ports = cell.ports.concat(this);
      cell.linksChanged();
      if (this.busy !== undefined) cell.mark.flags |= BUSY;
    }
    this.#retarget();
  }

  setLaziness(laziness: Laziness): void {
    this.laziness = laziness;
    for (const link of this.links) link.source.listen(link, laziness === "on-notify");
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

  setParallelization(parallelization: Parallelization): void {
    this.#parallelization = parallelization;
    for (const link of this.links) this.#aim(link);
  }

  attach(source: Cell, slot: Slot): Link {
    const link = new Link(source, this, slot);
    this.links.add(link);
    this.#aim(link);
    link.source.listen(link, this.laziness === "on-notify");
    this.#relink();
    source.rearm();
    for (const mark of this.targets) announce(mark, CONNECTED);
    return link;
  }

  detach(link: Link): void {
    // Whoever is waiting for this link's value, or failed for want of it, can now go on without it.
    if (link.stale) for (const mark of this.targets) announce(mark, CONNECTED);
    link.wire.cut();
    this.links.delete(link);
    link.source.listen(link, false);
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
    const { notifyIf } = slot;
    const plain = executor === undefined && this.busy === undefined && this.#parallelization === "sequential";
    const result = plain ? slot.set.call(slot.receiver, value) : this.#schedule(slot, value, executor);
    return this.follow(result, link) || notifyIf === undefined || notifyIf(value);
  }

  /** If a setter returned a promise, makes the observers wait for it. Returns whether it did. */
  follow(result: unknown, link: Link | undefined): boolean {
    if (typeof result !== "object" || !(result instanceof Promise)) return false;
    this.#occupy(result, link);
    return true;
  }

  /** Hands on an error of work that the input started by itself. */
  report(error: unknown): void {
    const { onError } = this;
    if (onError === undefined) throw error;
    onError(error);
  }

  /** Calls of an async setter run one after another, so that the last value is the one that stays. */
  #schedule({ set, receiver }: Slot, value: unknown, executor: Executor | undefined): unknown {
    const call = (): unknown => execute(executor, this.#parallelization, () => set.call(receiver, value));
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
    if (!this.#async) {
      this.#async = true;
      for (const each of this.links) this.#aim(each);
    }
    for (const mark of this.observers) mark.flags |= BUSY;
  }

  #relink(): void {
    for (const cell of this.cells) cell.linksChanged();
    if (this.#watcher !== undefined) this.#watcher.cell.linksChanged();
  }

  #retarget(): void {
    this.targets = this.#watcher === undefined ? this.observers : [...this.observers, this.#watcher.cell.mark];
    for (const link of this.links) {
      this.#aim(link);
      link.source.rearm();
    }
  }

  #aim(link: Link): void {
    const direct = !this.#async && this.#parallelization === "sequential";
    const usual = direct && this.observers.length === 1 && link.notifyIf === undefined;
    link.soleObserver = usual ? this.observers[0] : undefined;
    link.wire.aim(this.targets);
  }
}
