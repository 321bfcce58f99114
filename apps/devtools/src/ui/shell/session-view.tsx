import type { Item, RequestItem, SessionSummary } from "@millrace/core";
import { getOwn } from "@millrace/core/internal";
import { type ReactNode, useEffect, useMemo } from "react";
import { messageOf } from "../format.ts";
import { Graph } from "../graph/graph.tsx";
import { RequestDetails, StepDetails } from "../panels/details.tsx";
import { actionOf, RunPanel } from "../panels/run.tsx";
import { StatePanel } from "../panels/state.tsx";
import { SuspensionCard } from "../panels/suspension.tsx";
import { Boundary, Choice, Empty, Link, Paged, Problem } from "../parts/basics.tsx";
import { useRead, useShortcut, useThrottled } from "../parts/hooks.ts";
import { buildTrace } from "../trace/build.ts";
import { batchDelay, type Log, useLog } from "../trace/use-log.ts";
import { Waterfall } from "../trace/waterfall.tsx";
import { useDevtools } from "./context.ts";
import { RequestBar } from "./request-bar.tsx";
import { opening } from "./route.ts";
import { Timeline } from "./timeline.tsx";

const PANELS = ["details", "state", "run"] as const;

function latestOfEach(log: Item[]): RequestItem[] {
  const requests = new Map<string, RequestItem>();
  for (const item of log) if (item.type === "request") requests.set(item.requestId, item);
  return [...requests.values()];
}

function Session({ session, log: { items: log, error } }: { session: SessionSummary; log: Log }): ReactNode {
  const { flows, route, go, refresh } = useDevtools();
  const { sessionId } = session;
  const flow = flows.find(({ kind, id }) => kind === session.flowKind && id === session.flowId);
  const requests = useMemo(() => latestOfEach(log), [log]);
  const sliderAt = /^\d+$/.test(route.cursor ?? "") ? Number(route.cursor) : undefined;
  // The slider moves at once, and the views follow less often the more there is to build.
  const cursor = useThrottled(sliderAt, batchDelay(log));

  // In the past, the request shown is the one that wrote the item at the cursor.
  const requestId =
    cursor === undefined
      ? (route.request ?? requests.at(-1)?.requestId)
      : log.findLast((item) => item.sequenceNumber <= cursor)?.requestId;
  const trace = useMemo(
    () => buildTrace(log.filter((item) => item.requestId === requestId && item.sequenceNumber <= (cursor ?? Infinity))),
    [log, requestId, cursor],
  );
  const step = route.step === undefined ? undefined : trace?.steps.get(route.step);
  const panel = PANELS.find((name) => name === route.panel) ?? (requests.length ? "details" : "run");
  const action = flow && actionOf(flow, route.action, trace?.first.action);
  const block = flow && getOwn(flow.actions, trace?.first.action ?? action ?? "")?.block;
  const isLive = cursor === undefined;

  const statuses = requests.map(({ status }) => status).join();
  useEffect(() => void (statuses && refresh()), [statuses, refresh]);
  useShortcut("Escape", () => go({ step: undefined }));
  useShortcut("d", () => go({ panel: "details" }));
  useShortcut("s", () => go({ panel: "state" }));
  useShortcut("r", () => go({ panel: "run" }));

  function panelBody(): ReactNode {
    if (panel === "state") return <StatePanel {...{ sessionId, log, cursor, flow, requestId }} />;
    if (panel === "run") {
      if (!flow || !action) return <Empty title="Nothing to run">The server no longer has this session's flow.</Empty>;
      const initial = action === trace?.first.action ? trace.first.input : undefined;
      return <RunPanel {...{ flow, action, sessionId, initial }} />;
    }
    if (!trace) return <Empty title="No request to show" />;
    return step ? <StepDetails {...{ step, trace, log }} /> : <RequestDetails trace={trace} />;
  }

  return (
    <>
      <main className="main">
        <RequestBar key={requestId} {...{ session, requests, trace, isLive }} />
        <Problem error={error} />
        {block && <Graph block={block} trace={trace} step={step} />}
        {trace ? (
          <Waterfall
            key={`steps of ${requestId}`}
            {...{ trace, isLive }}
            selected={step}
            onSelect={(key) => go({ step: key, panel: undefined, request: requestId })}
          />
        ) : (
          <Empty title={isLive && route.request ? "That request is not in the log yet" : "No request has begun"} />
        )}
        <Timeline sessionId={sessionId} log={log} cursor={sliderAt} />
      </main>
      <aside className="inspector" aria-label="Inspector">
        <header>
          <Choice label="Panel" options={PANELS} value={panel} onChange={(name) => go({ panel: name })} />
          {step && panel === "details" && <Link to={{ step: undefined }}>Whole request</Link>}
        </header>
        <div className="scroll">
          {isLive && trace && (
            <Paged of={trace.open} show={(open) => <SuspensionCard key={open.id} suspension={open} />} />
          )}
          <Boundary key={panel === "details" ? `${requestId} ${step?.key}` : panel}>{panelBody()}</Boundary>
        </div>
      </aside>
    </>
  );
}

export function SessionView({ sessionId, user }: { sessionId: string; user: string }): ReactNode {
  const { client } = useDevtools();
  const log = useLog(client, sessionId);
  // A session gets its title from its first user message.
  const hasMessage = log.items.some((item) => item.type === "message");
  const { value: session, error } = useRead<SessionSummary>(String(hasMessage), (signal) =>
    client.sessions.get(sessionId, { cursor: 0, limit: 1, signal }),
  );
  if (session && log.loaded) return <Session session={session} log={log} />;
  return (
    <main className="main alone">
      {error ? (
        <Empty title="This session cannot be opened">
          {messageOf(error)} You are looking as <b>{user}</b>, and only a session's own user may open it.{" "}
          <Link to={opening(undefined)}>Back to the flows</Link>
        </Empty>
      ) : (
        <Empty title="Reading the log…" />
      )}
    </main>
  );
}
