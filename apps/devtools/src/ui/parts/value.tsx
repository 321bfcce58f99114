import { serialize } from "@millrace/core";
import { type ReactNode, useState } from "react";
import { count, plural } from "../format.ts";
import { Paged } from "./basics.tsx";

const LONG = 2000;

/** Text as it is, cut short until all of it is asked for. */
export function Text({ text }: { text: string }): ReactNode {
  const [isWhole, setWhole] = useState(false);
  if (isWhole || text.length <= LONG) return <span className="text">{text}</span>;
  return (
    <span className="text">
      {text.slice(0, LONG)}…{" "}
      <button type="button" className="more" onClick={() => setWhole(true)}>
        Show all {count(text.length)} characters
      </button>
    </span>
  );
}

type Entry = [name: string, value: unknown];

function contentsOf(value: unknown): { summary: string; entries: Entry[] } | undefined {
  if (typeof value !== "object" || value === null || value instanceof Date || value instanceof Uint8Array) return;
  const numbered = (list: Iterable<unknown>): Entry[] => Array.from(list, (entry, index) => [String(index), entry]);
  if (Array.isArray(value)) return { summary: `[ ${plural(value.length, "item")} ]`, entries: numbered(value) };
  if (value instanceof Set) return { summary: `Set(${value.size})`, entries: numbered(value) };
  if (value instanceof Map) return { summary: `Map(${value.size})`, entries: numbered(value) };
  const entries = Object.entries(value);
  return { summary: `{ ${plural(entries.length, "field")} }`, entries };
}

function Scalar({ value }: { value: unknown }): ReactNode {
  if (typeof value === "string") {
    return (
      <span className="string">
        "<Text text={value} />"
      </span>
    );
  }
  if (value instanceof Date) return <span className="literal">Date({value.toJSON() ?? "invalid"})</span>;
  if (value instanceof Uint8Array) return <span className="literal">{plural(value.length, "byte")}</span>;
  return <span className="literal">{typeof value === "bigint" ? `${value}n` : String(value)}</span>;
}

function Entries({ entries, depth }: { entries: Entry[]; depth: number }): ReactNode {
  const open = depth < 2 && entries.length <= 12;
  return <Paged of={entries} show={([name, value]) => <Branch key={name} {...{ name, value, depth, open }} />} />;
}

function Branch(props: { name: string; value: unknown; depth: number; open: boolean }): ReactNode {
  const [isOpen, setOpen] = useState(props.open);
  const contents = contentsOf(props.value);
  const name = <span className="key">{props.name}: </span>;
  if (!contents?.entries.length) {
    return (
      <div>
        {name}
        {contents ? <span className="muted">{contents.summary}</span> : <Scalar value={props.value} />}
      </div>
    );
  }
  return (
    <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {name}
        <span className="muted">{contents.summary}</span>
      </summary>
      <div className="nested">{isOpen && <Entries entries={contents.entries} depth={props.depth + 1} />}</div>
    </details>
  );
}

export const toJsonText = (value: unknown): string =>
  value === undefined ? "" : JSON.stringify(JSON.parse(serialize(value)), null, 2);

function Copy({ value }: { value: unknown }): ReactNode {
  const [label, setLabel] = useState("Copy");
  // Pages served over plain HTTP have no clipboard.
  if (!navigator.clipboard || value === undefined) return null;
  const copy = (): void =>
    void navigator.clipboard.writeText(typeof value === "string" ? value : toJsonText(value)).then(
      () => setLabel("Copied"),
      () => setLabel("Not allowed"),
    );
  return (
    <button type="button" className="copy" onClick={copy} onBlur={() => setLabel("Copy")}>
      {label}
    </button>
  );
}

/** Any value that the log can hold. Only what is unfolded is rendered. */
export function Value({ value }: { value: unknown }): ReactNode {
  const contents = contentsOf(value);
  const isPlain = contents?.entries.length && !(value instanceof Map || value instanceof Set);
  return (
    <div className="value">
      <Copy value={value} />
      {!contents && <Scalar value={value} />}
      {contents && !isPlain && <span className="muted">{contents.summary}</span>}
      {contents && <Entries entries={contents.entries} depth={0} />}
    </div>
  );
}
