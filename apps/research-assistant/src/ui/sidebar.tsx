import type { ReactNode } from "react";
import { USER_ID } from "../overview.ts";
import { useSessionState, useSessions } from "./hooks.ts";
import { Icon, IconButton } from "./icon.tsx";
import { useLibrary } from "./library.ts";

function Topics(): ReactNode {
  const { coveredTopics = [] } = useSessionState();
  if (coveredTopics.length === 0) return null;
  return (
    <section className="topics" aria-label="Covered topics">
      <h2>Covered in this session</h2>
      <ul>
        {coveredTopics.map((topic) => (
          <li key={topic} title={topic}>
            <Icon name="check" /> <span>{topic.split(" › ").at(-1)}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}

function Documents({ onOpen }: { onOpen(): void }): ReactNode {
  const { documents, skipped, open } = useLibrary();
  return (
    <details className="documents">
      <summary className="row">
        <Icon name="file" /> {documents.length} {documents.length === 1 ? "document" : "documents"}
        {skipped.length > 0 && `, ${skipped.length} skipped`} <Icon name="chevron" />
      </summary>
      <ul>
        {skipped.map(({ path, reason }) => (
          <li key={path} className="skipped">
            Skipped {path}: {reason}.
          </li>
        ))}
        {documents.map(({ path, title }) => (
          <li key={path}>
            <button
              type="button"
              className="row"
              title={path}
              onClick={() => {
                onOpen();
                open({ path, anchor: "" });
              }}
            >
              <span>{title}</span>
            </button>
          </li>
        ))}
      </ul>
    </details>
  );
}

export function Sidebar({ onClose, onLeave }: { onClose(): void; onLeave(): void }): ReactNode {
  const { sessions, sessionId, select, remove, hasMore, loadMore, isLoading } = useSessions();
  const { hasDevtools } = useLibrary();
  const inDevtools = new URLSearchParams({ user: USER_ID, ...(sessionId && { session: sessionId }) });

  function go(to: string | undefined): void {
    select(to);
    onLeave();
  }

  return (
    <nav className="sidebar" aria-label="Sessions" onKeyDown={({ key }) => key === "Escape" && onClose()}>
      <header className="bar">
        <img src="/icon.svg" alt="" width={26} height={26} />
        <strong>Research assistant</strong>
        <IconButton className="menu-button" icon="close" label="Close the list of sessions" onClick={onClose} />
      </header>
      <button type="button" className="new-session" onClick={() => go(undefined)}>
        <Icon name="plus" /> New session
      </button>
      <section className="sessions">
        <h2>Sessions</h2>
        {sessions.length === 0 && !isLoading && <p>Your questions are kept here.</p>}
        <ul>
          {sessions.map(({ sessionId: id, title = "Untitled", forkedFrom }) => (
            <li key={id}>
              <button
                type="button"
                className="row"
                aria-current={id === sessionId}
                title={title}
                onClick={() => go(id)}
              >
                {forkedFrom && <Icon name="branch" />}
                <span>{title}</span>
              </button>
              <IconButton
                icon="trash"
                label={`Delete “${title}”`}
                onClick={() => confirm(`Delete “${title}” and its drafts?`) && remove(id)}
              />
            </li>
          ))}
        </ul>
        {hasMore && (
          <button type="button" className="row" onClick={loadMore}>
            Older sessions
          </button>
        )}
      </section>
      <Topics />
      <footer>
        <Documents onOpen={onClose} />
        {hasDevtools && (
          <a className="row" href={`/devtools/?${inDevtools}`} target="_blank" rel="noreferrer">
            <Icon name="trace" /> Devtools
          </a>
        )}
      </footer>
    </nav>
  );
}
