import type { FoldedItem, MessageFile } from "@millrace/core";
import { toBase64 } from "@millrace/core/internal";
import type { ReactNode } from "react";
import { Json, WRAP } from "./json.tsx";
import { SuspensionCard } from "./suspension-card.tsx";

/** An image is shown from its own bytes, never from an address that the message names. */
function Attachment({ file: { data, mediaType, filename } }: { file: MessageFile }): ReactNode {
  if (!/^image\/(png|jpeg|gif|webp|avif)$/.test(mediaType)) return <div>{filename ?? mediaType}</div>;
  const base64 = typeof data === "string" ? data.slice(data.indexOf(",") + 1) : toBase64(data);
  const style = { display: "block", maxWidth: "100%" };
  return <img src={`data:${mediaType};base64,${base64}`} alt={filename ?? "Attached image"} style={style} />;
}

function Folded({ type, title, children }: { type: string; title: string; children: ReactNode }): ReactNode {
  return (
    <details data-type={type}>
      <summary>{title}</summary>
      {children}
    </details>
  );
}

/** Plain, unstyled markup with `data-` attributes to style by. Every text goes in as text. */
export function DefaultItem({ item }: { item: FoldedItem }): ReactNode {
  const { type } = item;
  switch (item.type) {
    case "message":
      return (
        <div
          data-type={type}
          data-role={item.role}
          data-status={item.status}
          data-nested={item.parentCallId && ""}
          style={WRAP}
        >
          {item.text}
          {item.files?.map((file, index) => (
            <Attachment key={index} file={file} />
          ))}
        </div>
      );
    case "reasoning":
      return (
        item.text && (
          <Folded type={type} title="Reasoning">
            <div style={WRAP}>{item.text}</div>
          </Folded>
        )
      );
    case "tool-call":
      return (
        <Folded type={type} title={`Call ${item.toolName}`}>
          <Json value={item.input} />
        </Folded>
      );
    case "tool-result":
      return (
        <Folded type={type} title={item.error ? `${item.toolName} failed` : `Result of ${item.toolName}`}>
          <Json value={item.error?.message ?? item.output} />
        </Folded>
      );
    case "component":
      return (
        <Folded type={type} title={item.component}>
          <Json value={item.data} />
        </Folded>
      );
    case "status":
      return <p data-type={type}>{item.text}</p>;
    case "source": {
      const { url = "" } = item;
      const title = item.title ?? item.filename ?? url;
      return (
        <p data-type={type}>
          {/^https?:\/\//i.test(url) ? (
            <a href={url} target="_blank" rel="noreferrer">
              {title}
            </a>
          ) : (
            title
          )}
        </p>
      );
    }
    case "suspension":
      return <SuspensionCard item={item} />;
    case "request":
      return (
        item.error && (
          <p data-type={type} data-status={item.status} style={WRAP}>
            {item.status === "cancelled" ? "Stopped" : item.error.message}
          </p>
        )
      );
  }
}
