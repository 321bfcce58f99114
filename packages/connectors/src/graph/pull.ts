import { failure } from "../errors.ts";
import type { Executor } from "../types.ts";
import type { Cell } from "./cell.ts";
import type { Link } from "./link.ts";
import { leave, MAX_ROUNDS, turn, unsettled } from "./turn.ts";

// The walk's own stack, so that the length of a chain is not bounded by the call stack. A getter that reads another
// output starts a walk on top of the same arrays.
const cells: Cell[] = [];
const positions: number[] = [];

/**
 * Brings a cell up to date without waiting. Returns the cell that would have to be waited for, if there is one.
 * Must be called inside a turn.
 */
export function pull(root: Cell, executor: Executor | undefined): Cell | undefined {
  const base = cells.length;
  // The cells at this height and below were partly checked before user code last changed something.
  let doubtful = -1;
  let epoch = turn.epoch;
  let rounds: Map<Cell, number> | undefined;
  let cell = root;
  let position = 0;
  try {
    for (;;) {
      if (epoch !== turn.epoch) {
        epoch = turn.epoch;
        doubtful = cells.length;
      }
      const links = cell.links ?? cell.relink();
      if (position < links.length) {
        const link = links[position] as Link;
        if (!link.isDue()) position++;
        else if (link.source.mark.flags === 0) {
          link.deliver(executor);
          position++;
        } else {
          cells.push(cell);
          positions.push(position);
          cell = link.source;
          position = 0;
        }
      } else if (doubtful >= cells.length) {
        doubtful = cells.length - 1;
        position = 0;
        rounds ??= new Map();
        const round = (rounds.get(cell) ?? 0) + 1;
        if (round > MAX_ROUNDS) throw unsettled(cell.name());
        rounds.set(cell, round);
      } else {
        if (!cell.finish(executor, false)) return cell;
        if (cells.length === base) return undefined;
        cell = cells.pop() as Cell;
        position = positions.pop() as number;
      }
    }
  } finally {
    if (cells.length !== base) {
      cells.length = base;
      positions.length = base;
    }
  }
}

/** The current value of a cell, for a caller that cannot wait. */
export function read(cell: Cell): unknown {
  const { settings } = cell;
  if (!settings.caching) cell.forget();
  else if (cell.mark.flags === 0) return cell.value;
  turn.depth++;
  try {
    const blocked = pull(cell, settings.executor);
    if (blocked !== undefined) throw mustWait(cell, blocked);
    return cell.value;
  } finally {
    leave();
  }
}

function mustWait(asked: Cell, blocked: Cell): Error {
  const reason = asked === blocked ? "is asynchronous" : `needs ${blocked.name()}, which is asynchronous`;
  return failure("connector_async", `${asked.name()} ${reason}. Read it with \`await output.get()\`.`);
}
