import type { SuspensionItem } from "@millrace/core";
import { type ReactNode, useRef, useState } from "react";
import { useSuspensions } from "../hooks.ts";
import { subjectOf } from "./tool-activity.tsx";

const reveal = (element: HTMLElement | null): void => void element?.scrollIntoView({ block: "nearest" });

function verdictOf({ outcome, answer }: SuspensionItem): string {
  if (outcome !== "answered") return "No longer needed";
  return answer instanceof Object && "approved" in answer && answer.approved ? "Approved" : "Denied";
}

/** Asks whether a draft may be saved, which is the one thing that this agent needs leave for. */
export function ApprovalCard({ item }: { item: SuspensionItem }): ReactNode {
  const { approve, deny } = useSuspensions();
  const [isSent, setSent] = useState(false);
  const card = useRef<HTMLElement>(null);

  function send(verdict: (id: string) => Promise<void>): void {
    // The button is about to go, and would take the keyboard's place in the page with it.
    card.current?.focus();
    setSent(true);
    verdict(item.id).catch(() => setSent(false));
  }

  return (
    <section ref={card} tabIndex={-1} className="approval" aria-label="Approval" data-open={!item.outcome}>
      <p>
        Save <strong>{subjectOf(item.input)}</strong> as a file on this computer?
      </p>
      {item.outcome ? (
        <span className="badge">{verdictOf(item)}</span>
      ) : (
        <footer ref={reveal}>
          <button type="button" disabled={isSent} onClick={() => send(deny)}>
            Deny
          </button>
          <button type="button" className="primary" disabled={isSent} onClick={() => send(approve)}>
            Approve
          </button>
        </footer>
      )}
    </section>
  );
}
