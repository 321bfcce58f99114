import { useVirtualizer } from "@tanstack/react-virtual";
import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useMemo, useRef, useState } from "react";
import { duration, plural, tokens } from "../format.ts";
import { Empty } from "../parts/basics.tsx";
import { useNow, useShortcut } from "../parts/hooks.ts";
import { Icon } from "../parts/icon.tsx";
import { elapsed, isCached, retriesOf } from "./build.ts";
import { type RowFilter, visibleRows } from "./rows.ts";
import type { Step, Trace } from "./types.ts";

const ROW_HEIGHT = 26;

function Badges({ step }: { step: Step }): ReactNode {
  const retries = retriesOf(step);
  return (
    <>
      {step.decision?.result !== undefined && <span className="badge">{String(step.decision.result)}</span>}
      {retries > 0 && <span className="badge warn">{plural(retries, "retry", "retries")}</span>}
      {isCached(step) && <span className="badge info">cached</span>}
      {step.status !== "completed" && step.status !== "running" && <span className="badge own">{step.status}</span>}
      {(step.kind === "model" || step.kind === "generator") && <small className="muted">{tokens(step.usage)}</small>}
    </>
  );
}

function Bar({ step, trace, now }: { step: Step; trace: Trace; now: number }): ReactNode {
  const total = Math.max(1, elapsed(trace, now));
  const span = (from: number, to: number): { left: string; width: string } => ({
    left: `${(100 * elapsed(trace, from)) / total}%`,
    width: `${(100 * (elapsed(trace, to) - elapsed(trace, from))) / total}%`,
  });
  const end = step.endedAt ?? now;
  return (
    <>
      <span className="took">{duration(elapsed(trace, end) - elapsed(trace, step.first.at))}</span>
      <span className="track">
        <span className="bar" data-kind={step.kind} style={span(step.first.at, end)} />
        {step.attempts.map(
          ({ start, end }) =>
            end?.error && <span key={start.sequenceNumber} className="bar spoilt" style={span(start.at, end.at)} />,
        )}
      </span>
    </>
  );
}

interface WaterfallProps {
  trace: Trace;
  /** Whether the trace is of now, so that its open bars grow. */
  isLive: boolean;
  selected: Step | undefined;
  onSelect(key: string | undefined): void;
}

/** The steps as a tree, each beside its bar. Only the rows in view are in the document. */
export function Waterfall({ trace, isLive, selected, onSelect }: WaterfallProps): ReactNode {
  const [collapsed, setCollapsed] = useState<ReadonlySet<string>>(new Set());
  const [filter, setFilter] = useState<RowFilter>({ text: "", problems: false });
  const rows = useMemo(() => visibleRows(trace, collapsed, filter), [trace, collapsed, filter]);
  const index = useMemo(() => (selected ? rows.indexOf(selected) : -1), [rows, selected]);
  const now = Math.max(trace.lastAt, useNow(isLive && trace.latest.status === "running"));
  const scroller = useRef<HTMLDivElement>(null);
  const search = useRef<HTMLInputElement>(null);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 10,
  });
  useShortcut("/", () => search.current?.select());

  // A step may be selected from the graph or a link, while it is folded away or out of view.
  const reveal = useEffectEvent(() => {
    if (index >= 0) return list.scrollToIndex(index);
    if (selected) setCollapsed(new Set([...collapsed].filter((key) => !selected.key.startsWith(`${key}/`))));
  });
  // Not as rows arrive, which would undo the user's scrolling.
  useEffect(() => reveal(), [selected?.key, index >= 0]);

  function toggle(step: Step): void {
    const next = new Set(collapsed);
    if (!next.delete(step.key)) next.add(step.key);
    setCollapsed(next);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const moveTo = (to: number) => (): void => onSelect(rows[Math.max(0, Math.min(rows.length - 1, to))]?.key);
    const page = Math.floor((scroller.current?.clientHeight ?? 0) / ROW_HEIGHT);
    const isOpen = selected?.children.length ? !collapsed.has(selected.key) : undefined;
    const moves: Record<string, () => void> = {
      ArrowDown: moveTo(index + 1),
      ArrowUp: moveTo(index - 1),
      PageDown: moveTo(index + page),
      PageUp: moveTo(index - page),
      Home: moveTo(0),
      End: moveTo(rows.length),
      ArrowRight: () => (selected && isOpen === false ? toggle(selected) : isOpen && moveTo(index + 1)()),
      ArrowLeft: () => (selected && isOpen ? toggle(selected) : selected?.parent && onSelect(selected.parent.key)),
    };
    if (!moves[event.key] || event.altKey) return;
    event.preventDefault();
    moves[event.key]?.();
  }

  return (
    <section className="waterfall" aria-label="Waterfall">
      <div className="row heading">
        <span className="name">
          <input
            ref={search}
            type="search"
            aria-label="Filter steps"
            placeholder={`Filter ${plural(trace.steps.size, "step")}`}
            title="Press / to filter"
            value={filter.text}
            onChange={(event) => setFilter({ ...filter, text: event.target.value })}
            onKeyDown={(event) => event.key === "Enter" && scroller.current?.focus()}
          />
          <button
            type="button"
            aria-pressed={filter.problems}
            title="Only what failed or was tried again"
            onClick={() => setFilter({ ...filter, problems: !filter.problems })}
          >
            Problems
          </button>
        </span>
        <span className="axis">
          <span>0</span>
          {trace.pauses.length > 0 && <span>pauses left out</span>}
          <span>{duration(elapsed(trace, now))}</span>
        </span>
      </div>
      <div
        ref={scroller}
        className="rows"
        role="tree"
        aria-label="Steps"
        aria-activedescendant={index >= 0 ? `row-${index}` : undefined}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        <div style={{ height: list.getTotalSize() }}>
          {list.getVirtualItems().map(({ index: place, start }) => {
            const step = rows[place];
            if (!step) return null;
            return (
              // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the tree keeps the focus and takes the keys.
              <div
                key={step.key}
                id={`row-${place}`}
                className="row"
                role="treeitem"
                aria-label={`${step.name}${step.suffix}, ${step.status}`}
                aria-level={step.depth + 1}
                aria-posinset={step.position}
                aria-setsize={(step.parent?.children ?? trace.roots).length}
                aria-selected={step === selected}
                aria-expanded={step.children.length ? !collapsed.has(step.key) : undefined}
                data-status={step.status}
                style={{ top: start, height: ROW_HEIGHT }}
                onClick={(event) => {
                  if (event.target instanceof Element && event.target.closest(".fold:has(svg)")) toggle(step);
                  else onSelect(step.key);
                }}
              >
                <span className="name" style={{ paddingLeft: Math.min(step.depth, 12) * 14 }}>
                  <span className="fold">{step.children.length > 0 && <Icon name="chevron" />}</span>
                  <Icon name={step.kind} />
                  <span className="label">
                    {step.name}
                    <span className="muted">{step.suffix}</span>
                  </span>
                  <Badges step={step} />
                </span>
                <Bar step={step} trace={trace} now={now} />
              </div>
            );
          })}
        </div>
        {rows.length === 0 && <Empty title={trace.steps.size ? "No step matches" : "No step has begun"} />}
      </div>
    </section>
  );
}
