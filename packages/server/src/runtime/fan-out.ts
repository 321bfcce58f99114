import { MillraceError } from "@millrace/core";
import { type Branch, branchOf, escapeName, type Operation } from "@millrace/core/internal";
import { derive } from "./callback.ts";
import { type Group, runChild } from "./child.ts";
import type { Frame } from "./frame.ts";
import type { Slot } from "./sequencer.ts";
import { runStep } from "./step.ts";

type Branching = Operation & { method: "parallel" | "race" };

function segmentOf({ bases }: Slot, { key, block }: Branch): string {
  return `${bases.get(escapeName(block.name))}${branchOf(key)}`;
}

function stop(frame: Frame, group: Group, why: string): void {
  group.stopped ??= new MillraceError("cancelled", `The step was aborted, because ${why}.`);
  frame.abortChildren(group.stopped);
}

/** Runs the tasks in order, some at a time. The first failure aborts the rest. */
async function runAll(
  frame: Frame,
  count: number,
  limit: number,
  segmentAt: (index: number) => string,
  task: (index: number, group: Group) => Promise<unknown>,
): Promise<unknown[]> {
  // After a recorded failure, the steps that it aborted must not begin again.
  for (let index = 0; frame.record?.children.size && index < count; index++) {
    const error = frame.record.children.get(segmentAt(index))?.end?.error;
    if (error) throw frame.run.failures.revive(error);
  }
  const results = new Array<unknown>(count);
  const group: Group = {};
  let next = 0;
  let failure: { error: unknown } | undefined;
  const lane = async (): Promise<void> => {
    try {
      while (next < count && !group.stopped) {
        const index = next++;
        results[index] = await task(index, group);
      }
    } catch (error) {
      failure ??= { error };
      stop(frame, group, "one beside it failed");
    }
  };
  await Promise.all(Array.from({ length: Math.min(limit, count) }, lane));
  if (failure) throw failure.error;
  return results;
}

export async function runParallel(
  frame: Frame,
  { branches, maxConcurrency }: Branching,
  slot: Slot,
  input: unknown,
): Promise<unknown> {
  // The indexes stay within the list.
  const branchAt = (index: number): Branch => branches[index] as Branch;
  const segmentAt = (index: number): string => segmentOf(slot, branchAt(index));
  const outputs = await runAll(frame, branches.length, maxConcurrency, segmentAt, (index, group) => {
    const { block, connector } = branchAt(index);
    return runChild(frame, { block, segment: segmentAt(index), index: slot.index, input }, connector, group);
  });
  return Object.fromEntries(branches.map(({ key }, index) => [key, outputs[index]]));
}

export async function runForEach(
  frame: Frame,
  operation: Operation & { method: "forEach" },
  { index, base }: Slot,
  value: unknown,
): Promise<unknown> {
  const { connector, block, maxConcurrency } = operation;
  const list = connector ? await derive(frame, { segment: `${base}:list`, index }, "forEach", connector, value) : value;
  if (!Array.isArray(list)) {
    const where = `forEach over "${block.name}" in sequencer "${frame.block.name}"`;
    throw new MillraceError("invalid_input", `${where} needs an array. Give it a connector that returns one.`);
  }
  const segmentAt = (item: number): string => `${base}[${item}]`;
  return runAll(frame, list.length, maxConcurrency, segmentAt, (item) =>
    runStep(frame, { block, segment: segmentAt(item), index, input: list[item] }),
  );
}

/** The winner's end, the abort of the others and the retraction of what they showed are one commit. */
export async function runRace(frame: Frame, { branches }: Branching, slot: Slot, input: unknown): Promise<unknown> {
  const { run } = frame;
  const segments = branches.map((branch) => segmentOf(slot, branch));
  const won = segments.map((segment) => frame.record?.children.get(segment)?.end).find((end) => end && !end.error);
  if (won) return won.output;

  const group: Group = {};
  const win = (winner: string): void => {
    stop(frame, group, "another won the race");
    const losers = segments.filter((segment) => segment !== winner).flatMap((segment) => [segment, `${segment}:input`]);
    const records = losers.flatMap((segment) => run.journal.find(`${frame.key}/${segment}`) ?? []);
    const ids = records.flatMap((record) => run.journal.shownBelow(record));
    if (ids.length) frame.emit("retraction", { ids });
  };
  const runners = branches.map((branch) => {
    const segment = segmentOf(slot, branch);
    const onEnd = ({ error }: { error?: unknown }): void => void (error || win(segment));
    return runChild(
      frame,
      { block: branch.block, segment, index: slot.index, input, recording: true, onEnd },
      branch.connector,
      group,
    );
  });
  try {
    return await Promise.any(runners);
  } catch (all) {
    throw (all as AggregateError).errors[0];
  }
}
