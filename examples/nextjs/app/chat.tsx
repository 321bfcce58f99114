"use client";

import { createFlowHooks, FlowProvider, ItemsRenderer } from "@millrace/react";
import type { ReactNode } from "react";
import type { assistant } from "../lib/flow.ts";

const { useSession } = createFlowHooks<typeof assistant>();

function Conversation(): ReactNode {
  const { items, isBusy, error, sendAction, cancel } = useSession();
  return (
    <>
      <ItemsRenderer items={items} aria-label="Conversation" />
      {error && <p role="alert">{error.message}</p>}
      <form action={(form) => void sendAction("chat", { message: String(form.get("message")) })}>
        <input name="message" aria-label="Message" placeholder="Say something" autoComplete="off" required />
        {isBusy && (
          <button type="button" onClick={cancel}>
            Stop
          </button>
        )}
        <button type="submit">Send</button>
      </form>
    </>
  );
}

/** With the session in the URL, a reload goes on where the page was. */
function remember(sessionId: string | undefined): void {
  history.replaceState(null, "", sessionId ? `/?${new URLSearchParams({ session: sessionId })}` : "/");
}

export function Chat({ sessionId }: { sessionId?: string }): ReactNode {
  return (
    <FlowProvider flowKind="assistant" baseUrl="/api" sessionId={sessionId} onSessionChange={remember}>
      <Conversation />
    </FlowProvider>
  );
}
