import type { ResourceVersion } from "@millrace/core";
import { type ReactNode, useState } from "react";
import { useResource, useSession } from "../hooks.ts";
import { Icon } from "../icon.tsx";
import { Markdown } from "../markdown.tsx";
import { Panel } from "./panel.tsx";

function describe({ change, at }: ResourceVersion): string {
  const time = new Date(at).toLocaleTimeString([], { timeStyle: "short" });
  return change.op === "revert" ? `Reverted to version ${change.to} at ${time}` : `Written at ${time}`;
}

interface DraftPanelProps {
  /** The panel has sent a message, whose answer the user has to see. */
  onAsk(): void;
  onClose(): void;
}

/** The draft as it is now or as it was, with its journal. */
export function DraftPanel({ onAsk, onClose }: DraftPanelProps): ReactNode {
  const { sendAction, isBusy } = useSession();
  const live = useResource("drafts");
  // What was picked holds until the draft changes, and then the panel follows it again.
  const [picked, pick] = useState<{ seen: number; version?: number; path?: string }>();
  const choice = picked?.seen === live.version ? picked : undefined;
  const version = choice?.version;
  const { files } = useResource("drafts", { version });

  const upTo = live.versions.filter((entry) => entry.version <= (version ?? live.version));
  const written = upTo.flatMap(({ change }) => (change.op === "write-file" ? change.path : []));
  const path = [...written, choice?.path].findLast((one) => files.some((file) => file.path === one));
  const { content, error } = useResource("drafts", { version, path });
  const shown = upTo.at(-1);

  function save(): void {
    void sendAction("chat", { message: `Save the draft ${path}` });
    onAsk();
  }

  const heading =
    files.length > 1 ? (
      <select
        aria-label="Which draft"
        value={path}
        onChange={(event) => pick({ seen: live.version, version, path: event.target.value })}
      >
        {files.map((file) => (
          <option key={file.path}>{file.path}</option>
        ))}
      </select>
    ) : (
      <h2>{path ?? "Draft"}</h2>
    );

  return (
    <Panel label="Draft" heading={heading} onClose={onClose}>
      <div className="versions">
        <fieldset aria-label="Versions">
          {live.versions.map((entry) => (
            <button
              key={entry.version}
              type="button"
              aria-label={`Version ${entry.version}`}
              aria-pressed={entry === shown}
              title={describe(entry)}
              onClick={() =>
                pick({ seen: live.version, version: entry.version === live.version ? undefined : entry.version })
              }
            >
              v{entry.version}
            </button>
          ))}
        </fieldset>
        <span>{shown && describe(shown)}</span>
        {version === undefined ? (
          <button type="button" disabled={isBusy || !path} onClick={save}>
            <Icon name="save" /> Save
          </button>
        ) : (
          <button type="button" className="primary" disabled={isBusy} onClick={() => sendAction("revert", { version })}>
            Revert to v{version}
          </button>
        )}
      </div>
      <div className="page">
        {error && <p role="alert">{error.message}</p>}
        {typeof content === "string" && <Markdown text={content} />}
      </div>
    </Panel>
  );
}
