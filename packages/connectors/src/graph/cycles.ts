import { failure } from "../errors.ts";
import type { Cell } from "./cell.ts";
import type { Port } from "./port.ts";

/** Throws if feeding `port` from `source` would make an output depend on itself. */
export function refuseCycle(source: Cell, port: Port): void {
  // The usual case: nothing is downstream of the port yet.
  if (port.observers.every((mark) => mark.firstWire === undefined && mark !== source.mark)) return;
  // A search from either end gives the answer, so both take turns and the shorter one decides. With one alone,
  // building a chain from its other end would take quadratic time.
  const up = searchUpstream(source, port);
  const down = searchDownstream(source, port);
  let step = up.next();
  for (let found = false; !step.done; step = up.next()) {
    if (found) continue;
    const other = down.next();
    if (other.done && !other.value) return;
    found = other.done === true;
  }
  if (step.value === undefined) return;
  const names = [source, port, ...step.value].map((stop) => stop.name());
  if (names.length > 24) names.splice(12, names.length - 24, `(${names.length - 24} more)`);
  throw failure(
    "connector_cycle",
    `Connecting ${source.name()} to ${port.name()} would make a cycle: ${names.join(" -> ")}. Disconnect one of these first.`,
  );
}

/** Returns the way from an observer of `target` down to `source`. */
function* searchUpstream(source: Cell, target: Port): Generator<void, (Cell | Port)[] | undefined> {
  const feeds = new Map<Cell, [Port, Cell] | undefined>([[source, undefined]]);
  for (const cell of feeds.keys()) {
    if (target.cells.includes(cell)) {
      const path: (Cell | Port)[] = [cell];
      for (let hop = feeds.get(cell); hop !== undefined; hop = feeds.get(hop[1])) path.push(...hop);
      return path;
    }
    for (const port of cell.ports) {
      for (const link of port.links) {
        if (!feeds.has(link.source)) feeds.set(link.source, [port, cell]);
        yield;
      }
    }
  }
  return undefined;
}

function* searchDownstream(source: Cell, start: Port): Generator<void, boolean> {
  const marks = new Set(start.observers);
  for (const mark of marks) {
    if (mark === source.mark) return true;
    for (let wire = mark.firstWire; wire !== undefined; wire = wire.next) {
      for (const target of wire.targets) marks.add(target);
      yield;
    }
  }
  return false;
}
