import { failure } from "../errors.ts";
import type { Executor, Parallelization } from "../types.ts";
import { execute } from "./executors.ts";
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
  // The fields that every update loads come first, to share a cache line.
  readonly mark: Mark = new Mark();
  /** `links[0]` and `links.length`, or -1 with `links` undefined. Most cells need never load the array. */
  firstLink: Link | undefined = undefined;
  linkCount = -1;
  readonly getter: () => unknown;
  value: unknown = undefined;
  /** Grows with each computed value. Values are never compared: a getter may return one object, changed in place. */
  version = 0;
  /** True only while the cell has always had the default settings, and was never asynchronous or listened to. */
  plain: boolean;
  /** The links of all the ports, in the order in which to take them. Undefined when it must be rebuilt. */
  links: readonly Link[] | undefined = undefined;
  readonly settings: CellSettings;
  /** Links to `"on-notify"` inputs. */
  #listeners: Set<Link> | undefined = undefined;
  /** The running async getter. Its promise settles when it ends, or as soon as a newer run replaces it. */
  flight: PromiseWithResolvers<void> | undefined = undefined;
  /** How many reads in progress rely on an uncached value. */
  holds = 0;
  /** The getter is known to return a promise, so a synchronous read need not start it to find out. */
  readonly #declaredAsync: boolean;
  /** The inputs that this cell observes. Replaced on change, because `push` would reserve room for sixteen more. */
  ports: readonly Port[] = [];
  readonly name: () => string;

  constructor(getter: () => unknown, settings: CellSettings, name: () => string, declaredAsync = false) {
    const { caching, parallelization, executor } = settings;
    this.getter = getter;
    this.settings = settings;
    this.name = name;
    this.#declaredAsync = declaredAsync;
    this.plain = caching && parallelization === "sequential" && executor === undefined && !declaredAsync;
  }

  listen(link: Link, listening: boolean): void {
    if (listening) {
      this.plain = false;
      this.#listeners = (this.#listeners ?? new Set()).add(link);
    } else this.#listeners?.delete(link);
  }

  relink(): readonly Link[] {
    const found: Link[] = [];
    for (const port of this.ports) for (const link of port.links) found.push(link);
    const links = found.toSorted((a, b) => a.rank - b.rank);
    this.links = links;
    this.firstLink = links[0];
    this.linkCount = links.length;
    return links;
  }

  linksChanged(): void {
    this.links = this.firstLink = undefined;
    this.linkCount = -1;
  }

  /**
   * Brings the value up to date, given that every link has been taken. Returns false if that means waiting for
   * `blocker()`.
   */
  finish(executor: Executor | undefined, canWait: boolean): boolean {
    // Every rare case is in a method of its own, which keeps the usual path small enough for V8 to inline.
    const usual = (this.mark.flags & (DIRTY | RUNNING | BUSY)) === DIRTY && this.plain && executor === undefined;
    return usual ? this.compute(this.getter) : this.finishWithSettings(executor, canWait);
  }

  private compute(getter: () => unknown): boolean {
    const { mark } = this;
    mark.flags = RUNNING | EMPTY;
    let value: unknown;
    try {
      value = getter();
    } catch (error) {
      mark.flags = (mark.flags & ~RUNNING) | STALE | DIRTY;
      throw error;
    }
    if (mark.flags !== (RUNNING | EMPTY) || isThenable(value)) return this.finishUnusual(value);
    mark.flags = 0;
    this.store(value);
    return true;
  }

  private finishWithSettings(executor: Executor | undefined, canWait: boolean): boolean {
    return (
      this.finishWithoutGetter(canWait) ??
      this.compute(() => execute(executor, this.settings.parallelization, this.getter))
    );
  }

  blocker(): Promise<unknown> | undefined {
    return this.ports.find((port) => port.busy !== undefined)?.busy ?? this.flight?.promise;
  }

  /** Drops an uncached value, without outdating anything downstream. */
  forget(): void {
    this.plain = false;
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

  /** Returns undefined if the getter has to run after all. */
  private finishWithoutGetter(canWait: boolean): boolean | undefined {
    const { mark } = this;
    if (mark.flags & RUNNING) throw this.cycle("reads itself");
    if (mark.flags & BUSY && this.ports.some((port) => port.busy !== undefined)) return false;
    if (!(mark.flags & DIRTY)) {
      mark.flags &= EMPTY;
      if (this.flight !== undefined) return false;
      if (mark.flags === 0) {
        this.notify();
        return true;
      }
    }
    if (this.#declaredAsync && !canWait) return false;
    this.flight?.resolve();
    this.flight = undefined;
    return undefined;
  }

  /** The getter returned a promise, or outdated itself. */
  private finishUnusual(value: unknown): false {
    const { mark } = this;
    mark.flags &= ~RUNNING;
    if (isThenable(value)) this.follow(value);
    if (!(mark.flags & STALE) && this.flight !== undefined) return false;
    mark.flags |= STALE | DIRTY;
    throw this.cycle("changes an input that it depends on");
  }

  private store(value: unknown): void {
    this.value = value;
    this.version++;
    if (!this.plain) this.share();
  }

  private share(): void {
    if (!this.settings.caching) {
      this.holds++;
      turn.held.push(this);
    }
    this.notify();
  }

  private notify(): void {
    this.#listeners?.forEach(enqueue);
  }

  private follow(result: PromiseLike<unknown>): void {
    const flight = Promise.withResolvers<void>();
    // Nobody waits for a run that a synchronous read started. Its error is not cached, so the next read meets it.
    flight.promise.catch(() => {});
    this.flight = flight;
    this.plain = false;
    const { mark } = this;
    Promise.resolve(result)
      .then(
        (value) => {
          if (this.flight !== flight) return;
          this.flight = undefined;
          if (mark.flags & DIRTY) return;
          // A value stored under STALE is not served until the links show that no input has changed.
          mark.flags &= ~EMPTY;
          batch(() => this.store(value));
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

  private cycle(what: string): Error {
    return failure("connector_cycle", `The getter of ${this.name()} ${what}. A getter should only compute its value.`);
  }
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === "object" && typeof (value as PromiseLike<unknown> | null)?.then === "function";
}
