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

const NO_MARKS: readonly Mark[] = [];

/** The state of one cell. With no flag set, the cell's value is current. */
export class Mark {
  flags: number = STALE | DIRTY | EMPTY;
  /** How many announcements have gone downstream from here. A link that has not heard them all is stale. */
  announced = 0;
  /** The one mark that the wires lead to, in the usual case that there is exactly one. */
  only: Mark | undefined = undefined;
  /** The only reference from here to user objects: an eager input is meant to live as long as its source. */
  alarm: Alarm | undefined = undefined;
  /** Set only while the mark is queued in `announce`. */
  next: Mark | undefined = undefined;
  /**
   * Every mark that the wires lead to, or undefined when that must be gathered again. An update's cost is mostly the
   * objects it loads, and with this it loads no wire.
   */
  targets: readonly Mark[] | undefined = undefined;
  /** The wires are a linked list, oldest first, so that one can leave in constant time. */
  firstWire: Wire | undefined = undefined;
  lastWire: Wire | undefined = undefined;

  gather(): readonly Mark[] {
    const found: Mark[] = [];
    for (let wire = this.firstWire; wire !== undefined; wire = wire.next)
      for (const mark of wire.targets) found.push(mark);
    this.only = found.length === 1 ? found[0] : undefined;
    this.targets = found.length === 0 ? NO_MARKS : found.slice();
    return found;
  }
}

/** The downstream half of a link. */
export class Wire {
  next: Wire | undefined = undefined;
  targets: readonly Mark[];
  #previous: Wire | undefined;
  #from: Mark | undefined;

  constructor(from: Mark, targets: readonly Mark[]) {
    this.targets = targets;
    this.#from = from;
    this.#previous = from.lastWire;
    if (from.lastWire === undefined) from.firstWire = this;
    else from.lastWire.next = this;
    from.lastWire = this;
    from.only = from.targets = undefined;
  }

  aim(targets: readonly Mark[]): void {
    this.targets = targets;
    if (this.#from !== undefined) this.#from.only = this.#from.targets = undefined;
  }

  cut(): void {
    const from = this.#from;
    if (from === undefined) return;
    if (this.#previous === undefined) from.firstWire = this.next;
    else this.#previous.next = this.next;
    if (this.next === undefined) from.lastWire = this.#previous;
    else this.next.#previous = this.#previous;
    this.#from = this.#previous = this.next = from.only = from.targets = undefined;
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
    const only: Mark | undefined = mark.only;
    mark.announced++;
    if (alarm !== undefined && alarm.wakesOn & change) enqueue(alarm);
    if (only === undefined) {
      const targets = mark.targets ?? mark.gather();
      for (let index = 0; index < targets.length; index++) last = tell(targets[index] as Mark, change, last);
    } else if (mark === last) {
      // Along a plain chain there is nothing to queue.
      if ((only.flags & change) === change) return;
      only.flags |= STALE | change;
      mark = last = only;
      continue;
    } else last = tell(only, change, last);
    const next: Mark | undefined = mark.next;
    mark.next = undefined;
    mark = next;
  }
}

/** Tells a mark, and queues it behind `last` if it has anyone to tell in turn. Returns the end of the queue. */
function tell(mark: Mark, change: number, last: Mark): Mark {
  const { flags, only } = mark;
  if ((flags & change) === change) return last;
  mark.flags = flags | STALE | change;
  // Most marks of a wide graph lead nowhere, or to one that has heard already, and so are visited only once.
  const ends = only === undefined ? mark.targets === NO_MARKS : (only.flags & change) === change;
  if (ends && mark.alarm === undefined) {
    mark.announced++;
    return last;
  }
  last.next = mark;
  return mark;
}
