import { enqueue, type Job, turn } from "./turn.ts";

// The network exists twice. Cells and links hold the user's objects, and point only upstream. Marks and wires hold
// only flags, and point downstream. So a change reaches every consumer without keeping any of them alive, and without
// a WeakRef on the way, which would cost more than the rest of an update together.

/** Something upstream changed. The links must be looked at before the value is trusted. */
export const STALE = 1;
/** One of the cell's inputs took a value, so the getter must run. */
export const DIRTY = 2;
/** The cell holds no value: it has not been computed, is being computed, or is not cached. */
export const EMPTY = 4;
/** Everything downstream has heard of a new connection, so another such announcement can stop here. */
export const TOLD_CONNECT = 8;
/** The same for a setter call. */
export const TOLD_SET = 16;
export const TOLD = TOLD_CONNECT | TOLD_SET;
/** The getter is on the call stack. */
export const RUNNING = 32;
/** An async setter of one of the cell's inputs may still be running. */
export const BUSY = 64;

/** The two kinds of change. A setter call wakes everyone that a connection does, and more. */
export const CONNECTED = TOLD_CONNECT;
export const SET = TOLD;

/** A job that runs when an announcement of its kind arrives. */
export interface Alarm extends Job {
  readonly wakesOn: number;
}

/** The state of one cell. With no flag set, the cell's value is current. */
export class Mark {
  flags: number = STALE | DIRTY | EMPTY;
  readonly wires: Wire[] = [];
  /** The only reference from here to user objects: an eager input is meant to live as long as its source. */
  alarm: Alarm | undefined = undefined;
  /** Set only while the mark is queued in `announce`. */
  next: Mark | undefined = undefined;
}

/** The downstream half of a link. */
export class Wire {
  /** The source may have a value that the input has not taken. */
  stale = true;
  readonly targets: readonly Mark[];
  readonly #from: Mark;
  #index: number;

  constructor(from: Mark, targets: readonly Mark[]) {
    this.targets = targets;
    this.#from = from;
    this.#index = from.wires.push(this) - 1;
  }

  cut(): void {
    if (this.#index < 0) return;
    const { wires } = this.#from;
    const last = wires.pop() as Wire;
    if (last !== this) {
      wires[this.#index] = last;
      last.#index = this.#index;
    }
    this.#index = -1;
    this.stale = false;
  }
}

/** Makes a mark, and everything downstream of it, stale. Runs no user code. */
export function announce(start: Mark, change: number): void {
  turn.epoch++;
  if ((start.flags & change) === change) return;
  start.flags |= STALE | change;
  let last = start;
  for (let mark: Mark | undefined = start; mark !== undefined; ) {
    const { alarm, wires } = mark;
    if (alarm !== undefined && alarm.wakesOn & change) enqueue(alarm);
    for (let w = 0; w < wires.length; w++) {
      const wire = wires[w] as Wire;
      wire.stale = true;
      const { targets } = wire;
      for (let t = 0; t < targets.length; t++) {
        const target = targets[t] as Mark;
        if ((target.flags & change) === change) continue;
        target.flags |= STALE | change;
        last.next = target;
        last = target;
      }
    }
    const next: Mark | undefined = mark.next;
    mark.next = undefined;
    mark = next;
  }
}
