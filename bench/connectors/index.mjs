import { ask, interleave } from "../lib/processes.mjs";
import { median, medians } from "../lib/statistics.mjs";

const GRAPHS = new URL("measure.mjs", import.meta.url);
const PARALLEL = new URL("measure-parallel.mjs", import.meta.url);

export async function connectors(report, { rounds = 3 }) {
  const samples = await interleave(["millrace", "preact"], rounds, (library) => ask(GRAPHS, { library }));
  report.table(
    ["Graph", "Millrace, CPU µs", "@preact/signals-core, CPU µs", "CPU ratio", "Wall ratio"],
    Object.keys(samples.millrace[0]).map((graph) => {
      const [ours, theirs] = [samples.millrace, samples.preact].map((all) => medians(all.map((one) => one[graph])));
      return [graph, ours.cpu, theirs.cpu, ours.cpu / theirs.cpu, ours.wall / theirs.wall];
    }),
  );

  const times = await interleave(["sequential", "thread", "process"], rounds, (parallelization) =>
    ask(PARALLEL, { parallelization }),
  );
  report.table(
    ["Two CPU-bound branches", "Wall ms", "Speed-up"],
    Object.entries(times).map(([level, all]) => [level, median(all), median(times.sequential) / median(all)]),
  );
}
