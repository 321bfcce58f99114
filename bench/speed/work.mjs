// What every contender computes, and how its result is checked.
import assert from "node:assert/strict";
import { z } from "zod";
import { WORD } from "../lib/models.mjs";
import { range } from "../lib/statistics.mjs";

export const Count = z.object({ n: z.number() });
export const increment = async ({ n }) => ({ n: n + 1 });
export const CONCURRENCY = 16;
export const counts = (size) => range(size).map((n) => ({ n }));

/** Reads a stream to its end. `textOf` gives the text of a delta. */
export async function hear(parts, textOf) {
  const heard = { text: "", toolResults: 0 };
  for await (const part of parts) {
    if (part.type === "text-delta") heard.text += textOf(part);
    else if (part.type === "tool-result") heard.toolResults++;
    else if (part.type === "error") assert.fail(`The stream failed: ${JSON.stringify(part)}`);
  }
  return heard;
}

/** By workload: a check of what one run gave. */
export const checks = {
  steps: (size) => (output) => assert.deepEqual(output, { n: size }),
  items: (size) => (output) => assert.ok(output.length === size && output.every(({ n }, index) => n === index + 1)),
  deltas(size) {
    const expected = WORD.repeat(size);
    return ({ text }) => assert.ok(text === expected);
  },
  turns: (size) => (heard) => assert.deepEqual(heard, { text: `counted ${size}`, toolResults: size }),
};

/** The answer after the last tool call is a turn too. */
export const unitsOf = (workload, size) => (workload === "turns" ? size + 1 : size);
