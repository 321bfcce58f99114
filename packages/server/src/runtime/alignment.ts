import {
  APPROVAL,
  blocksOf,
  branchOf,
  type Definition,
  escapeName,
  numbered,
  type Operation,
  parseSegment,
  RESCUE,
  type SequencerDefinition,
} from "@millrace/core/internal";
import type { StepRecord } from "./journal.ts";

/** For one operation: the base of its steps' segments, by their escaped name. */
export type Bases = ReadonlyMap<string, string>;

/** The children of a sequencer that share a base, and so came from one operation. */
interface Recorded {
  name: string;
  base: string;
  /** By variant. The functions that belong to them are left out. */
  steps: Map<string, StepRecord>;
  /** The operation that it belongs to now. A passed step with no name of its own needs none. */
  index?: number;
}

/** How a sequencer's code lines up with what it has done. */
export interface Alignment {
  bases: readonly Bases[];
  recorded: readonly Recorded[];
  /** The operation to go on at. */
  position: number;
  /** A recorded step that the code has no place for. */
  orphan?: Recorded;
}

const plans = new WeakMap<SequencerDefinition, Alignment>();

function namesOf(operation: Operation): string[] {
  const blocks = "inline" in operation ? [] : blocksOf(operation);
  return blocks.length ? [...new Set(blocks.map((block) => escapeName(block.name)))] : [`:${operation.method}`];
}

/** The keys of a run with no past. */
function planOf(block: SequencerDefinition): Alignment {
  let plan = plans.get(block);
  if (plan) return plan;
  const counts = new Map<string, number>();
  const next = (name: string): [string, string] => {
    counts.set(name, (counts.get(name) ?? 0) + 1);
    return [name, numbered(name, counts.get(name) ?? 1)];
  };
  plan = {
    bases: block.operations.map((operation) => new Map(namesOf(operation).map(next))),
    recorded: [],
    position: 0,
  };
  plans.set(block, plan);
  return plan;
}

/** The block that an operation would run under this name and variant. */
export function blockAt(operation: Operation, name: string, variant: string): Definition | undefined {
  if ("branches" in operation) {
    return operation.branches.find(({ key, block }) => branchOf(key) === variant && escapeName(block.name) === name)
      ?.block;
  }
  if (!("block" in operation)) return undefined;
  const { method, block } = operation;
  if (method === "forEach") return /^\[\d+\]$/.test(variant) ? block : undefined;
  if (method === "doUntil" || method === "doWhile") return /^@\d+$/.test(variant) ? block : undefined;
  return variant === (method === "rescue" ? RESCUE : "") ? block : undefined;
}

function readRecorded(record: StepRecord): Recorded[] {
  const byBase = new Map<string, Recorded>();
  for (const [segment, child] of record.children) {
    if (segment === APPROVAL) continue;
    const { name, base, variant, aside } = parseSegment(segment);
    const entry = byBase.get(base) ?? { name, base, steps: new Map() };
    if (!aside) entry.steps.set(variant, child);
    byBase.set(base, entry);
  }
  return [...byBase.values()];
}

const isNamed = ({ name }: Recorded): boolean => !name.startsWith(":");

/**
 * Finds each recorded step in the code, by name and in order, so that steps may be added anywhere. Methods with no
 * name, such as `map`, are looked for only after the last named step: before it, they can change freely.
 */
export function align(block: SequencerDefinition, record: StepRecord | undefined): Alignment {
  const plan = planOf(block);
  if (!record?.children.size) return plan;
  const recorded = readRecorded(record);
  const lastNamed = recorded.findLastIndex(isNamed);
  const found = plan.bases.map(() => new Map<string, string>());
  const planned = new Map(
    plan.bases.flatMap((bases, index) => Array.from(bases.values(), (base) => [base, index] as const)),
  );
  let position = 0;

  for (const [order, entry] of recorded.entries()) {
    if (order < lastNamed && !isNamed(entry)) continue;
    const { name, base, steps } = entry;
    const fits = (operation: Operation | undefined, index: number): boolean => {
      if (!operation || index < position || !plan.bases[index]?.has(name) || found[index]?.has(name)) return false;
      return name.startsWith(":") || [...steps.keys()].every((variant) => blockAt(operation, name, variant));
    };
    const unmoved = planned.get(base) ?? -1;
    position = fits(block.operations[unmoved], unmoved) ? unmoved : block.operations.findIndex(fits);
    if (position < 0) return { ...plan, recorded, orphan: entry };
    found[position]?.set(name, base);
    entry.index = position;
  }

  const used = new Set(recorded.map(({ base }) => base));
  const free = (name: string, base: string): string => {
    let candidate = base;
    for (let number = 2; used.has(candidate); number++) candidate = numbered(name, number);
    used.add(candidate);
    return candidate;
  };
  const bases = plan.bases.map(
    (names, index) =>
      new Map(
        Array.from(names, ([name, base]) => [
          name,
          found[index]?.get(name) ?? (index < position ? base : free(name, base)),
        ]),
      ),
  );
  return { bases, recorded, position };
}

/** The value that the sequencer had on reaching the operation that it goes on at. */
export function valueAt(
  { recorded, position, bases }: Alignment,
  block: SequencerDefinition,
  record: StepRecord | undefined,
  input: unknown,
): unknown {
  let value = input;
  for (const { name, steps, index = -1 } of recorded) {
    if (index === position) break;
    const operation = block.operations[index];
    const outputs = [...steps].flatMap(([variant, { end }]) =>
      end && !end.error ? [{ variant, output: end.output }] : [],
    );
    const decision = name === ":map" ? steps.get("")?.decision : undefined;
    if (decision) value = decision.value;
    else if (operation?.method === "forEach") {
      const list: unknown[] = [];
      for (const { variant, output } of outputs) list[Number(variant.slice(1, -1))] = output;
      value = list;
    } else if (operation?.method === "parallel") {
      value = Object.fromEntries(
        operation.branches.flatMap(({ key, block: { name } }) => {
          const end = record?.children.get(`${bases[index]?.get(escapeName(name))}${branchOf(key)}`)?.end;
          return end ? [[key, end.output]] : [];
        }),
      );
    } else if (operation?.method !== "tap" && name !== ":tap" && outputs.length) value = outputs.at(-1)?.output;
  }
  return value;
}
