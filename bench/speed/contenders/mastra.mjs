import assert from "node:assert/strict";
import { Agent } from "@mastra/core/agent";
import { Mastra } from "@mastra/core/mastra";
import { createTool } from "@mastra/core/tools";
import { createStep, createWorkflow } from "@mastra/core/workflows";
import { countingModel, talkingModel } from "../../lib/models.mjs";
import { range } from "../../lib/statistics.mjs";
import { CONCURRENCY, Count, counts, hear, increment } from "../work.mjs";

const schemas = { inputSchema: Count, outputSchema: Count };
const step = (id) => createStep({ id, ...schemas, execute: ({ inputData }) => increment(inputData) });
const optionsOf = (snapshots) => (snapshots === false ? { shouldPersistSnapshot: () => false } : {});

async function serve(draft, inputData, file) {
  const storage = file && new (await import("@mastra/libsql")).LibSQLStore({ id: "bench", url: `file:${file}` });
  const workflow = new Mastra({ workflows: { bench: draft.commit() }, storage, logger: false }).getWorkflow("bench");
  return {
    async run() {
      const outcome = await (await workflow.createRun()).start({ inputData });
      assert.equal(outcome.status, "success");
      return outcome.result;
    },
    async verify() {
      if (file) assert.ok((await workflow.listWorkflowRuns({ status: "success" })).total > 0);
    },
  };
}

function converse(settings, options) {
  const agents = { bench: new Agent({ id: "bench", name: "bench", ...settings }) };
  const agent = new Mastra({ agents, logger: false }).getAgent("bench");
  return { run: async () => hear((await agent.stream("Begin.", options)).fullStream, (part) => part.payload.text) };
}

export function steps({ size, file, snapshots }) {
  const first = createWorkflow({ id: "chain", ...schemas, options: optionsOf(snapshots) });
  const chain = range(size).reduce((draft, index) => draft.then(step(`step${index}`)), first);
  return serve(chain, { n: 0 }, file);
}

export function items({ size, snapshots }) {
  const list = Count.array();
  const each = createWorkflow({ id: "each", inputSchema: list, outputSchema: list, options: optionsOf(snapshots) });
  return serve(each.foreach(step("increment"), { concurrency: CONCURRENCY }), counts(size));
}

export const deltas = ({ size }) => converse({ model: talkingModel(size), instructions: "Talk." });

export function turns({ size }) {
  const tools = {
    increment: createTool({ id: "increment", description: "Adds one.", ...schemas, execute: increment }),
  };
  return converse({ model: countingModel(size), instructions: "Count.", tools }, { maxSteps: size + 1 });
}
