import { type Approval, deserialize, type SuspensionItem } from "@millrace/core";
import { type ReactNode, use, useRef, useState } from "react";
import { FlowContext } from "../provider.tsx";
import { formatJson, Json, WRAP } from "./json.tsx";

/** Asks for an approval or an answer, and then says how that ended. Its buttons work inside a `FlowProvider`. */
export function SuspensionCard({ item }: { item: SuspensionItem }): ReactNode {
  const client = use(FlowContext)?.conversation.client;
  const card = useRef<HTMLFormElement>(null);
  const [typed, setTyped] = useState<string>();
  const [isSent, setSent] = useState(false);
  const [problem, setProblem] = useState(item.issues?.[0]?.message);
  const { kind, prompt, input, outcome, answerSchema } = item;
  if (kind === "timer") return null;

  const isQuestion = kind === "question";
  const isText = !answerSchema || answerSchema.type === "string";
  // The server has checked that the answer to anything but a question is an approval.
  const verdict = isQuestion ? undefined : (item.answer as Approval | undefined);

  function readAnswer(): unknown {
    if (isQuestion) return isText ? typed : deserialize(typed ?? "");
    return { approved: true, ...(typed !== undefined && { input: deserialize(typed) }) };
  }

  async function send(read: () => unknown): Promise<void> {
    try {
      const answer = read();
      // The button is about to go, and would take the keyboard's place in the page with it.
      card.current?.focus();
      setSent(true);
      await client?.resume(item.requestId, item.id, answer);
    } catch (error) {
      setSent(false);
      setProblem((error as Error).message);
    }
  }

  const editor = (
    <textarea
      aria-label={isQuestion ? "Answer" : "Arguments, as JSON"}
      required
      rows={4}
      style={{ display: "block", width: "100%" }}
      value={typed ?? (isQuestion ? "" : formatJson(input))}
      onChange={(event) => setTyped(event.target.value)}
    />
  );

  return (
    <form
      ref={card}
      tabIndex={-1}
      aria-label={prompt}
      data-type="suspension"
      data-status={outcome ?? "open"}
      onSubmit={(event) => {
        event.preventDefault();
        void send(readAnswer);
      }}
    >
      <p style={WRAP}>{prompt}</p>
      <Json value={isQuestion ? (item.answer ?? (isText ? undefined : answerSchema)) : (verdict?.input ?? input)} />
      {!outcome && (
        <fieldset disabled={isSent || !client} style={{ border: 0, padding: 0 }}>
          {isQuestion && editor}
          {kind === "approval" && (
            <details>
              <summary>Edit</summary>
              {editor}
            </details>
          )}
          <button type="submit">{isQuestion ? "Send" : "Approve"}</button>{" "}
          {!isQuestion && (
            <button type="button" onClick={() => send(() => ({ approved: false }))}>
              Deny
            </button>
          )}
          <p role="alert">{problem}</p>
        </fieldset>
      )}
      <p role="status">{verdict ? (verdict.approved ? "approved" : "denied") : outcome}</p>
    </form>
  );
}
