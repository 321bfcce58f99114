import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { flushSync } from "react-dom";
import type { Overview } from "../overview.ts";
import { Chat } from "./chat/chat.tsx";
import { useResource, useSessions } from "./hooks.ts";
import { Icon, IconButton } from "./icon.tsx";
import { LibraryContext, type Place } from "./library.ts";
import { DocumentPanel } from "./panel/document-panel.tsx";
import { DraftPanel } from "./panel/draft-panel.tsx";
import { Sidebar } from "./sidebar.tsx";

/** Whether the panel has room beside the chat. The style sheet has the same width. */
const hasRoom = (): boolean => matchMedia("(width >= 56rem)").matches;

export function App({ overview }: { overview: Overview }): ReactNode {
  const { sessionId, sessions } = useSessions();
  const draft = useResource("drafts");
  const [place, setPlace] = useState<Place>();
  const [isMenuOpen, setMenuOpen] = useState(false);
  // Closing the draft holds until it changes again.
  const [choice, setChoice] = useState<{ sessionId?: string; version: number; isOpen: boolean }>();
  const app = useRef<HTMLDivElement>(null);
  const library = useMemo(() => ({ ...overview, open: setPlace }), [overview]);

  const chosen = choice?.sessionId === sessionId ? choice : undefined;
  const isDraftOpen = draft.version > 0 && (chosen?.isOpen || (hasRoom() && chosen?.version !== draft.version));
  const title = sessions.find((session) => session.sessionId === sessionId)?.title;

  // A new version of the draft takes the panel from any document.
  useEffect(() => {
    if (draft.version > 0) setPlace(undefined);
  }, [draft.version]);

  /** On a narrow screen the list takes the chat's place, so the keyboard has to move with it. */
  function showMenu(isOpen: boolean): void {
    flushSync(() => setMenuOpen(isOpen));
    app.current?.querySelector<HTMLElement>(`${isOpen ? "nav" : "main"} .menu-button`)?.focus();
  }

  function showDraft(isOpen: boolean): void {
    setPlace(undefined);
    setChoice({ sessionId, version: draft.version, isOpen });
  }

  return (
    <LibraryContext value={library}>
      <div ref={app} className="app" data-menu={isMenuOpen} data-panel={Boolean(place || isDraftOpen)}>
        <Sidebar
          onClose={() => showMenu(false)}
          onLeave={() => {
            setMenuOpen(false);
            setPlace(undefined);
          }}
        />
        <main>
          <header className="bar">
            <IconButton className="menu-button" icon="menu" label="Sessions" onClick={() => showMenu(true)} />
            <h1>{title ?? "New session"}</h1>
            {draft.version > 0 && (
              <button
                type="button"
                aria-pressed={isDraftOpen && !place}
                onClick={() => showDraft(!isDraftOpen || !!place)}
              >
                <Icon name="file" /> Draft
              </button>
            )}
            <span className="badge" data-tone={overview.model.isOffline ? "warning" : "good"}>
              {overview.model.isOffline ? "Offline · no LLM" : overview.model.label}
            </span>
          </header>
          <Chat />
        </main>
        {place && <DocumentPanel key={place.path} place={place} onClose={() => setPlace(undefined)} />}
        {!place && isDraftOpen && (
          <DraftPanel key={sessionId} onAsk={() => hasRoom() || showDraft(false)} onClose={() => showDraft(false)} />
        )}
      </div>
    </LibraryContext>
  );
}
