import { setImmediate } from "node:timers";

/*
 * Starting a request costs as much as some dozens of deltas. A thousand starts in one turn of the event loop would hold
 * up every open stream for a second, so a burst is let in a few at a time, in the order of its arrival. The state is the
 * process's, as the event loop is.
 */

const STARTS_PER_TURN = 8;

const waiting: (() => void)[] = [];
let admitted = 0;

function nextTurn(): void {
  const next = waiting.splice(0, STARTS_PER_TURN);
  admitted = next.length;
  if (admitted > 0) setImmediate(nextTurn);
  for (const resolve of next) resolve();
}

/** Await it before starting a request. It gives a promise only in a burst. */
export function admit(): Promise<void> | undefined {
  if (admitted >= STARTS_PER_TURN) return new Promise((resolve) => waiting.push(resolve));
  if (admitted++ === 0) setImmediate(nextTurn);
  return undefined;
}
