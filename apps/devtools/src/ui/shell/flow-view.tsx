import type { FlowDescription } from "@millrace/core";
import { getOwn } from "@millrace/core/internal";
import type { ReactNode } from "react";
import { Graph } from "../graph/graph.tsx";
import { actionOf, RunPanel } from "../panels/run.tsx";
import { flowName, useDevtools } from "./context.ts";

/** A flow before anything has run: one action's graph, and its form. */
export function FlowView({ flow }: { flow: FlowDescription }): ReactNode {
  const action = actionOf(flow, useDevtools().route.action);
  const block = getOwn(flow.actions, action)?.block;
  return (
    <>
      <main className="main">
        <header className="title">
          <div>
            <h1>
              {flowName(flow)} <span className="muted">/ {action}</span>
            </h1>
            <small className="muted">{flow.description ?? "Run an action to see it light up, step by step."}</small>
          </div>
        </header>
        {block && <Graph block={block} />}
      </main>
      <aside className="inspector" aria-label="Inspector">
        <header>
          <h2>Run in a new session</h2>
        </header>
        <div className="scroll">
          <RunPanel flow={flow} action={action} />
        </div>
      </aside>
    </>
  );
}
