import type { FlowDescription } from "@millrace/core";
import { type ReactNode, useState } from "react";
import { moment, plural } from "../format.ts";
import { Choice, Empty, Link, Problem, Status } from "../parts/basics.tsx";
import { useRead } from "../parts/hooks.ts";
import { flowName, useDevtools } from "./context.ts";
import { type ListQuery, readLines } from "./lists.ts";
import { opening } from "./route.ts";

const STATUSES = ["queued", "running", "suspended", "blocked", "completed", "failed", "cancelled"] as const;

interface SidebarProps {
  /** The flow that is shown, where no session is. */
  current: FlowDescription | undefined;
  user: string;
  revision: number;
}

export function Sidebar({ current, user, revision }: SidebarProps): ReactNode {
  const { client, flows, route } = useDevtools();
  const [query, setQuery] = useState<ListQuery>({ of: "sessions", pages: 1 });
  const { value, error } = useRead(
    JSON.stringify([query, revision]),
    (signal) => readLines(client, query, signal),
    2000,
  );
  return (
    <nav className="sidebar" aria-label="Flows, sessions and requests">
      <h3>Flows</h3>
      <div className="flows">
        {flows.map((flow) => (
          <Link
            key={flowName(flow)}
            className="line"
            current={flow === current}
            to={{ ...opening(undefined), flow: flowName(flow), action: undefined }}
          >
            <b>{flowName(flow)}</b>
            <small className="muted">{plural(Object.keys(flow.actions).length, "action")}</small>
          </Link>
        ))}
      </div>
      <div className="filters">
        <Choice
          label="List"
          options={["sessions", "requests"]}
          value={query.of}
          onChange={(of) => setQuery({ ...query, of, pages: 1 })}
        />
        <select
          aria-label="Filter by status"
          value={query.status ?? ""}
          onChange={({ target }) => setQuery({ ...query, pages: 1, status: STATUSES.find((s) => s === target.value) })}
        >
          <option value="">Any status</option>
          {STATUSES.map((status) => (
            <option key={status}>{status}</option>
          ))}
        </select>
      </div>
      <div className="scroll">
        {!value && <Problem error={error} />}
        <ul aria-label="Found">
          {value?.lines.map(({ sessionId, requestId, title, note, status, at }) => (
            <li key={requestId ?? sessionId}>
              <Link
                className="line card"
                to={opening(sessionId, requestId)}
                current={requestId ? requestId === route.request : sessionId === route.session}
              >
                <b>{title}</b>
                <small className="muted">{moment(at)}</small>
                <small className="muted note">{note}</small>
                {status && <Status status={status} />}
              </Link>
            </li>
          ))}
        </ul>
        {value?.lines.length === 0 && (
          <Empty title={query.status ? `Nothing is ${query.status}` : `No ${query.of} yet`}>
            Only those of <b>{user}</b> are listed.
          </Empty>
        )}
        {value?.hasMore && (
          <button type="button" className="more" onClick={() => setQuery({ ...query, pages: query.pages + 1 })}>
            Show older
          </button>
        )}
      </div>
    </nav>
  );
}
