import type { FlowDescription } from "@millrace/core";
import { getOwn } from "@millrace/core/internal";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { SchemaForm } from "../forms/schema-form.tsx";
import { useDevtools } from "../shell/context.ts";
import { opening } from "../shell/route.ts";

/** The action that the route names, or else the first of these that the flow has. */
export function actionOf(flow: FlowDescription, ...wanted: (string | undefined)[]): string {
  const names = Object.keys(flow.actions);
  return wanted.find((name) => name !== undefined && names.includes(name)) ?? names[0] ?? "";
}

interface RunProps {
  flow: FlowDescription;
  action: string;
  sessionId?: string;
  initial?: unknown;
}

export function RunPanel({ flow, action, sessionId, initial }: RunProps): ReactNode {
  const { clientFor, go, refresh } = useDevtools();
  const [isFresh, setFresh] = useState(false);
  const described = getOwn(flow.actions, action);

  // Within a session the panel is opened in order to type.
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (sessionId) panel.current?.querySelector<HTMLElement>("form :is(textarea, input, select)")?.focus();
  }, [sessionId]);

  async function run(input: unknown): Promise<void> {
    const started = await clientFor(flow).sendAction(action, input, { sessionId: isFresh ? undefined : sessionId });
    go(opening(started.sessionId, started.requestId));
    refresh();
  }

  return (
    <div className="panel" ref={panel}>
      <div className="field">
        <label htmlFor="action">Action</label>
        <select id="action" value={action} onChange={(event) => go({ action: event.target.value })}>
          {Object.keys(flow.actions).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        {described?.block.description && <small className="muted">{described.block.description}</small>}
      </div>
      <SchemaForm
        key={action}
        label="Input"
        schema={described?.inputSchema}
        initial={initial}
        verb="Run action"
        onSubmit={run}
      />
      {sessionId && (
        <label className="check">
          <input type="checkbox" checked={isFresh} onChange={(event) => setFresh(event.target.checked)} />
          In a new session
        </label>
      )}
    </div>
  );
}
