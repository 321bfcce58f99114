import type { FoldedItem, ToolCallItem } from "@millrace/core";
import { createContext, type ReactNode, use } from "react";
import { Icon, type IconName } from "../icon.tsx";

/** The items of the request that is being drawn, where a call finds its result. */
export const TurnItems = createContext<FoldedItem[]>([]);

const TOOLS: Record<string, { icon: IconName; label: string }> = {
  research: { icon: "search", label: "Research" },
  read_document: { icon: "file", label: "Read" },
  list_drafts: { icon: "file", label: "List drafts" },
  read_drafts: { icon: "file", label: "Read draft" },
  write_drafts: { icon: "edit", label: "Write draft" },
  edit_drafts: { icon: "edit", label: "Edit draft" },
  save_draft: { icon: "save", label: "Save draft" },
};

/** The question or the path in a call. A model wrote the input, so it may be anything. */
export function subjectOf(input: unknown): string {
  if (typeof input !== "object" || input === null) return "";
  return String("question" in input ? input.question : "path" in input ? input.path : "");
}

export function ToolActivity({ item: call }: { item: ToolCallItem }): ReactNode {
  const items = use(TurnItems);
  const result = items.filter((item) => item.type === "tool-result").find(({ id }) => id === call.id);
  const notes = items.filter((item) => item.type === "status").filter(({ parentCallId }) => parentCallId === call.id);
  const { icon = "trace", label = call.toolName } = TOOLS[call.toolName] ?? {};
  const subject = subjectOf(call.input);
  const outcome = result?.error && (result.error.code === "approval_denied" ? "denied" : "did not finish");

  return (
    <details className="tool" data-state={result ? (result.error ? "failed" : "done") : "running"}>
      <summary>
        <Icon name={icon} />
        <strong>{label}</strong>
        {subject && <span>{subject}</span>}
        {outcome && <em>{outcome}</em>}
        <Icon name="chevron" />
      </summary>
      {notes.map((note) => (
        <p key={note.id}>{note.text}</p>
      ))}
      {result?.error && <p>{result.error.message}</p>}
      <pre>{JSON.stringify({ input: call.input, output: result?.output }, null, 2)}</pre>
    </details>
  );
}
