import type { FoldedItem, MessageItem, ReasoningItem, RequestItem } from "@millrace/core";
import { ItemsRenderer, type Renderers, type UseSession } from "@millrace/react";
import { memo, type ReactNode, useState } from "react";
import type { Assistant } from "../../flow/assistant.ts";
import { Icon, IconButton } from "../icon.tsx";
import { Markdown } from "../markdown.tsx";
import { ApprovalCard } from "./approval-card.tsx";
import { Question } from "./question.tsx";
import { ReportCard } from "./report-card.tsx";
import { ToolActivity, TurnItems } from "./tool-activity.tsx";

function Answer({ item }: { item: MessageItem }): ReactNode {
  if (item.role === "user") return null;
  return (
    <div className="answer" data-status={item.status}>
      <Markdown text={item.text} />
    </div>
  );
}

function Reasoning({ item }: { item: ReasoningItem }): ReactNode {
  if (!item.text) return null;
  return (
    <details className="tool">
      <summary>
        Reasoning <Icon name="chevron" />
      </summary>
      <Markdown text={item.text} />
    </details>
  );
}

const components = { report: ReportCard };

// A tool's result and status lines are shown by its call, and the request's ending by the turn.
const renderers: Renderers = {
  message: Answer,
  reasoning: Reasoning,
  suspension: ApprovalCard,
  "tool-call": ToolActivity,
  "tool-result": null,
  status: null,
  request: null,
};

function CopyButton({ text }: { text: string }): ReactNode {
  const [isCopied, setCopied] = useState(false);
  return (
    <IconButton
      icon={isCopied ? "check" : "copy"}
      label={isCopied ? "Copied" : "Copy the answer"}
      onClick={() => navigator.clipboard.writeText(text).then(() => setCopied(true))}
      onBlur={() => setCopied(false)}
    />
  );
}

function Failure({ request, onRetry }: { request: RequestItem; onRetry(): void }): ReactNode {
  if (request.status !== "failed" && request.status !== "blocked") return null;
  return (
    <p className="notice" data-tone="danger" role="alert">
      <span>
        {request.error?.message}
        {request.error?.code === "model_error" && " Check the API key, the base URL and MODEL."}
      </span>
      {request.status === "failed" && (
        <button type="button" onClick={onRetry}>
          Try again
        </button>
      )}
    </p>
  );
}

interface TurnProps extends Pick<UseSession<Assistant>, "regenerate" | "retry"> {
  items: FoldedItem[];
}

/** An item keeps its identity until it changes, so a delta draws one turn and not the whole session. */
const isSame = (before: TurnProps, after: TurnProps): boolean =>
  before.regenerate === after.regenerate &&
  before.items.length === after.items.length &&
  before.items.every((item, index) => item === after.items[index]);

/** One request: the question, what the agent did about it, and how that ended. */
export const Turn = memo(function Turn({ items, regenerate, retry }: TurnProps): ReactNode {
  const request = items.findLast((item) => item.type === "request");
  if (!request) return null;
  const { requestId, status } = request;
  const messages = items.filter((item) => item.type === "message");
  const question = messages.find(({ role }) => role === "user");
  const answer = messages.flatMap(({ role, text }) => (role === "assistant" ? text : [])).join("\n\n");

  return (
    <article className="turn" data-status={status} data-action={request.action}>
      {question && (
        <Question text={question.text} onEdit={(message) => regenerate(requestId, { input: { message } })} />
      )}
      <TurnItems value={items}>
        <ItemsRenderer className="items" items={items} components={components} renderers={renderers} />
      </TurnItems>
      <Failure request={request} onRetry={() => retry(requestId)} />
      {(status === "queued" || status === "running") && <div className="working" role="status" aria-label="Working" />}
      {question && (status === "completed" || status === "cancelled") && (
        <footer>
          {answer && <CopyButton text={answer} />}
          <IconButton icon="redo" label="Regenerate" onClick={() => regenerate(requestId)} />
          {status === "cancelled" && <span role="status">Stopped</span>}
        </footer>
      )}
    </article>
  );
}, isSame);
