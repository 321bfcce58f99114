import { defineFlow } from "@millrace/core";
import { type CrashOptions, crashEverywhere, type Outcome } from "@millrace/testing";
import { expect } from "vitest";
import { answer, randomPart } from "./random-flow.ts";
import { Dice } from "./random-parts.ts";

/** Leaves out what depends on the order of branches: that of a list, and questions that an abort took back. */
function compare({ state, transcript, ...rest }: Outcome) {
  const shown = Object.entries(transcript).map(
    ([key, items]) => [key, items.filter(({ outcome }) => outcome !== "withdrawn")] as const,
  );
  return {
    ...rest,
    state: { ...state, list: (state.list as number[] | undefined)?.toSorted() },
    transcript: Object.fromEntries(shown.filter(([, items]) => items.length)),
  };
}

export function randomFlow(dice: Dice) {
  const { block, expected } = randomPart(dice, 3);
  const input = dice.below(100);
  return { flow: defineFlow({ kind: "random", actions: { go: { block } } }), input, output: expected(input) };
}

/** Builds the seed's flow, and checks it against its expected output and against `runs` runs with several crashes each. */
export async function checkRandomFlow(
  seed: number,
  { store, runs = 4 }: Pick<CrashOptions, "store"> & { runs?: number } = {},
) {
  const dice = new Dice(seed);
  const { flow, input, output } = randomFlow(dice);
  const { unbroken } = await crashEverywhere(flow, {
    ...{ input, store, compare, answers: answer },
    limits: { recoveries: Infinity },
    at: (commits) => Array.from({ length: runs }, () => dice.some(5, () => 1 + dice.below(commits))),
  });
  expect(unbroken.error).toBeUndefined();
  expect(unbroken.output).toBe(output);
}
