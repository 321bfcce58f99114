import type { Item } from "@millrace/core";
import { type ReactNode, useMemo } from "react";
import { count } from "../format.ts";
import { Problem } from "../parts/basics.tsx";
import { useCommand, useShortcut } from "../parts/hooks.ts";
import { useDevtools } from "./context.ts";
import { opening } from "./route.ts";

const MARKS = 200;

function caption(item: Item | undefined): string {
  if (!item) return "before the first item";
  if (item.type === "request") return `request ${item.action}: ${item.status}`;
  return item.blockName ? `${item.type} in ${item.blockName}` : item.type;
}

/** Where in the log something was written, as fractions, thinned to what a screen can tell apart. */
function writeMarks(log: Item[]): number[] {
  const marks = new Set<number>();
  for (const [index, { type }] of log.entries()) {
    if (type === "state" || type === "resource") marks.add(Math.round((MARKS * (index + 1)) / log.length) / MARKS);
  }
  return [...marks];
}

/** A slider over the session's log. Its right end is now, and follows the log as that grows. */
export function Timeline({ sessionId, log, cursor }: { sessionId: string; log: Item[]; cursor?: number }): ReactNode {
  const { client, go, refresh } = useDevtools();
  const command = useCommand();
  const marks = useMemo(() => writeMarks(log), [log]);
  // Sequence numbers may have gaps, so the slider counts items.
  const position = cursor === undefined ? log.length : log.findLastIndex((item) => item.sequenceNumber <= cursor) + 1;
  const item = log[position - 1];
  const at = item?.sequenceNumber ?? 0;

  function moveTo(to: number): void {
    go({ cursor: to >= log.length ? undefined : String(log[to - 1]?.sequenceNumber ?? 0), panel: "state" });
  }

  async function fork(): Promise<void> {
    const made = await client.sessions.fork(sessionId, { cursor: at });
    go({ ...opening(made.sessionId), panel: "state" });
    refresh();
  }

  useShortcut("[", () => moveTo(position - 1));
  useShortcut("]", () => moveTo(position + 1));
  return (
    <footer className="timeline" data-past={cursor !== undefined}>
      <Problem error={command.error} />
      <span className="caption">
        <b>
          {count(at)} / {count(log.at(-1)?.sequenceNumber ?? 0)}
        </b>
        <small className="muted">{caption(item)}</small>
      </span>
      <span className="slider">
        <input
          type="range"
          aria-label="Cursor"
          aria-valuetext={`${at}: ${caption(item)}`}
          min={0}
          max={log.length}
          value={position}
          onChange={(event) => moveTo(event.target.valueAsNumber)}
        />
        <span className="marks" title="Writes to state and resources">
          {marks.map((mark) => (
            <i key={mark} style={{ left: `${mark * 100}%` }} />
          ))}
        </span>
      </span>
      <button type="button" disabled={cursor === undefined} onClick={() => go({ cursor: undefined })}>
        Now
      </button>
      <button type="button" disabled={command.busy} onClick={() => command.run(fork)}>
        Fork from here
      </button>
    </footer>
  );
}
