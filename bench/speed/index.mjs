import { ask, interleave } from "../lib/processes.mjs";
import { figure } from "../lib/report.mjs";
import { median } from "../lib/statistics.mjs";

const MEASURE = new URL("measure.mjs", import.meta.url);

const CONTENDERS = {
  Millrace: { library: "millrace" },
  Mastra: { library: "mastra" },
  "Mastra, no snapshots": { library: "mastra", snapshots: false },
  "LangGraph.js": { library: "langgraph" },
  streamText: { library: "ai" },
  Floor: { library: "floor", warmUpMs: 200 },
};

const IN_MEMORY = { rival: "Mastra, no snapshots", others: ["LangGraph.js", "Floor"] };

/** The target is against the `rival`, and against any of the `others` that turns out faster, unless it is `named`. */
const ROWS = [
  {
    title: "100 steps on SQLite",
    work: { workload: "steps", size: 100, sqlite: true },
    rival: "Mastra",
    others: ["LangGraph.js", "Floor"],
    times: 10,
  },
  { title: "100 steps in memory", work: { workload: "steps", size: 100 }, ...IN_MEMORY, times: 4 },
  { title: "1,000 steps in memory", work: { workload: "steps", size: 1000 }, ...IN_MEMORY, times: 15 },
  { title: "forEach over 10,000 in memory", work: { workload: "items", size: 10_000 }, ...IN_MEMORY, times: 3 },
  {
    title: "10,000 text deltas, ours on SQLite",
    work: { workload: "deltas", size: 10_000, sqlite: true },
    rival: "streamText",
    others: ["Mastra", "Floor"],
    times: 4,
  },
  {
    title: "20 tool turns, ours on SQLite",
    work: { workload: "turns", size: 20, sqlite: true },
    rival: "Mastra",
    named: true,
    others: ["streamText", "Floor"],
    times: 5,
  },
];

export async function speed(report, { rounds = 3 }) {
  const lines = [];
  const ours = [];
  for (const { title, work, rival, named, others, times } of ROWS) {
    const sample = async (name) => (await ask(MEASURE, { ...work, ...CONTENDERS[name] })).wall;
    const samples = {
      ...(await interleave(["Millrace", rival], rounds, sample)),
      // They are there for scale, and some take many seconds for one run.
      ...(await interleave(others, Math.ceil(rounds / 3), sample)),
    };
    const timeOf = (name) => median(samples[name]);
    const peers = named ? [rival] : [rival, ...others.filter((name) => name !== "Floor")];
    const fastest = peers.reduce((best, name) => (timeOf(name) < timeOf(best) ? name : best));
    report.atLeast(`${title}: times as fast as ${fastest}`, timeOf(fastest) / timeOf("Millrace"), times);
    ours.push(timeOf("Millrace"));
    for (const [name, all] of Object.entries(samples)) {
      const spread = all.length > 1 ? `${figure(Math.min(...all))} to ${figure(Math.max(...all))}` : "";
      lines.push([name === "Millrace" ? title : "", name, timeOf(name), spread, timeOf(name) / timeOf("Millrace")]);
    }
  }
  report.table(["Workload", "Contender", "µs a unit", "Range", "Times ours"], lines);
  report.atMost("A step of 1,000 in memory, over a step of 100", ours[2] / ours[1], 1.5);
}
