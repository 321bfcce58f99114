import { existsSync } from "node:fs";
import { availableParallelism, cpus, loadavg } from "node:os";
import { parseArgs } from "node:util";
import { connectors } from "./connectors/index.mjs";
import { browser } from "./footprint/browser.mjs";
import { imports } from "./footprint/imports.mjs";
import { size } from "./footprint/size.mjs";
import { growth } from "./growth/index.mjs";
import { paused } from "./growth/paused.mjs";
import { Report } from "./lib/report.mjs";
import { load, postgres } from "./load/index.mjs";
import { speed } from "./speed/index.mjs";

const PARTS = { speed, imports, size, browser, load, postgres, growth, paused, connectors };
const USAGE = `Usage: npm run bench -- [part…] [--rounds N]
Parts, by default all: ${Object.keys(PARTS).join(", ")}.
Exits with 1 if a target is missed, and with 2 if something could not be measured.`;

function refuse(message) {
  console.error(`${message}\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  try {
    return parseArgs({ allowPositionals: true, options: { rounds: { type: "string" }, help: { type: "boolean" } } });
  } catch (error) {
    return refuse(error.message);
  }
}

const { values, positionals } = readArguments();
if (values.help) {
  console.log(USAGE);
  process.exit(0);
}
const rounds = values.rounds === undefined ? undefined : Number(values.rounds);
if (rounds !== undefined && !(Number.isInteger(rounds) && rounds >= 1)) refuse("--rounds takes a whole number from 1.");
for (const name of positionals) if (!Object.hasOwn(PARTS, name)) refuse(`There is no part "${name}".`);
for (const needed of ["node_modules", "../packages/server/dist"]) {
  if (!existsSync(new URL(needed, import.meta.url))) refuse("The peers are not installed, or the packages not built.");
}

// Through `exit`, whose listeners end the processes and remove the files.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(2));

const report = new Report();
const failed = [];
console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const name of positionals.length ? positionals : Object.keys(PARTS)) {
  const start = performance.now();
  console.log(`\n## ${name} (load average ${loadavg()[0].toFixed(1)})`);
  try {
    await PARTS[name](report, { rounds });
  } catch (error) {
    console.error(error);
    failed.push(name);
  }
  console.log(`\n${Math.round((performance.now() - start) / 1000)} s`);
}

const { targets } = report;
if (targets.length) {
  console.log("\n## Targets");
  report.table(
    ["Measure", "Result", "Target", "Verdict"],
    targets.map(({ title, value, wanted, met }) => [title, value, wanted, met ? "met" : "MISSED"]),
  );
}
if (failed.length) console.error(`\nCould not measure: ${failed.join(", ")}.`);
process.exitCode = failed.length ? 2 : targets.every(({ met }) => met) ? 0 : 1;
