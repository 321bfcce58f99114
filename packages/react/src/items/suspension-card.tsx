import { type Approval, deserialize, type SuspensionItem } from "@millrace/core";
import { encode, isPlainObject } from "@millrace/core/internal";
import { type ReactNode, use, useId, useRef, useState } from "react";
import { FlowContext } from "../provider.tsx";
import { AnswerFields, fieldsOf, readAnswer } from "./answer-fields.tsx";
import { Json, WRAP } from "./json.tsx";

function outcomeOf({ kind, outcome, answer }: SuspensionItem): string {
  if (outcome === "expired") return "Expired";
  if (outcome === "withdrawn") return "No longer needed";
  if (!outcome) return "";
  if (kind === "question") return "Answered";
  return isPlainObject(answer) && answer.approved ? "Approved" : "Denied";
}

/** With the codec's tags, so that a date or bytes in the arguments survive an edit of the rest. */
const editable = (input: unknown): string => JSON.stringify(encode(input), null, 2);

function readApproval(input: unknown, form: FormData): Approval {
  const edited = form.get("input");
  const isEdited = typeof edited === "string" && edited.replaceAll("\r\n", "\n") !== editable(input);
  return isEdited ? { approved: true, input: deserialize(edited) } : { approved: true };
}

/** Asks for an approval or an answer, and then says how that ended. Its buttons work inside a `FlowProvider`. */
export function SuspensionCard({ item }: { item: SuspensionItem }): ReactNode {
  const client = use(FlowContext)?.conversation.client;
  const promptId = useId();
  const card = useRef<HTMLFormElement>(null);
  const [isSent, setSent] = useState(false);
  const [problem, setProblem] = useState<string>();
  if (item.kind === "timer") return null;

  const { input, answer, outcome } = item;
  const fields = item.kind === "question" ? fieldsOf(item.answerSchema) : undefined;
  const shown = problem ?? item.issues?.map(({ path, message }) => [...path, message].join(": ")).join("\n");

  async function send(read: (form: FormData) => unknown): Promise<void> {
    try {
      const given = read(new FormData(card.current ?? undefined));
      // The button is about to go, and would take the keyboard's place in the page with it.
      card.current?.focus();
      setSent(true);
      setProblem(undefined);
      await client?.resume(item.requestId, item.id, given);
    } catch (error) {
      setSent(false);
      setProblem(error instanceof Error ? error.message : String(error));
    }
  }

  return (
    <form
      ref={card}
      tabIndex={-1}
      aria-labelledby={promptId}
      data-type="suspension"
      data-status={outcome ?? "open"}
      onSubmit={(event) => {
        event.preventDefault();
        void send((form) => (fields ? readAnswer(fields, form) : readApproval(input, form)));
      }}
    >
      <p id={promptId} style={WRAP}>
        {item.prompt}
      </p>
      <Json value={!fields && isPlainObject(answer) && "input" in answer ? answer.input : input} />
      {!outcome && (
        <fieldset disabled={isSent || !client} style={{ border: 0, margin: 0, padding: 0, minWidth: 0 }}>
          {fields && <AnswerFields fields={fields} />}
          {item.kind === "approval" && input !== undefined && (
            <details>
              <summary>Edit the arguments</summary>
              <textarea name="input" aria-label="Arguments, as JSON" rows={6} defaultValue={editable(input)} />
            </details>
          )}
          <button type="submit">{fields ? "Send" : "Approve"}</button>{" "}
          {!fields && (
            <button type="button" onClick={() => send(() => ({ approved: false }))}>
              Deny
            </button>
          )}
          {shown && (
            <p role="alert" style={WRAP}>
              {shown}
            </p>
          )}
        </fieldset>
      )}
      <p role="status">{outcomeOf(item)}</p>
      {fields && <Json value={answer} />}
    </form>
  );
}
