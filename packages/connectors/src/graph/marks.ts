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
  /** The wires are a linked list, oldest first. An update's cost is mostly the objects it touches, and an array is two. */
  firstWire: Wire | undefined = undefined;
  /** The only reference from here to user objects: an eager input is meant to live as long as its source. */
  alarm: Alarm | undefined = undefined;
  /** Set only while the mark is queued in `announce`. */
  next: Mark | undefined = undefined;
  lastWire: Wire | undefined = undefined;
}

/** The downstream half of a link. */
export class Wire {
  /** The source may have a value that the input has not taken. */
  stale = true;
  /** The target, in the usual case that there is exactly one. */
  only: Mark | undefined = undefined;
  next: Wire | undefined = undefined;
  targets: readonly Mark[] = [];
  #previous: Wire | undefined;
  #from: Mark | undefined;

  constructor(from: Mark, targets: readonly Mark[]) {
    this.aim(targets);
    this.#from = from;
    this.#previous = from.lastWire;
    if (from.lastWire === undefined) from.firstWire = this;
    else from.lastWire.next = this;
    from.lastWire = this;
  }

  aim(targets: readonly Mark[]): void {
    this.targets = targets;
    this.only = targets.length === 1 ? targets[0] : undefined;
  }

  cut(): void {
    const from = this.#from;
    if (from === undefined) return;
    if (this.#previous === undefined) from.firstWire = this.next;
    else this.#previous.next = this.next;
    if (this.next === undefined) from.lastWire = this.#previous;
    else this.next.#previous = this.#previous;
    this.#from = this.#previous = this.next = undefined;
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
    const { alarm } = mark;
    if (alarm !== undefined && alarm.wakesOn & change) enqueue(alarm);
    let wire: Wire | undefined = mark.firstWire;
    // Along a plain chain there is nothing to queue.
    if (mark === last && wire?.only !== undefined && wire.next === undefined) {
      wire.stale = true;
      mark = last = wire.only;
      if ((last.flags & change) === change) return;
      last.flags |= STALE | change;
      continue;
    }
    for (; wire !== undefined; wire = wire.next) {
      wire.stale = true;
      last = wire.only === undefined ? tellAll(wire.targets, change, last) : tell(wire.only, change, last);
    }
    const next: Mark | undefined = mark.next;
    mark.next = undefined;
    mark = next;
  }
}

/** Queues a mark behind `last`, unless it has been told before. Returns the end of the queue. */
function tell(mark: Mark, change: number, last: Mark): Mark {
  if ((mark.flags & change) === change) return last;
  mark.flags |= STALE | change;
  last.next = mark;
  return mark;
}

function tellAll(marks: readonly Mark[], change: number, last: Mark): Mark {
  return marks.reduce((end, mark) => tell(mark, change, end), last);
}
