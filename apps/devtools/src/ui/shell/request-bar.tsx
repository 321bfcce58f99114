import type { RequestItem, SessionSummary } from "@millrace/core";
import { isEnded } from "@millrace/core/internal";
import type { ReactNode } from "react";
import { duration, moment, tokens } from "../format.ts";
import { Link, Problem, Status } from "../parts/basics.tsx";
import { useCommand } from "../parts/hooks.ts";
import { elapsed } from "../trace/build.ts";
import type { Trace } from "../trace/types.ts";
import { useDevtools } from "./context.ts";
import { opening } from "./route.ts";

interface BarProps {
  session: SessionSummary;
  /** The latest `request` item of each, oldest first. */
  requests: RequestItem[];
  trace: Trace | undefined;
  isLive: boolean;
}

/** Which session and request are shown, and what can be done to the request. */
export function RequestBar({ session, requests, trace, isLive }: BarProps): ReactNode {
  const { client, go } = useDevtools();
  const command = useCommand();
  const { sessionId, forkedFrom } = session;
  const request = trace?.latest;
  const button = (label: string, act: (requestId: string) => Promise<unknown>): ReactNode =>
    request && (
      <button type="button" disabled={command.busy} onClick={() => command.run(() => act(request.requestId))}>
        {label}
      </button>
    );
  return (
    <header className="title">
      <div>
        <h1>{session.title ?? "Untitled session"}</h1>
        <small className="muted">
          {session.flowKind} · <code>{sessionId}</code>
          {forkedFrom && (
            <>
              {" · "}
              <Link to={{ ...opening(forkedFrom.sessionId), cursor: String(forkedFrom.cursor) }}>
                forked at {forkedFrom.cursor}
              </Link>
            </>
          )}
        </small>
      </div>
      {trace && request && (
        <div className="buttons">
          <small className="muted">
            {[duration(elapsed(trace, trace.lastAt)), tokens(trace.usage)].filter(Boolean).join(" · ")}
          </small>
          <output aria-label="Request status">
            <Status status={request.status} />
          </output>
          <select
            aria-label="Request"
            value={request.requestId}
            onChange={(event) => go(opening(sessionId, event.target.value))}
          >
            {requests.map(({ requestId, action, status, at }, index) => (
              <option key={requestId} value={requestId} title={moment(at)}>
                {index + 1}. {action}
                {requestId !== request.requestId && ` (${status})`}
              </option>
            ))}
          </select>
          {isLive && !isEnded(request.status) && button("Cancel", client.cancel)}
          {isLive && request.status === "failed" && button("Retry", client.retry)}
        </div>
      )}
      <Problem error={command.error} />
    </header>
  );
}
