import { FlowProvider } from "@millrace/react";
import { type ReactNode, StrictMode, useEffect, useState } from "react";
import { createRoot } from "react-dom/client";
import { type Overview, USER_ID } from "../overview.ts";
import { App } from "./app.tsx";
import { fetchOverview } from "./library.ts";

const sessionInUrl = (): string | undefined => new URLSearchParams(location.search).get("session") || undefined;

/** The session lives in the address, so a reload, a bookmark and the Back button all find it again. */
function Root({ overview }: { overview: Overview }): ReactNode {
  const [sessionId, setSessionId] = useState(sessionInUrl);

  useEffect(() => {
    const follow = (): void => setSessionId(sessionInUrl());
    addEventListener("popstate", follow);
    return () => removeEventListener("popstate", follow);
  }, []);

  function go(session: string | undefined): void {
    history.pushState(null, "", session ? `?${new URLSearchParams({ session })}` : "/");
    setSessionId(session);
  }

  return (
    <FlowProvider flowKind="research-assistant" userId={USER_ID} sessionId={sessionId} onSessionChange={go}>
      <App overview={overview} />
    </FlowProvider>
  );
}

const root = createRoot(document.getElementById("root") ?? document.body);
fetchOverview().then(
  (overview) =>
    root.render(
      <StrictMode>
        <Root overview={overview} />
      </StrictMode>,
    ),
  () => root.render(<p role="alert">The server did not answer. Start it, and reload this page.</p>),
);
