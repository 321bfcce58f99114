import { ask, interleave, launch, scratchFolder } from "../lib/processes.mjs";
import { medians, range } from "../lib/statistics.mjs";
import { DELTAS, STREAMS } from "./pace.mjs";

const SERVER = new URL("server.mjs", import.meta.url);
const CLIENTS = new URL("clients.mjs", import.meta.url);
/** The streams open evenly over this long. Each lasts ten seconds, so all are open together for eight. */
const ARRIVAL_MS = 2000;

function usageOf(server) {
  server.send("usage");
  return server.next();
}

async function underLoad({ workers = 1, arrivalMs = ARRIVAL_MS, ...given }) {
  const servers = range(workers).map(() => launch(SERVER, { folder: scratchFolder(), ...given }));
  try {
    const ports = await Promise.all(servers.map(async (server) => (await server.next()).port));
    const before = await Promise.all(servers.map(usageOf));
    const seen = await ask(CLIENTS, { ports, arrivalMs });
    const after = await Promise.all(servers.map(usageOf));
    const cpuMs = after.reduce((sum, usage, index) => sum + usage.cpuMs - before[index].cpuMs, 0);
    const megabytes = Math.max(...after.map((usage) => usage.peakMegabytes));
    return { ...seen, cpu: (cpuMs * 1000) / (STREAMS * DELTAS), megabytes };
  } finally {
    await Promise.all(servers.map((server) => server.stop()));
  }
}

/** Medians, except that a broken stream in any round counts. */
function summarize(samples) {
  return { ...medians(samples), broken: samples.reduce((sum, { broken }) => sum + broken, 0) };
}

const COLUMNS = {
  mostOpen: "Open at once",
  broken: "Broken",
  p50: "Delay p50, ms",
  p99: "p99, ms",
  sinceReadP99: "p99 once read, ms",
  firstP99: "First delta p99, ms",
  cpu: "CPU µs a delta",
  megabytes: "Peak MB",
};

function print(report, results) {
  report.table(
    ["1,000 streams", ...Object.values(COLUMNS)],
    Object.entries(results).map(([name, result]) => [name, ...Object.keys(COLUMNS).map((key) => result[key])]),
  );
}

export async function load(report, { rounds = 3 }) {
  const servers = {
    "Millrace on SQLite": { kind: "millrace" },
    "Hono with streamText": { kind: "hono" },
    Floor: { kind: "floor" },
    "Millrace, all opened at once": { kind: "millrace", arrivalMs: 0 },
  };
  const samples = await interleave(Object.keys(servers), rounds, (name) => underLoad(servers[name]));
  const results = Object.fromEntries(Object.entries(samples).map(([name, all]) => [name, summarize(all)]));
  print(report, results);
  const [ours, theirs, , atOnce] = Object.values(results);
  report.atLeast("Load on SQLite: streams open at once", ours.mostOpen, STREAMS);
  report.atMost("Load on SQLite: broken streams", ours.broken + atOnce.broken, 0);
  report.atMost("Load on SQLite: delay at the 99th percentile, ms", ours.p99, 100);
  report.atMost("Load on SQLite: peak memory, MB", ours.megabytes, 400);
  report.atMost("Load on SQLite: CPU, over that of Hono with streamText", ours.cpu / theirs.cpu, 1);
}

export async function postgres(report, { rounds = 1 }) {
  const { startPostgres } = await import("../../test/support/postgres.ts");
  const database = await startPostgres({ own: true });
  try {
    const { connectionString } = database;
    const samples = await interleave([1, 2], rounds, (workers) =>
      underLoad({ kind: "millrace", workers, connectionString, schema: database.schema() }),
    );
    const [one, two] = [summarize(samples[1]), summarize(samples[2])];
    print(report, { "PostgreSQL, one worker": one, "PostgreSQL, two workers": two });
    report.atMost("Load on PostgreSQL: broken streams", one.broken + two.broken, 0);
  } finally {
    await database.stop();
  }
}
