import { useChat } from "@ai-sdk/react";
import {
  DefaultChatTransport,
  getToolName,
  isToolUIPart,
  lastAssistantMessageIsCompleteWithApprovalResponses,
} from "ai";
import type { ReactNode } from "react";

/** An ordinary `useChat` page. It imports nothing of Millrace's. */
export function Chat({ id, api = "/api/chat" }: { id: string; api?: string }): ReactNode {
  const { messages, sendMessage, addToolApprovalResponse } = useChat({
    id,
    transport: new DefaultChatTransport({ api, headers: { "x-user-id": "ann" } }),
    sendAutomaticallyWhen: lastAssistantMessageIsCompleteWithApprovalResponses,
  });
  return (
    <main>
      {messages.map((message) => (
        <article key={message.id}>
          <p>{message.parts.map((part) => (part.type === "text" ? part.text : "")).join("")}</p>
          {message.parts.filter(isToolUIPart).map(
            (part) =>
              part.state === "approval-requested" &&
              [true, false].map((approved) => (
                <button
                  key={`${part.toolCallId} ${approved}`}
                  type="button"
                  onClick={() => addToolApprovalResponse({ id: part.approval.id, approved })}
                >
                  {approved ? "Allow" : "Deny"} {getToolName(part)}
                </button>
              )),
          )}
        </article>
      ))}
      <form action={(form) => void sendMessage({ text: String(form.get("text")) })}>
        <input name="text" aria-label="Message" />
        <button type="submit">Send</button>
      </form>
    </main>
  );
}
