import { cpuMs } from "./child.mjs";
import { medians } from "./statistics.mjs";

const SAMPLES = 5;
const SAMPLE_MS = 120;
/** Sampling stops after this long. A run that takes twice as long warms itself up, and is its own sample. */
const SLOW_MS = 2000;

/** Repeats the run for at least this long. Gives microseconds for each unit. */
export async function timeFor(durationMs, run, units) {
  const [wall, cpu] = [performance.now(), cpuMs()];
  let done = 0;
  do {
    await run();
    done += units;
  } while (performance.now() - wall < durationMs);
  return { wall: ((performance.now() - wall) * 1000) / done, cpu: ((cpuMs() - cpu) * 1000) / done };
}

/** The median of some samples after a warm-up, in microseconds for each unit. */
export async function timeWarm(run, units, warmUpMs) {
  const { wall } = await timeFor(warmUpMs, run, units);
  const runMs = (wall * units) / 1000;
  if (runMs > 2 * SLOW_MS) return { wall };
  const samples = [];
  const end = performance.now() + SLOW_MS;
  while (samples.length < SAMPLES && performance.now() < end) samples.push(await timeFor(SAMPLE_MS, run, units));
  return medians(samples);
}
