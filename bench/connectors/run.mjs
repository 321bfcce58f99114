// Usage: node bench/connectors/run.mjs [--rounds 7] [--json]
// Needs the packages built, and `npm ci` in this folder. Each sample is a fresh process, the contenders take turns,
// and the medians are reported. CPU time is there because it moves less than wall time on a busy machine.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { availableParallelism, cpus, loadavg } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const { values } = parseArgs({ options: { rounds: { type: "string", default: "7" }, json: { type: "boolean" } } });
const rounds = Number(values.rounds);

function stop(message) {
  console.error(message);
  process.exit(1);
}

if (!Number.isInteger(rounds) || rounds < 1) stop("--rounds must be a whole number, 1 or more.");
if (!existsSync(path("node_modules/@preact/signals-core"))) stop("Run `npm ci` in bench/connectors first.");
for (const name of ["core", "connectors"]) {
  if (!existsSync(path(`../../packages/${name}/dist/index.js`))) stop(`Build packages/${name} first.`);
}

function sample(script, contenders) {
  const samples = Object.fromEntries(contenders.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const name of round % 2 === 0 ? contenders : contenders.toReversed()) {
      samples[name].push(JSON.parse(execFileSync(process.execPath, [path(script), name], { timeout: 120_000 })));
    }
  }
  return samples;
}

function median(samples, pick) {
  const sorted = samples.map(pick).sort((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

function printTable(header, rows) {
  const widths = header.map((_, column) => Math.max(...[header, ...rows].map((row) => row[column].length)));
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`;
  console.log(`\n${[header, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n")}`);
}

const libraries = sample("measure.mjs", ["millrace", "preact"]);
const graphs = Object.keys(libraries.millrace[0]).map((graph) => {
  const [millrace, preact] = [libraries.millrace, libraries.preact].map((samples) => ({
    cpuUs: median(samples, (one) => one[graph].cpu),
    wallUs: median(samples, (one) => one[graph].wall),
  }));
  return { graph, millrace, preact };
});
const parallel = Object.entries(sample("measure-parallel.mjs", ["sequential", "thread", "process"])).map(
  ([parallelization, samples]) => ({ parallelization, wallMs: median(samples, (one) => one.wall) }),
);
const machine = `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}`;

if (values.json) console.log(JSON.stringify({ machine, rounds, graphs, parallel }));
else {
  const figure = (value) => String(Number(value.toPrecision(3)));
  console.log(`${machine}. Medians of ${rounds} processes each.`);
  printTable(
    ["Graph", "Millrace, CPU µs", "@preact/signals-core, CPU µs", "CPU ratio", "Wall ratio"],
    graphs.map(({ graph, millrace, preact }) => [
      graph,
      figure(millrace.cpuUs),
      figure(preact.cpuUs),
      (millrace.cpuUs / preact.cpuUs).toFixed(2),
      (millrace.wallUs / preact.wallUs).toFixed(2),
    ]),
  );
  printTable(
    ["Two CPU-bound branches", "Wall ms", "Speed-up"],
    parallel.map(({ parallelization, wallMs }) => [
      parallelization,
      figure(wallMs),
      (parallel[0].wallMs / wallMs).toFixed(2),
    ]),
  );
}
