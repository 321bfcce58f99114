import { failure } from "../errors.ts";
import type { Executor } from "../types.ts";
import type { Cell } from "./cell.ts";
import type { Link } from "./link.ts";
import { leave, MAX_ROUNDS, turn, unsettled } from "./turn.ts";

/**
 * A walk's own stack, so that the length of a chain is not bounded by the call stack. It is indexed by hand, because
 * `pop` would make V8 shrink it.
 */
interface Stack {
  readonly cells: (Cell | undefined)[];
  /** Which link each cell is at. Not written for the first, and so kept at 0 between uses. */
  readonly positions: number[];
}

/** A cell with more links than this takes them in a loop of its own. */
const WIDE = 4;

/** Reused from walk to walk. A walk inside a getter finds none, and one that is cut short does not give its own back. */
let spare: Stack | undefined;

/**
 * Brings a cell up to date without waiting. Returns the cell that would have to be waited for, if there is one.
 * Must be called inside a turn.
 */
export function pull(root: Cell, executor: Executor | undefined): Cell | undefined {
  const stack = spare ?? { cells: [], positions: [] };
  spare = undefined;
  const { cells, positions } = stack;
  // The cells at this height and below were partly checked before user code last changed something.
  let doubtful = -1;
  let epoch = turn.epoch;
  let rounds: Map<Cell, number> | undefined;
  let height = 0;
  let cell = root;
  let position = 0;
  for (;;) {
    if (cell.linkCount < 0) cell.relink();
    if (position < cell.linkCount) {
      const link = (position === 0 ? cell.firstLink : cell.links?.[position]) as Link;
      if (link.isDue()) {
        if (link.sourceMark.flags !== 0) {
          if (step(link.source, executor)) continue;
          if (position !== 0 || height === positions.length) positions[height] = position;
          cells[height++] = cell;
          cell = link.source;
          position = 0;
          continue;
        }
        link.deliver(executor);
      }
      if (++position < cell.linkCount) {
        if (cell.linkCount > WIDE) position = sweep(cell, position, executor);
        continue;
      }
    }
    if (epoch !== turn.epoch) {
      epoch = turn.epoch;
      doubtful = height;
    }
    if (doubtful >= height) {
      doubtful = height - 1;
      position = 0;
      rounds = countRound(cell, rounds);
      continue;
    }
    if (!cell.finish(executor, false)) return cell;
    if (height === 0) break;
    cell = cells[--height] as Cell;
    cells[height] = undefined;
    position = positions[height] as number;
    if (position !== 0) positions[height] = 0;
  }
  spare = stack;
  return undefined;
}

/** Takes a cell's links from `start` on, for as long as none needs the walk. Returns the position that it got to. */
function sweep(cell: Cell, start: number, executor: Executor | undefined): number {
  const links = cell.links as readonly Link[];
  let position = start;
  for (; position < links.length && cell.links === links; position++) {
    const link = links[position] as Link;
    if (!link.stale) continue;
    if (link.announceIf !== undefined) break;
    if (link.sourceMark.flags !== 0 && !step(link.source, executor)) break;
    if (link.sourceMark.flags !== 0 || cell.links !== links) break;
    link.deliver(executor);
  }
  return position;
}

/** Updates a cell that is one link from a current value, as most in a wide graph are. False leaves it to the walk. */
function step(cell: Cell, executor: Executor | undefined): boolean {
  const link = cell.firstLink;
  if (cell.linkCount !== 1 || link === undefined) return false;
  if (link.sourceMark.flags !== 0 || link.announceIf !== undefined || !link.stale) return false;
  const { epoch } = turn;
  link.deliver(executor);
  return epoch === turn.epoch && cell.finish(executor, false);
}

function countRound(cell: Cell, rounds = new Map<Cell, number>()): Map<Cell, number> {
  const round = (rounds.get(cell) ?? 0) + 1;
  if (round > MAX_ROUNDS) throw unsettled(cell.name());
  return rounds.set(cell, round);
}

/** The current value of a cell, for a caller that cannot wait. */
export function read(cell: Cell): unknown {
  const settings = cell.plain ? undefined : cell.settings;
  if (settings?.caching === false) cell.forget();
  else if (cell.mark.flags === 0) return cell.value;
  turn.depth++;
  try {
    const executor = settings?.executor;
    const blocked = step(cell, executor) ? undefined : pull(cell, executor);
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
