import { MillraceError } from "@millrace/core";
import { type Operation, RESCUE, type SequencerDefinition } from "@millrace/core/internal";
import { FIRST_HEAD } from "../state/documents.ts";
import { SequencerCell } from "../state/sequencer-cell.ts";
import { align, type Bases, valueAt } from "./alignment.ts";
import { aside, decide, derive } from "./callback.ts";
import { runChild } from "./child.ts";
import { toError } from "./errors.ts";
import { runForEach, runParallel, runRace } from "./fan-out.ts";
import type { Frame } from "./frame.ts";
import { runStep } from "./step.ts";
import { sleep } from "./suspension.ts";

type Method<Name> = Operation & { method: Name };

/** Where an operation stands in its sequencer. */
export interface Slot {
  index: number;
  bases: Bases;
  /** The base of an operation that has one name. */
  base: string;
}

async function runConditional(
  frame: Frame,
  operation: Method<"then">,
  { index, base }: Slot,
  value: unknown,
): Promise<unknown> {
  const { condition, connector, block } = operation;
  // A step that began was wanted, even if a condition has been put before it since.
  const wanted =
    !condition ||
    frame.record?.children.has(base) ||
    (await decide(frame, { segment: `${base}:if`, index }, "thenIf", condition, value, Boolean));
  return wanted ? runChild(frame, { block, segment: base, index, input: value }, connector) : value;
}

async function runLoop(
  frame: Frame,
  operation: Method<"doUntil" | "doWhile">,
  { index, base }: Slot,
  first: unknown,
): Promise<unknown> {
  const { method, condition, connector, block, maxIterations } = operation;
  let value = first;
  for (let round = 0; ; round++) {
    const segment = `${base}@${round}`;
    if (method === "doWhile" || round > 0) {
      const holds = await decide(frame, { segment: `${segment}:if`, index }, method, condition, value, Boolean);
      if (holds === (method === "doUntil")) return value;
    }
    if (round >= maxIterations) {
      const where = `${method} over "${block.name}" in sequencer "${frame.block.name}"`;
      throw new MillraceError(
        "loop_limit",
        `${where} was not done after ${maxIterations} rounds. Mend its condition, or raise maxIterations.`,
      );
    }
    value = await runChild(frame, { block, segment, index, input: value }, connector);
  }
}

function runOperation(
  frame: Frame,
  operation: Exclude<Operation, { method: "rescue" | "exitIf" }>,
  slot: Slot,
  value: unknown,
): Promise<unknown> {
  const { index, base: segment } = slot;
  switch (operation.method) {
    case "then":
      if (operation.condition) return runConditional(frame, operation, slot, value);
      return runChild(frame, { block: operation.block, segment, index, input: value }, operation.connector);
    case "tap":
      return runStep(frame, { block: operation.block, segment, index, input: value }).then(() => value);
    case "map":
      return derive(frame, { segment, index }, "map", operation.connector, value);
    case "sleep":
      return aside(frame, { segment, index }, (waiting) => sleep(waiting, "!timer", operation.ms)).then(() => value);
    case "parallel":
      return runParallel(frame, operation, slot, value);
    case "race":
      return runRace(frame, operation, slot, value);
    case "forEach":
      return runForEach(frame, operation, slot, value);
    case "doUntil":
    case "doWhile":
      return runLoop(frame, operation, slot, value);
  }
}

function holdState(frame: Frame, { stateSchema }: SequencerDefinition): void {
  if (!stateSchema) return;
  const { run, key, record } = frame;
  const cell = new SequencerCell(key, stateSchema, record?.head ?? FIRST_HEAD, run.writer, run.engine.log.limits);
  frame.sequencer = cell;
  // For its next attempt, if there is one.
  if (frame.recording) frame.onClose(() => Object.assign(frame.ensureRecord(), { head: cell.head }));
}

/** Goes on at the operation of its latest recorded step. */
export async function runSequencer(frame: Frame, block: SequencerDefinition, input: unknown): Promise<unknown> {
  holdState(frame, block);
  const alignment = align(block, frame.record);
  let value = valueAt(alignment, block, frame.record, input);
  let failure: Error | undefined;

  for (let index = alignment.position; index < block.operations.length; index++) {
    const operation = block.operations[index];
    const bases = alignment.bases[index];
    if (!operation || !bases || (failure && operation.method !== "rescue")) continue;
    const base = bases.values().next().value ?? "";
    try {
      if (operation.method === "rescue") {
        const segment = base + RESCUE;
        if (!frame.record?.children.has(segment) && !(failure && (operation.when?.(failure) ?? true))) continue;
        const {
          detail: _detail,
          publicMessage: _public,
          ...error
        } = failure ? frame.run.failures.describe(failure, block.name) : {};
        failure = undefined;
        value = await runStep(frame, {
          block: operation.block,
          segment,
          index,
          phase: "rescue",
          input: { error, input },
          decided: true,
        });
      } else if (operation.method === "exitIf") {
        if (await decide(frame, { segment: base, index }, "exitIf", operation.condition, value, Boolean)) return value;
      } else value = await runOperation(frame, operation, { index, bases, base }, value);
    } catch (thrown) {
      frame.assertOpen();
      failure = toError(thrown);
    }
  }
  if (failure) throw failure;
  return value;
}
