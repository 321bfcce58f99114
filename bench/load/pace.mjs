// What the model sends and the clients expect.

export const STREAMS = 1000;
export const DELTAS = 200;
export const INTERVAL_MS = 50;

/** Milliseconds on a clock that all processes of a machine share. */
export const now = () => Number(process.hrtime.bigint() / 1000n) / 1000;

/** A delta says which it is and when it was due. */
export const writeDelta = (index, dueAt) => `${index}@${Math.floor(dueAt)} `;

/** One frame may hold several deltas. */
export function readDeltas(text) {
  return text
    .trimEnd()
    .split(" ")
    .map((delta) => delta.split("@").map(Number));
}
