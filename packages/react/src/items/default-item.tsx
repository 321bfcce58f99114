import type { FoldedItem, MessageFile } from "@millrace/core";
import { toBase64 } from "@millrace/core/internal";
import type { ReactNode } from "react";
import { Json, WRAP } from "./json.tsx";
import { SuspensionCard } from "./suspension-card.tsx";

/** An image is shown from its own bytes, never from an address that the message names. Any other file shows its name. */
function attachment({ data, mediaType, filename = mediaType }: MessageFile, key: number): ReactNode {
  if (!/^image\/\w+$/.test(mediaType)) return <p key={key}>{filename}</p>;
  const base64 = typeof data === "string" ? data.slice(data.indexOf(",") + 1) : toBase64(data);
  return (
    <img
      key={key}
      src={`data:${mediaType};base64,${base64}`}
      alt={filename}
      style={{ display: "block", maxWidth: "100%" }}
    />
  );
}

function folded(title: string, value: unknown): ReactNode {
  return (
    <details>
      <summary>{title}</summary>
      <Json value={value} />
    </details>
  );
}

function contentOf(item: Exclude<FoldedItem, { type: "suspension" }>): ReactNode {
  switch (item.type) {
    case "message":
      return [item.text, item.files?.map(attachment)];
    case "status":
      return item.text;
    case "reasoning":
      return item.text && folded("Reasoning", item.text);
    case "tool-call":
      return folded(item.toolName, item.input);
    case "tool-result":
      return folded(`${item.toolName} ${item.error ? "failed" : "result"}`, item.error?.message ?? item.output);
    case "component":
      return folded(item.component, item.data);
    case "source":
      return (
        <a href={item.url?.match(/^https?:.*/)?.[0]} target="_blank" rel="noreferrer">
          {item.title ?? item.filename ?? item.url}
        </a>
      );
    case "request":
      return item.error?.message;
  }
}

/** Plain, unstyled markup with `data-` attributes to style by. Every text goes in as text. */
export function DefaultItem({ item }: { item: FoldedItem }): ReactNode {
  if (item.type === "suspension") return <SuspensionCard item={item} />;
  const content = contentOf(item);
  const { type, role, status, phase }: { type: string; role?: string; status?: string; phase?: string } = item;
  return (
    content && (
      <div data-type={type} data-role={role} data-status={status} data-phase={phase} style={WRAP}>
        {content}
      </div>
    )
  );
}
