import { failure } from "../errors.ts";
import type { Executor, Parallelization } from "../types.ts";
import type { Link } from "./link.ts";
import { BUSY, DIRTY, EMPTY, Mark, RUNNING, STALE, TOLD } from "./marks.ts";
import type { Port } from "./port.ts";
import { batch, enqueue, turn } from "./turn.ts";

/** The cells of one multi-output share one of these. */
export interface CellSettings {
  caching: boolean;
  parallelization: Parallelization;
  executor: Executor | undefined;
}

/** One cached value: an output, one key of a multi-output, or the hidden reader behind an eager input. */
export class Cell {
  readonly mark: Mark = new Mark();
  /** The links of all the ports, in the order in which to take them. Undefined when it must be rebuilt. */
  links: readonly Link[] | undefined = undefined;
  value: unknown = undefined;
  /** Grows with each computed value. Values are never compared: a getter may return one object, changed in place. */
  version = 0;
  readonly getter: () => unknown;
  readonly settings: CellSettings;
  /** Links to `"on-notify"` inputs. */
  listeners: Set<Link> | undefined = undefined;
  /** The running async getter. Its promise settles when it ends, or as soon as a newer run replaces it. */
  flight: PromiseWithResolvers<void> | undefined = undefined;
  /** How many reads in progress rely on an uncached value. */
  holds = 0;
  /** The getter is known to return a promise, so a synchronous read need not start it to find out. */
  declaredAsync = false;
  /** The inputs that this cell observes. */
  readonly ports: Port[] = [];
  readonly name: () => string;

  constructor(getter: () => unknown, settings: CellSettings, name: () => string) {
    this.getter = getter;
    this.settings = settings;
    this.name = name;
  }

  relink(): readonly Link[] {
    const links = this.ports.flatMap((port) => [...port.links]);
    this.links = links.sort((a, b) => a.rank - b.rank);
    return links;
  }

  /**
   * Brings the value up to date, given that every link has been taken. Returns false if that means waiting for
   * `blocker()`.
   */
  finish(executor: Executor | undefined, canWait: boolean): boolean {
    const { mark } = this;
    if (mark.flags & RUNNING) throw this.#cycle("reads itself");
    if (mark.flags & BUSY && this.ports.some((port) => port.busy !== undefined)) return false;
    if (!(mark.flags & DIRTY)) {
      mark.flags &= EMPTY;
      if (this.flight !== undefined) return false;
      if (mark.flags === 0) {
        if (this.listeners !== undefined) this.#notify(this.listeners);
        return true;
      }
    }
    if (this.declaredAsync && !canWait) return false;
    return this.#compute(executor);
  }

  blocker(): Promise<unknown> | undefined {
    return this.ports.find((port) => port.busy !== undefined)?.busy ?? this.flight?.promise;
  }

  /** Drops the value without outdating anything downstream. */
  forget(): void {
    this.value = undefined;
    this.mark.flags |= EMPTY;
  }

  release(): void {
    if (--this.holds === 0 && !this.settings.caching) this.forget();
  }

  /**
   * Lets the next announcement from upstream through to here. Needed wherever something stays stale while what is
   * downstream of it does not: announcements stop at marks that have been told.
   */
  rearm(): void {
    const cells: Cell[] = [this];
    for (let cell = cells.pop(); cell !== undefined; cell = cells.pop()) {
      if (!(cell.mark.flags & TOLD)) continue;
      cell.mark.flags &= ~TOLD;
      for (const port of cell.ports) for (const link of port.links) cells.push(link.source);
    }
  }

  #compute(executor: Executor | undefined): boolean {
    const { mark, getter } = this;
    if (this.flight !== undefined) {
      this.flight.resolve();
      this.flight = undefined;
    }
    mark.flags = RUNNING | EMPTY;
    let value: unknown;
    try {
      value = executor === undefined ? getter() : executor.run(this.settings.parallelization, getter);
    } catch (error) {
      mark.flags = (mark.flags & ~RUNNING) | STALE | DIRTY;
      throw error;
    }
    mark.flags &= ~RUNNING;
    const pending = typeof value === "object" && typeof (value as PromiseLike<unknown> | null)?.then === "function";
    if (pending) this.#follow(value as PromiseLike<unknown>);
    if (mark.flags & STALE) {
      mark.flags |= DIRTY;
      throw this.#cycle("changes an input that it depends on");
    }
    if (!pending) this.#store(value);
    return !pending;
  }

  #store(value: unknown): void {
    this.value = value;
    this.version++;
    this.mark.flags &= ~EMPTY;
    if (!this.settings.caching) {
      this.holds++;
      turn.held.push(this);
    }
    if (this.listeners !== undefined) this.#notify(this.listeners);
  }

  #notify(listeners: Set<Link>): void {
    for (const link of listeners) enqueue(link);
  }

  #follow(result: PromiseLike<unknown>): void {
    const flight = Promise.withResolvers<void>();
    // Nobody waits for a run that a synchronous read started. Its error is not cached, so the next read meets it.
    flight.promise.catch(() => {});
    this.flight = flight;
    const { mark } = this;
    Promise.resolve(result)
      .then(
        (value) => {
          if (this.flight !== flight) return;
          this.flight = undefined;
          // A value stored under STALE is not served until the links show that no input has changed.
          if (!(mark.flags & DIRTY)) batch(() => this.#store(value));
        },
        (error: unknown) => {
          if (this.flight !== flight) return;
          this.flight = undefined;
          const outdated = mark.flags & STALE;
          mark.flags |= STALE | DIRTY;
          if (!outdated) throw error;
        },
      )
      .then(flight.resolve, flight.reject);
  }

  #cycle(what: string): Error {
    return failure("connector_cycle", `The getter of ${this.name()} ${what}. A getter should only compute its value.`);
  }
}
