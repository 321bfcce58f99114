import type { JsonSchema, SuspensionItem } from "@millrace/core";
import { isPlainObject } from "@millrace/core/internal";
import { type ReactNode, useState } from "react";
import { moment } from "../format.ts";
import { SchemaForm } from "../forms/schema-form.tsx";
import { Link, Problem } from "../parts/basics.tsx";
import { useCommand } from "../parts/hooks.ts";
import { Value } from "../parts/value.tsx";
import { useDevtools } from "../shell/context.ts";

type Answer = (answer: unknown) => Promise<unknown>;

function propertyOf(schema: JsonSchema | undefined, name: string): JsonSchema | undefined {
  const property = isPlainObject(schema?.properties) ? schema.properties[name] : undefined;
  return isPlainObject(property) ? property : undefined;
}

/** An approval may replace the block's input. An interrupted block may be given its output, and then is not run. */
function Verdict({ suspension, answer }: { suspension: SuspensionItem; answer: Answer }): ReactNode {
  const [isEditing, setEditing] = useState(false);
  const [reason, setReason] = useState("");
  const command = useCommand();
  const isApproval = suspension.kind === "approval";
  const field = isApproval ? "input" : "output";
  if (isEditing) {
    return (
      <SchemaForm
        label={isApproval ? "Edited input" : "Its output"}
        schema={propertyOf(suspension.answerSchema, field)}
        initial={isApproval ? suspension.input : undefined}
        verb={isApproval ? "Approve with this input" : "Go on with this output"}
        onSubmit={(value) => answer({ approved: true, [field]: value })}
      >
        <button type="button" onClick={() => setEditing(false)}>
          Back
        </button>
      </SchemaForm>
    );
  }
  const send = (verdict: object) => (): void => command.run(() => answer(verdict));
  return (
    <>
      {suspension.input !== undefined && <Value value={suspension.input} />}
      <div className="buttons">
        <button type="button" className="primary" disabled={command.busy} onClick={send({ approved: true })}>
          {isApproval ? "Approve" : "Run again"}
        </button>
        <button type="button" onClick={() => setEditing(true)}>
          {isApproval ? "Edit input" : "Give its output"}
        </button>
        <button type="button" disabled={command.busy} onClick={send({ approved: false, ...(reason && { reason }) })}>
          Deny
        </button>
      </div>
      <input
        aria-label="Reason for denying"
        placeholder="Reason for denying (optional)"
        value={reason}
        onChange={(event) => setReason(event.target.value)}
      />
      <Problem error={command.error} />
    </>
  );
}

/** What a request is waiting for, and the means to answer it. */
export function SuspensionCard({ suspension }: { suspension: SuspensionItem }): ReactNode {
  const { client } = useDevtools();
  const { requestId, id, kind, prompt, expiresAt, issues, stepKey, blockName } = suspension;
  const answer: Answer = (value) => client.resume(requestId, id, value);
  return (
    <section className="suspension" aria-label={`Waiting: ${kind}`}>
      <small>
        <span className="capital">{kind}</span> in <Link to={{ step: stepKey, panel: undefined }}>{blockName}</Link>
        {expiresAt !== undefined && `, ${kind === "timer" ? "fires" : "expires"} at ${moment(expiresAt)}`}
      </small>
      {prompt && <strong className="text">{prompt}</strong>}
      <Problem error={issues?.map(({ message }) => message).join(" ")} />
      {kind === "question" && (
        <SchemaForm label="Answer" schema={suspension.answerSchema} verb="Send answer" onSubmit={answer} />
      )}
      {(kind === "approval" || kind === "interrupted") && <Verdict suspension={suspension} answer={answer} />}
    </section>
  );
}
