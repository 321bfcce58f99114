import assert from "node:assert/strict";
import { END, ReducedValue, Send, START, StateGraph, StateSchema } from "@langchain/langgraph";
import { CONCURRENCY, Count, counts, increment } from "../work.mjs";

/** One node in a loop, which LangGraph runs faster than a line of as many nodes. */
export async function steps({ size, file }) {
  const checkpointer =
    file && (await import("@langchain/langgraph-checkpoint-sqlite")).SqliteSaver.fromConnString(file);
  const graph = new StateGraph(new StateSchema(Count.shape))
    .addNode("increment", increment)
    .addEdge(START, "increment")
    .addConditionalEdges("increment", ({ n }) => (n === size ? END : "increment"))
    .compile({ checkpointer });
  let thread = 0;
  const durable = () => file && { durability: "sync", configurable: { thread_id: String(thread) } };
  return {
    run() {
      thread++;
      return graph.invoke({ n: 0 }, { recursionLimit: size + 1, ...durable() });
    },
    async verify() {
      if (file) assert.ok((await Array.fromAsync(graph.getStateHistory(durable()))).length > size);
    },
  };
}

export function items({ size }) {
  const results = new ReducedValue(
    Count.array().default(() => []),
    { reducer: (all, more) => all.concat(more) },
  );
  const graph = new StateGraph(new StateSchema({ list: Count.array(), results }))
    .addNode("increment", async (count) => ({ results: [await increment(count)] }))
    .addConditionalEdges(START, ({ list }) => list.map((count) => new Send("increment", count)))
    .addEdge("increment", END)
    .compile();
  const list = counts(size);
  return { run: async () => (await graph.invoke({ list }, { maxConcurrency: CONCURRENCY })).results };
}
