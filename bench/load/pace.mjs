// What the model sends and the clients expect.

export const STREAMS = 1000;
export const DELTAS = 200;
export const INTERVAL_MS = 50;

/** Milliseconds on a clock that all processes of a machine share. */
export const now = () => Number(process.hrtime.bigint() / 1000n) / 1000;

/** A delta says which it is, when it was due, and when the server's event loop got round to it. */
export const writeDelta = (index, dueAt, readAt) => `${index}@${Math.floor(dueAt)}@${Math.floor(readAt)} `;

/** One frame may hold several deltas. */
export function readDeltas(text) {
  return text
    .trimEnd()
    .split(" ")
    .map((delta) => delta.split("@").map(Number));
}
