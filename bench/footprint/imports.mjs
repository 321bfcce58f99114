import { ask, interleave } from "../lib/processes.mjs";
import { medians } from "../lib/statistics.mjs";

const IMPORT = new URL("import.mjs", import.meta.url);

const MODULES = {
  Millrace: ["@millrace/core", "@millrace/server"],
  "Millrace with ai and zod": ["@millrace/core", "@millrace/server", "ai", "zod"],
  "ai alone": ["ai"],
  "LangGraph.js": ["@langchain/langgraph"],
  Mastra: ["mastra", "agent", "workflows", "tools"].map((entry) => `@mastra/core/${entry}`),
};

export async function imports(report, { rounds = 3 }) {
  const samples = await interleave(Object.keys(MODULES), rounds, (name) => ask(IMPORT, { modules: MODULES[name] }));
  const of = (name) => medians(samples[name]);
  report.table(
    ["Cold import", "ms", "Resident MB"],
    Object.keys(MODULES).map((name) => [name, of(name).ms, of(name).megabytes]),
  );
  const fastestPeer = Math.min(of("LangGraph.js").ms, of("Mastra").ms);
  report.atLeast("Cold import: times as fast as the faster framework", fastestPeer / of("Millrace").ms, 3);
}
