import { ask, interleave } from "../lib/processes.mjs";
import { figure } from "../lib/report.mjs";
import { medians } from "../lib/statistics.mjs";

const MEASURE = new URL("measure.mjs", import.meta.url);

const ROWS = [
  { title: "Steps", workload: "steps", size: 100 },
  { title: "Items of a forEach", workload: "items", size: 1000 },
  { title: "Deltas", workload: "deltas", size: 10_000 },
  { title: "Tool turns", workload: "turns", size: 20 },
  { title: "Turns in a session", workload: "sessionTurns", size: 100 },
  { title: "Sessions in the store", workload: "sessions", size: 300 },
];
const MEASURES = { time: "Time, µs", memory: "Memory, bytes", stored: "Stored, bytes" };

export async function growth(report, { rounds = 3 }) {
  const lines = [];
  for (const { title, workload, size } of ROWS) {
    const samples = await interleave([size, size * 10], rounds, (at) => ask(MEASURE, { workload, size: at }));
    const [small, large] = [medians(samples[size]), medians(samples[size * 10])];
    const names = Object.keys(MEASURES);
    const change = (name) => `${figure(small[name])} to ${figure(large[name])}`;
    lines.push([title, `${figure(size)} to ${figure(size * 10)}`, ...names.map(change)]);
    for (const name of names) {
      if (!(small[name] > 0)) throw new Error(`${title}: the ${name} of a unit came out as ${small[name]}.`);
      report.atMost(`${title}, at ten times the size: ${name} a unit`, large[name] / small[name], 1.5);
    }
  }
  report.table(["For each unit", "Size", ...Object.values(MEASURES)], lines);
}
