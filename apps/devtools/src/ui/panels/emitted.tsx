import { foldItems, type Item } from "@millrace/core";
import { type ReactNode, useMemo } from "react";
import { Paged, Section } from "../parts/basics.tsx";
import { Text, Value } from "../parts/value.tsx";

export function Entry({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className="entry">
      <small>{label}</small>
      {children}
    </div>
  );
}

function describe(item: Item): [label: string, body: ReactNode] | undefined {
  const text = (said: string): ReactNode => <Text text={said} />;
  const value = (given: unknown): ReactNode => <Value value={given} />;
  switch (item.type) {
    case "message":
    case "reasoning": {
      const label = item.type === "message" ? item.role : "reasoning";
      return [item.status === "completed" ? label : `${label} (${item.status})`, text(item.text)];
    }
    case "status":
      return ["status", text(item.text)];
    case "source":
      return ["source", text([item.title, item.url, item.filename].filter(Boolean).join("\n"))];
    case "tool-call":
      return [`call of ${item.toolName}`, value(item.input)];
    case "tool-result":
      return [`result of ${item.toolName}`, item.error ? text(item.error.message) : value(item.output)];
    case "component":
      return [`component ${item.component}`, value(item.data)];
    case "state":
      return [`write to ${item.scope} state`, value(item.change)];
    case "resource":
      return [`${item.name}, version ${item.version}`, value(item.change)];
    case "suspension":
      return [`${item.kind} (${item.outcome ?? "open"})`, "answer" in item ? value(item.answer) : text(item.prompt)];
    default:
      return undefined;
  }
}

function ItemEntry({ item }: { item: Item }): ReactNode {
  const [label, body] = describe(item) ?? [];
  return label && <Entry label={label}>{body}</Entry>;
}

/** Items as a screen would fold them, with the writes among them. */
export function Emitted({ title, items }: { title: string; items: Item[] }): ReactNode {
  const shown = useMemo(
    () =>
      [
        ...foldItems(items).filter(({ type }) => type !== "request"),
        ...items.filter(({ type }) => type === "state" || type === "resource"),
      ].sort((first, second) => first.sequenceNumber - second.sequenceNumber),
    [items],
  );
  if (shown.length === 0) return null;
  return (
    <Section title={title}>
      <Paged of={shown} show={(item) => <ItemEntry key={item.sequenceNumber} item={item} />} />
    </Section>
  );
}
