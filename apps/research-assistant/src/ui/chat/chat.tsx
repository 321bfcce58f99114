import { type ReactNode, useLayoutEffect, useRef } from "react";
import { useSession } from "../hooks.ts";
import { Composer } from "./composer.tsx";
import { Turn } from "./turn.tsx";
import { Welcome } from "./welcome.tsx";

export function Chat(): ReactNode {
  const session = useSession();
  const { items, sessionId, isBusy, isLoading, connection, error } = session;
  const turns = [...Map.groupBy(items, (item) => item.requestId)];
  const latest = turns.findLast(([, own]) => own.some((item) => item.type === "message" && item.role === "user"))?.[0];
  const list = useRef<HTMLDivElement>(null);

  // A new question goes to the top and its answer grows below it, so that the text never moves under the reader.
  useLayoutEffect(() => {
    if (latest) list.current?.querySelector(".latest")?.scrollIntoView({ block: "start" });
  }, [latest]);

  const ask = (message: string): Promise<unknown> => session.sendAction("chat", { message });
  const draw = ([requestId, own]: (typeof turns)[number]): ReactNode => (
    <Turn key={requestId} items={own} regenerate={session.regenerate} retry={session.retry} />
  );
  const split = Math.max(
    0,
    turns.findIndex(([requestId]) => requestId === latest),
  );
  // A request's own failure is shown in its turn.
  const isShown = items.some((item) => item.type === "request" && item.error?.message === error?.message);

  return (
    <>
      <div className="transcript" ref={list}>
        {turns.length === 0 && !isLoading && !isBusy && <Welcome onAsk={ask} />}
        {session.hasOlder && (
          <button type="button" className="older" onClick={session.loadOlder}>
            Earlier messages
          </button>
        )}
        {turns.slice(0, split).map(draw)}
        {turns.length > 0 && <div className="latest">{turns.slice(split).map(draw)}</div>}
      </div>
      <div className="dock">
        {connection === "reconnecting" && (
          <p className="notice" role="status">
            The server is not answering. Reconnecting…
          </p>
        )}
        {error && !isShown && (
          <p className="notice" data-tone="danger" role="alert">
            {error.message}
          </p>
        )}
        <Composer sessionId={sessionId} isBusy={isBusy} onSend={ask} onStop={session.cancel} />
      </div>
    </>
  );
}
