import { type ClientOptions, createClient } from "@millrace/client";
import { type ReactNode, useCallback, useMemo, useState } from "react";
import type { PageConfig } from "../../options.ts";
import { messageOf } from "../format.ts";
import { Boundary, Empty } from "../parts/basics.tsx";
import { useRead } from "../parts/hooks.ts";
import { type Devtools, DevtoolsContext, flowName } from "./context.ts";
import { FlowView } from "./flow-view.tsx";
import { type Go, opening, type Route, useRoute } from "./route.ts";
import { SessionView } from "./session-view.tsx";
import { Sidebar } from "./sidebar.tsx";
import { ThemeButton } from "./theme.tsx";

interface WorkspaceProps {
  config: PageConfig;
  user: string;
  route: Route;
  go: Go;
}

/** Everything that one user may see. Nothing of it outlives a change of user. */
function Workspace({ config, user, route, go }: WorkspaceProps): ReactNode {
  const { project } = route;
  const clients = useMemo((): Pick<Devtools, "client" | "clientFor"> => {
    const options: ClientOptions = {
      baseUrl: config.apiUrl,
      userId: user,
      projectId: project,
      trace: true,
      credentials: config.signedIn ? "include" : undefined,
      // A development server may be down for as long as its code is broken.
      reconnect: { maxAttempts: Infinity, maxDelayMs: 2000 },
    };
    return {
      client: createClient(options),
      clientFor: ({ kind, id }) => createClient({ ...options, flowKind: kind, flowId: id }),
    };
  }, [config, user, project]);
  // Read again and again, so that the graph follows the code as it is edited.
  const { value: flows, error } = useRead("flows", (signal) => clients.client.flows.describe({ signal }), 3000);
  const [revision, setRevision] = useState(0);
  const refresh = useCallback(() => setRevision((last) => last + 1), []);

  if (!flows) {
    return (
      <main className="main alone">
        <Empty title={error ? `The API at ${config.apiUrl} cannot be read` : "Connecting…"}>
          {error ? `${messageOf(error)} This page keeps trying.` : undefined}
        </Empty>
      </main>
    );
  }
  const flow = flows.find((each) => flowName(each) === route.flow) ?? flows[0];
  return (
    <DevtoolsContext value={{ ...clients, flows, route, go, refresh }}>
      {error ? (
        <p className="offline" role="alert">
          The API does not answer. What is shown may be stale until it does.
        </p>
      ) : null}
      <Sidebar current={route.session ? undefined : flow} user={user} revision={revision} />
      <Boundary key={route.session ?? route.flow}>
        {route.session ? (
          <SessionView sessionId={route.session} user={user} />
        ) : flow ? (
          <FlowView flow={flow} />
        ) : (
          <main className="main alone">
            <Empty title="The server has no flows">Add one to its flows, and it will appear here.</Empty>
          </main>
        )}
      </Boundary>
    </DevtoolsContext>
  );
}

export function App({ config }: { config: PageConfig }): ReactNode {
  const [route, go] = useRoute();
  const user = config.signedIn ? config.userId : (route.user ?? config.userId);

  function lookAs(typed: string): void {
    const next = typed.trim() || config.userId;
    if (next !== user) go({ ...opening(undefined), user: next });
  }

  return (
    <div className="app">
      <header className="top">
        <span className="brand">
          Millrace <span className="muted">devtools</span>
        </span>
        <label className="muted">
          {config.signedIn ? "Signed in as" : "Looking as"}
          <input
            key={user}
            defaultValue={user}
            readOnly={config.signedIn}
            spellCheck={false}
            onBlur={(event) => lookAs(event.target.value)}
            onKeyDown={(event) => event.key === "Enter" && event.currentTarget.blur()}
          />
        </label>
        <ThemeButton />
      </header>
      <Workspace key={JSON.stringify([user, route.project])} {...{ config, user, route, go }} />
    </div>
  );
}
