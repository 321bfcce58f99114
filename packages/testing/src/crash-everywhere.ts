import { AssertionError } from "node:assert";
import type { Flow, Item } from "@millrace/core";
import { type ActionName, type ActionOutput, allBlocks, flowDefinitionOf } from "@millrace/core/internal";
import type { Store } from "@millrace/server";
import { differences } from "./differences.ts";
import { type Outcome, outcomeOf } from "./outcome.ts";
import { openStore, Stage, type Turn } from "./stage/stage.ts";
import type { ActionOptions, TestOptions, TestResult } from "./types.ts";

/** The options of {@link crashEverywhere}, beside those of a test. */
export interface CrashOptions extends Omit<TestOptions, "crashAt"> {
  /** Called before each run, to reset whatever stands in for the outside world. */
  beforeEach?(): unknown;
  /** Gives what is compared after each run. Add outside effects to the outcome, or take out what may differ. */
  compare?(outcome: Outcome): unknown;
  /** Chooses the runs, given the unbroken run's number of commits. A list crashes one run several times. */
  at?(commits: number): Iterable<number | readonly number[]>;
}

/** What {@link crashEverywhere} did. */
export interface CrashReport<Output = unknown> {
  /** The run without a crash. Check that it does what you meant: all the others only equal it. */
  unbroken: Omit<TestResult<Output>, "resume" | "expire" | "retry" | "send">;
  /** How many runs were crashed. */
  crashes: number;
  /** Those in which `onInterrupted` failed a step, or asked and got no answer. They must differ, so are not compared. */
  unknownOutcomes: number;
}

interface Played {
  result: TestResult;
  compared: unknown;
  commits: number;
}

const MAX_LINES = 12;

/** Puts each scripted model that can be found without running anything back to its start. */
function resetModels(flow: Flow, { model, defaultModel, models }: CrashOptions): void {
  const blocks = allBlocks(Array.from(flowDefinitionOf(flow).actions.values(), ({ block }) => block));
  const own = Array.from(blocks, (block) => block.kind === "generator" && block.model);
  for (const found of [model, defaultModel, ...Object.values(models ?? {}), ...own].flat()) {
    if (typeof found === "object" && "reset" in found && typeof found.reset === "function") found.reset();
  }
}

async function play(
  flow: Flow,
  store: Store,
  options: CrashOptions & Turn,
  crashAt: readonly number[],
): Promise<Played> {
  const { beforeEach, compare = (outcome) => outcome } = options;
  const stage = new Stage(flow, store, { ...options, crashAt });
  resetModels(flow, options);
  await beforeEach?.();
  try {
    await stage.seed();
    const result = await stage.send(options);
    // A copy, since it may hold an object that the next run changes.
    return { result, compared: structuredClone(await compare(outcomeOf(result))), commits: stage.commits };
  } finally {
    await stage.clear();
  }
}

/** The steps that a recovery found unfinished, the innermost only. */
function interruptedSteps(items: Item[]): string[] {
  const open = new Set<string>();
  for (const { stepKey = "", ...item } of items) {
    if (item.type === "request" && item.recovered) break;
    if (item.type === "block-start") open.add(stepKey);
    else if (item.type === "block-end") open.delete(stepKey);
  }
  return [...open].filter((key) => ![...open].some((other) => other.startsWith(`${key}/`)));
}

/** Whether a step that must not be entered twice was cut, and has failed for that or waits for a person's word. */
function isUnknown({ items, suspensions }: TestResult): boolean {
  return (
    suspensions.some(({ kind }) => kind === "interrupted") ||
    items.some((item) => item.type === "block-end" && item.error?.code === "outcome_unknown")
  );
}

function assertSame(expected: Played, actual: Played, intro: () => string): void {
  const lines = differences(expected.compared, actual.compared);
  if (lines.length === 0) return;
  const more = lines.length > MAX_LINES ? [`and ${lines.length - MAX_LINES} more`] : [];
  const message = [intro(), ...lines.slice(0, MAX_LINES), ...more].join("\n  ");
  throw new AssertionError({ message, expected: expected.compared, actual: actual.compared });
}

/**
 * Runs an action without a crash, and then once for each of its commits, with the process dying just before that commit
 * and another taking over. Rejects with the differences as soon as a run ends otherwise than the unbroken one.
 */
export async function crashEverywhere<Given extends Flow, Name extends ActionName<Given>>(
  flow: Given,
  options: ActionOptions<Given, Name> & CrashOptions = {},
): Promise<CrashReport<ActionOutput<Given, Name>>> {
  const { at = (commits) => Array.from({ length: commits }, (_, index) => index + 1) } = options;
  const store = await openStore(options);
  try {
    const unbroken = await play(flow, store, options, []);
    // The flow's types say what its actions give.
    const report = { unbroken: unbroken.result, crashes: 0, unknownOutcomes: 0 } as CrashReport<
      ActionOutput<Given, Name>
    >;
    for (const chosen of at(unbroken.commits)) {
      const crashAt = [chosen].flat();
      const run = await play(flow, store, options, crashAt);
      const { items } = run.result;
      report.crashes++;
      if (isUnknown(run.result)) {
        report.unknownOutcomes++;
        continue;
      }
      if (differences(unbroken.compared, run.compared).length === 0) continue;
      assertSame(
        unbroken,
        await play(flow, store, options, []),
        () =>
          "Two runs with no crash differ. Reset what they share in beforeEach, or leave out what may differ with compare.",
      );
      assertSame(unbroken, run, () => {
        const steps = interruptedSteps(items).join(", ");
        return `A crash at commit ${crashAt.join(" and ")} of ${unbroken.commits}${steps && `, within ${steps},`} changed the outcome. testFlow repeats it with crashAt: [${crashAt.join(", ")}].`;
      });
    }
    return report;
  } finally {
    await store.close();
  }
}
