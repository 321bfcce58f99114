import type { Executor } from "../types.ts";
import type { Cell } from "./cell.ts";
import { CONDITIONAL, KEYS, type Link, PLAIN } from "./link.ts";
import { type Alarm, Mark, TOLD_CONNECT, Wire } from "./marks.ts";
import { batch, MAX_ROUNDS, turn, unsettled } from "./turn.ts";

/** Past this many cells the descent goes on in a microtask, on an empty call stack. */
const MAX_DEPTH = 128;

/** One asynchronous read. Readings share running getters through the cells, and nothing else. */
export class Reading implements Alarm {
  readonly wakesOn = TOLD_CONNECT;
  queued = false;
  readonly #executor: Executor | undefined;
  /** What each cell is waiting for. A failure stays here, so that a diamond meets it once. */
  #waits = new Map<Cell, Promise<unknown>>();
  /** How often this read has started each async getter. */
  readonly #starts = new Map<Cell, number>();
  readonly #held = new Set<Cell>();
  #wire: Wire | undefined = undefined;
  #wake: (() => void) | undefined = undefined;
  #ended = false;

  constructor(executor: Executor | undefined) {
    this.#executor = executor;
  }

  /** Resolves to a value that is current at that moment: a change on the way makes it go round again. */
  async value(cell: Cell): Promise<unknown> {
    try {
      if (!cell.settings.caching) cell.forget();
      while (!this.#ended) {
        const waits = this.#waits;
        const [wait, change, value] = batch(() => {
          const pending = this.#advance(cell, 0);
          return [pending, pending && this.#nextChange(cell), cell.value] as const;
        });
        if (wait === undefined) return value;
        await Promise.race([wait, change]).catch((error: unknown) => {
          if (waits === this.#waits) throw error;
        });
      }
      return undefined;
    } finally {
      this.end();
    }
  }

  /**
   * Something upstream changed. What the read was waiting for may no longer be needed, or may now be waiting for the
   * read's own cells, so the plan is dropped. Running getters that are still valid are joined again.
   */
  run(): void {
    this.#waits = new Map();
    this.#wake?.();
  }

  /** Starts no more getters. Those that are running go on, for other readers. */
  end(): void {
    this.#ended = true;
    this.#wire?.cut();
    this.run();
    for (const cell of this.#held) cell.release();
    this.#held.clear();
  }

  #nextChange(cell: Cell): Promise<void> {
    const mark = new Mark();
    mark.alarm = this;
    this.#wire?.cut();
    this.#wire = new Wire(cell.mark, [mark]);
    cell.rearm();
    return new Promise((resolve) => {
      this.#wake = resolve;
    });
  }

  /** Does all that can be done now for a cell. Returns what to wait for, unless the cell is up to date. */
  #advance(cell: Cell, depth: number): Promise<unknown> | undefined {
    if (!cell.settings.caching && !this.#held.has(cell)) {
      this.#held.add(cell);
      cell.holds++;
    }
    if (cell.mark.flags === 0) return undefined;
    const waits = this.#waits;
    const known = waits.get(cell);
    if (known !== undefined) return known;
    let wait: Promise<unknown> | undefined;
    try {
      wait = depth > MAX_DEPTH ? Promise.resolve() : this.#attempt(cell, depth);
    } catch (error) {
      wait = Promise.reject(error);
    }
    if (wait === undefined) return undefined;
    const done = wait.then(() => {
      waits.delete(cell);
      return waits === this.#waits ? batch(() => this.#advance(cell, 0)) : undefined;
    });
    // The first failure ends the read, and then nobody is left to wait for the other branches.
    done.catch(() => {});
    waits.set(cell, done);
    return done;
  }

  #attempt(cell: Cell, depth: number): Promise<unknown> | undefined {
    for (let round = 0, settled = false; !settled; round++) {
      if (round > MAX_ROUNDS) throw unsettled(cell.name());
      const { epoch } = turn;
      const waits: Promise<unknown>[] = [];
      settled = true;
      for (const rank of [KEYS, PLAIN, CONDITIONAL]) {
        if (rank === CONDITIONAL && waits.length > 0) break;
        const due = (cell.links ?? cell.relink()).filter((link) => link.rank === rank && isWanted(link));
        for (const link of due) {
          const wait = this.#advance(link.source, depth + 1);
          if (wait !== undefined) waits.push(wait);
        }
        // Values go in together, so a multi-input gets them in the order of connection, whichever was ready first.
        if (rank !== KEYS && waits.length > 0) continue;
        for (const link of due) {
          if (link.sourceMark.flags !== 0) settled = false;
          else if (link.stale && link.port.links.has(link)) link.deliver(this.#executor);
        }
      }
      if (waits.length > 0) return Promise.all(waits);
      settled &&= epoch === turn.epoch;
    }
    const { flight } = cell;
    const starts = this.#starts.get(cell) ?? 0;
    if (starts > MAX_ROUNDS) throw unsettled(cell.name());
    if (cell.finish(this.#executor, true)) return undefined;
    if (cell.flight !== flight) this.#starts.set(cell, starts + 1);
    return cell.blocker();
  }
}

/** The value for a key is not asked for until the key is known to be there still. */
function isWanted(link: Link): boolean {
  return !link.parent?.stale && link.isDue();
}
