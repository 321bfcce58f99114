import type { BlockDescription, StepDescription } from "@millrace/core";
import { branchOf, escapeName, numbered } from "@millrace/core/internal";
import { duration } from "../format.ts";
import type { StepKind } from "../trace/types.ts";

/** One box of the graph. Blocks nest, and so do their boxes. */
export interface Box {
  id: string;
  name: string;
  kind: StepKind;
  /** How its parent runs it, and what it declares. */
  note: string;
  description?: string;
  /** Within its parent. */
  x: number;
  y: number;
  width: number;
  height: number;
  /** By the segment that their steps have in a step key, less what varies from run to run. */
  children: Map<string, Box>;
  /** Between its children. One that leads to the next line turns back `drop` below the middle of `from`. */
  links: { from: Box; to: Box; drop?: number }[];
}

const HEADER = 44;
const PADDING = 14;
const GAP = { across: 28, down: 10, line: 22 };
/** A longer sequence wraps, so that it can be read without zooming. */
const LINE_WIDTH = 860;

type Column = [segment: string, box: Box][];

function leaf(id: string, name: string, kind: StepKind, note: string): Box {
  const width = Math.min(260, Math.max(92, 58 + name.length * 7.6, 40 + note.length * 5.8));
  return { id, name, kind, note, x: 0, y: 0, width, height: HEADER, children: new Map(), links: [] };
}

const widthOf = (column: Column): number => Math.max(...column.map(([, child]) => child.width));
const heightOf = (column: Column): number =>
  column.reduce((sum, [, child]) => sum + child.height + GAP.down, -GAP.down);

function wrap(columns: Column[]): Column[][] {
  const lines: Column[][] = [];
  let used = Infinity;
  for (const column of columns) {
    if (used + widthOf(column) > LINE_WIDTH) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)?.push(column);
    used += widthOf(column) + GAP.across;
  }
  return lines;
}

/** Lays columns out left to right inside a box, line by line. Those of a sequence are centred and linked. */
function fill(box: Box, columns: Column[], isSequence: boolean): void {
  let top = HEADER;
  let previous: Column = [];
  for (const line of wrap(columns)) {
    const height = Math.max(...line.map(heightOf));
    let x = PADDING;
    for (const column of line) {
      const width = Math.max(widthOf(column), columns.length === 1 ? box.width - 2 * PADDING : 0);
      let y = top + (isSequence ? (height - heightOf(column)) / 2 : 0);
      for (const [segment, to] of column) {
        Object.assign(to, { x, y, width });
        y += to.height + GAP.down;
        box.children.set(segment, to);
        for (const [, from] of previous) {
          const drop = column === line[0] ? top - GAP.line / 2 - (from.y + from.height / 2) : undefined;
          box.links.push({ from, to, drop });
        }
      }
      box.width = Math.max(box.width, x + width + PADDING);
      x += width + (isSequence ? GAP.across : GAP.down);
      if (isSequence) previous = column;
    }
    top += height + GAP.line;
  }
  box.height = top - GAP.line + PADDING;
}

const entry = (parent: string, segment: string, block: BlockDescription, role?: string): Column[number] => [
  segment,
  layOut(block, `${parent}/${segment}`, role),
];

/** Names each step as the runtime does: by its block or its method, numbered from the second of that name. */
function stepColumns(id: string, steps: StepDescription[]): Column[] {
  const counts = new Map<string, number>();
  const next = (name: string): string => {
    const occurrence = (counts.get(name) ?? 0) + 1;
    counts.set(name, occurrence);
    return numbered(name, occurrence);
  };
  return steps.map(({ method, block, branches, ms }): Column => {
    if (branches) {
      const names = new Set(Object.values(branches).map(({ name }) => name));
      const bases = new Map([...names].map((name) => [name, next(escapeName(name))]));
      return Object.entries(branches).map(([key, branch]) =>
        entry(id, `${bases.get(branch.name)}${branchOf(key)}`, branch, `${method}: ${key}`),
      );
    }
    if (block) return [entry(id, next(escapeName(block.name)), block, method === "then" ? undefined : method)];
    const segment = next(`:${method}`);
    return [[segment, leaf(`${id}/${segment}`, method, "function", ms === undefined ? "function" : duration(ms))]];
  });
}

function columnsOf({ steps, routes, tools = [], providerTools = [] }: BlockDescription, id: string): Column[] {
  if (steps) return stepColumns(id, steps);
  const choices = [
    ...Object.entries(routes ?? {}).map(([key, route]) =>
      entry(id, escapeName(route.name) + branchOf(key), route, `route: ${key}`),
    ),
    ...tools.map((tool) => entry(id, escapeName(tool.name), tool, "tool")),
    ...providerTools.map((name): Column[number] => [
      `!${name}`,
      leaf(`${id}/!${name}`, name, "function", "provider's tool"),
    ]),
  ];
  // Routes and tools have no order, so many of them make a grid.
  const rows = Math.max(3, Math.ceil(choices.length / 4));
  return [...Map.groupBy(choices, (_, index) => Math.floor(index / rows)).values()];
}

/** A block and all below it as boxes. A flow is series and parallel parts only, so its layout needs no search. */
export function layOut(block: BlockDescription, id = escapeName(block.name), role: string = block.kind): Box {
  const notes = [role, block.needsApproval && "approval", block.cached && "cache"];
  const box = {
    ...leaf(id, block.name, block.kind, notes.filter(Boolean).join(" · ")),
    description: block.description,
  };
  const columns = columnsOf(block, id).filter((column) => column.length > 0);
  if (columns.length) fill(box, columns, block.kind === "sequencer");
  return box;
}
