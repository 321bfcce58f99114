import type { Executor } from "../types.ts";
import type { Cell } from "./cell.ts";
import { announce, DIRTY, type Mark, SET, STALE, Wire } from "./marks.ts";
import type { Port } from "./port.ts";
import type { Job } from "./turn.ts";

/** The place where one value goes: a single input has one, a multi-input one for each entry. */
export interface Slot {
  readonly set: (value: unknown) => unknown;
  /** The `this` of `set`. */
  readonly receiver?: unknown;
  readonly announceIf: (() => boolean) | undefined;
  readonly notifyIf: ((value: unknown) => boolean) | undefined;
}

// The order in which a cell takes its links. Keys decide which other links exist, and a condition may depend on the
// values of the unconditional inputs.
export const KEYS = 0;
export const PLAIN = 1;
export const CONDITIONAL = 2;

// Takes a collected consumer's wire off its source. The reference is weak because a wire can lead, through an eager
// input, back to its own link, which the registry would then keep for ever.
const abandoned = new FinalizationRegistry<WeakRef<Wire>>((wire) => wire.deref()?.cut());

/** A connection from a cell to one slot of a port. As a job, it hands an `"on-notify"` input a new value. */
export class Link implements Job, Slot {
  // Fields are `declare`d and made by the constructor, those of an update first. One that started as undefined would
  // make V8 check the class of its value at each use.
  declare readonly source: Cell;
  /** `source.mark`, so that the two can be loaded at once. */
  declare readonly sourceMark: Mark;
  /** How many of the source's announcements have been dealt with. */
  declare heard: number;
  /** The version of the source that the slot holds. */
  declare seen: number;
  /** Set in the usual case, which needs nothing from the port: one observer, no `notifyIf`, a plain setter. */
  declare soleObserver: Mark | undefined;
  // Copied from the slot, so that an update has one object less to load.
  declare readonly set: Slot["set"];
  declare readonly receiver: unknown;
  declare readonly announceIf: Slot["announceIf"];
  declare readonly notifyIf: Slot["notifyIf"];
  declare readonly port: Port;
  declare readonly wire: Wire;
  declare rank: number;
  /** For one key of a whole multi-output: the link that carries the keys. */
  declare parent: Link | undefined;
  declare queued: boolean;

  constructor(source: Cell, port: Port, slot: Slot) {
    this.source = source;
    this.sourceMark = source.mark;
    this.heard = -1;
    this.seen = -1;
    this.soleObserver = undefined;
    this.set = slot.set;
    this.receiver = slot.receiver;
    this.announceIf = slot.announceIf;
    this.notifyIf = slot.notifyIf;
    this.port = port;
    this.wire = new Wire(source.mark, port.targets);
    this.rank = slot.announceIf === undefined ? PLAIN : CONDITIONAL;
    this.parent = undefined;
    this.queued = false;
    abandoned.register(this, new WeakRef(this.wire));
  }

  /** The source may have a value that the input has not taken. */
  get stale(): boolean {
    return this.heard !== this.sourceMark.announced;
  }

  /** Whether a reader has to take this link. One that its condition holds back stays stale, for a later read. */
  isDue(): boolean {
    if (!this.stale) return false;
    if (this.announceIf === undefined || this.announceIf()) return true;
    this.source.rearm();
    return false;
  }

  /** Passes on the source's value, which must be current. */
  deliver(executor: Executor | undefined): void {
    const { source, soleObserver } = this;
    this.heard = this.sourceMark.announced;
    if (this.seen === source.version) return;
    this.seen = source.version;
    try {
      if (soleObserver === undefined || executor !== undefined) {
        this.writeThroughPort(executor);
        return;
      }
      const result = this.set.call(this.receiver, source.value);
      if (result !== undefined) this.port.follow(result, this);
      outdate(soleObserver);
    } catch (error) {
      this.redo();
      throw error;
    }
  }

  private writeThroughPort(executor: Executor | undefined): void {
    if (this.port.write(this, this.source.value, executor, this)) this.port.observers.forEach(outdate);
  }

  /** The setter failed, so the next read offers it the value again. */
  redo(): void {
    this.seen = this.heard = -1;
    this.port.observers.forEach(outdate);
  }

  /** A direct call overrides what is pending, just as if that had been delivered first. */
  skipPending(): void {
    this.heard = this.sourceMark.announced;
    this.seen = this.source.version;
    this.source.rearm();
  }

  run(): void {
    if (this.sourceMark.flags !== 0 || !this.port.links.has(this)) return;
    try {
      this.deliver(this.port.executor);
    } catch (error) {
      this.port.report(error);
    }
  }
}

/** An observer is stale already unless the value came unasked, and then its own consumers must hear of it. */
function outdate(mark: Mark): void {
  if (!(mark.flags & STALE)) announce(mark, SET);
  mark.flags |= DIRTY;
}
