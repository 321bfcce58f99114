import type { DeltaItem, Item, MessageItem, ReasoningItem, ToolCallItem, ToolResultItem } from "@millrace/core";
import { isPlainObject, toPlainJson } from "@millrace/core/internal";
import { type Fields, toText } from "../shared/wire.ts";
import type { AgUiEvent } from "./types.ts";

interface Text {
  isReasoning: boolean;
  message: { id: string; role: string; content: string; subagentRunId: string | undefined };
}

const resultId = (callId: string): string => `${callId}-result`;

function opening({ isReasoning, message: { id: messageId, subagentRunId } }: Text): AgUiEvent[] {
  if (!isReasoning) return [{ type: "TEXT_MESSAGE_START", messageId, role: "assistant", subagentRunId }];
  return [
    { type: "REASONING_START", messageId, subagentRunId },
    { type: "REASONING_MESSAGE_START", messageId, role: "reasoning", subagentRunId },
  ];
}

/** Items as AG-UI events. It mirrors the client's messages, since only a snapshot of them can take one back. */
export class Thread {
  readonly #messages: Map<unknown, Fields>;
  /** Whether the client came with no messages, and so has to be told the user's too. */
  readonly #isBlank: boolean;
  readonly #texts = new Map<string, Text>();
  readonly #calls = new Map<string, ToolCallItem>();
  /** The calls inside which something has been said. Each is a subagent, under the call's id. */
  readonly #subagents = new Set<string>();
  #events: AgUiEvent[] = [];

  constructor(messages: readonly Fields[]) {
    this.#messages = new Map(messages.map((message) => [message.id, message]));
    this.#isBlank = messages.length === 0;
  }

  /** The call with this id, while it has no result. */
  call(id: string | undefined): ToolCallItem | undefined {
    return this.#calls.get(id ?? "");
  }

  add(item: Item): AgUiEvent[] {
    switch (item.type) {
      case "text-delta":
      case "reasoning-delta":
        this.#grow(item, item.text);
        break;
      case "message":
      case "reasoning":
        this.#say(item);
        break;
      case "tool-call":
        this.#showCall(item);
        break;
      case "tool-result":
        this.#showResult(item);
        break;
      case "component": {
        const { id, component: activityType } = item;
        const data = toPlainJson(item.data);
        const content = isPlainObject(data) ? data : { value: data };
        this.#messages.set(id, { id, role: "activity", activityType, content });
        this.#events.push({ type: "ACTIVITY_SNAPSHOT", messageId: id, activityType, content });
        break;
      }
      case "status":
        this.#events.push({ type: "CUSTOM", name: "status", value: { text: item.text } });
        break;
      case "source": {
        const { url, title, filename, mediaType } = item;
        this.#events.push({ type: "CUSTOM", name: "source", value: { url, title, filename, mediaType } });
        break;
      }
      case "retraction":
        this.#retract(item.ids);
    }
    return this.#take();
  }

  /** For a client that was not sent the events so far: their result, and the opening of all that is still going on. */
  catchUp(): AgUiEvent[] {
    const subagents = [...this.#subagents];
    this.#subagents.clear();
    this.#events.push(this.#snapshot([]));
    for (const id of subagents) this.#enter(id);
    return [...this.#take(), ...[...this.#texts.values()].flatMap(opening)];
  }

  /** Closes what is open, as a run has to before it finishes. */
  close(): AgUiEvent[] {
    for (const id of this.#texts.keys()) this.#endText(id);
    for (const subagentRunId of [...this.#subagents].reverse()) {
      this.#events.push({ type: "SUBAGENT_FINISHED", subagentRunId, outcome: { type: "suspended" } });
    }
    this.#subagents.clear();
    return this.#take();
  }

  #take(): AgUiEvent[] {
    const events = this.#events;
    this.#events = [];
    return events;
  }

  /** Gives the subagent that speaks inside this call, and announces it the first time. */
  #enter(callId: string | undefined): string | undefined {
    const call = this.call(callId);
    if (!call || this.#subagents.has(call.id)) return call?.id;
    const { id, toolName: name } = call;
    const parentSubagentRunId = this.#enter(call.parentCallId);
    this.#subagents.add(id);
    this.#events.push({ type: "SUBAGENT_STARTED", subagentRunId: id, name, parentToolCallId: id, parentSubagentRunId });
    return id;
  }

  #leave(subagentRunId: string, error?: { code: string; message: string }): void {
    if (!this.#subagents.delete(subagentRunId)) return;
    const { code, message } = error ?? {};
    this.#events.push({ type: error ? "SUBAGENT_ERROR" : "SUBAGENT_FINISHED", subagentRunId, code, message });
  }

  #grow({ id, type, parentCallId }: DeltaItem | MessageItem | ReasoningItem, delta: string): void {
    if (!delta) return;
    let text = this.#texts.get(id);
    if (!text) {
      const isReasoning = type.startsWith("reasoning");
      const role = isReasoning ? "reasoning" : "assistant";
      text = { isReasoning, message: { id, role, content: "", subagentRunId: this.#enter(parentCallId) } };
      this.#texts.set(id, text);
      this.#messages.set(id, text.message);
      this.#events.push(...opening(text));
    }
    const { isReasoning, message } = text;
    message.content += delta;
    const event = isReasoning ? "REASONING_MESSAGE_CONTENT" : "TEXT_MESSAGE_CONTENT";
    this.#events.push({ type: event, messageId: id, delta, subagentRunId: message.subagentRunId });
  }

  #say(item: MessageItem | ReasoningItem): void {
    const { id, role, text, status } = item;
    if (role === "user") {
      if (this.#isBlank) this.#messages.set(id, { id, role, content: text });
      return;
    }
    this.#grow(item, text.slice(this.#texts.get(id)?.message.content.length ?? 0));
    if (status !== "streaming") this.#endText(id);
  }

  #endText(messageId: string): void {
    const text = this.#texts.get(messageId);
    if (!text) return;
    this.#texts.delete(messageId);
    for (const type of text.isReasoning ? ["REASONING_MESSAGE_END", "REASONING_END"] : ["TEXT_MESSAGE_END"]) {
      this.#events.push({ type, messageId, subagentRunId: text.message.subagentRunId });
    }
  }

  #showCall(call: ToolCallItem): void {
    const { id, toolName: name } = call;
    const subagentRunId = this.#enter(call.parentCallId);
    const json = JSON.stringify(toPlainJson(call.input));
    const toolCalls = [{ id, type: "function", function: { name, arguments: json } }];
    this.#calls.set(id, call);
    this.#messages.set(id, { id, role: "assistant", toolCalls, subagentRunId });
    this.#events.push(
      { type: "TOOL_CALL_START", toolCallId: id, toolCallName: name, subagentRunId },
      { type: "TOOL_CALL_ARGS", toolCallId: id, delta: json, subagentRunId },
      { type: "TOOL_CALL_END", toolCallId: id, subagentRunId },
    );
  }

  #showResult({ id: toolCallId, output, error }: ToolResultItem): void {
    const call = this.call(toolCallId);
    if (!call) return;
    this.#leave(toolCallId, error);
    this.#calls.delete(toolCallId);
    const id = resultId(toolCallId);
    const content = toText(error ? { error: { code: error.code, message: error.message } } : output);
    const fields = { role: "tool", toolCallId, content, subagentRunId: this.#enter(call.parentCallId) };
    this.#messages.set(id, { id, ...fields });
    this.#events.push({ type: "TOOL_CALL_RESULT", messageId: id, ...fields });
  }

  #retract(ids: readonly string[]): void {
    const gone = ids.map((id) => this.#messages.get(id)).filter((message) => message !== undefined);
    for (const id of ids) {
      this.#endText(id);
      this.#leave(id, { code: "cancelled", message: "The attempt was taken back." });
      this.#calls.delete(id);
      this.#messages.delete(id);
      this.#messages.delete(resultId(id));
    }
    // A client keeps its own reasoning messages through a snapshot that has none, so one stays, emptied.
    const reasoning = gone.find(({ role }) => role === "reasoning");
    if (reasoning && ![...this.#messages.values()].some(({ role }) => role === "reasoning")) {
      this.#messages.set(reasoning.id, { ...reasoning, content: "" });
    }
    if (gone.length) this.#events.push(this.#snapshot(gone.flatMap(({ activityType }) => activityType ?? [])));
  }

  /** Clients do not send their activities, so the snapshot speaks only for the types that it has to change. */
  #snapshot(authoritativeActivityTypes: unknown[]): AgUiEvent {
    const messages = Array.from(this.#messages.values(), (message) => ({ ...message }));
    return { type: "MESSAGES_SNAPSHOT", messages, metadata: { "@ag-ui/client": { authoritativeActivityTypes } } };
  }
}
