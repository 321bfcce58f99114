import type { ModelMessage, ToolCallPart, ToolResultPart } from "@ai-sdk/provider-utils";
import { isPlainObject } from "../codec.ts";
import { type AssistantPart, portableParts } from "./portable.ts";
import { isSubstantial, missingResult } from "./steps.ts";

const isOwnCall = (part: AssistantPart): part is ToolCallPart => part.type === "tool-call" && !part.providerExecuted;

const partsOf = (message: ModelMessage | undefined): AssistantPart[] =>
  message?.role === "assistant" && Array.isArray(message.content) ? message.content : [];

/** The ids of the calls that a provider ran, where both the call and its result are there. */
function finishedByProvider(messages: readonly ModelMessage[]): Set<string> {
  const parts = messages.flatMap(partsOf);
  const called = new Set(parts.map((part) => part.type === "tool-call" && part.providerExecuted && part.toolCallId));
  return new Set(
    parts.flatMap((part) => (part.type === "tool-result" && called.has(part.toolCallId) ? part.toolCallId : [])),
  );
}

function resultsAfter(messages: readonly ModelMessage[], index: number): ToolResultPart[] {
  const results: ToolResultPart[] = [];
  for (let at = index + 1, message = messages[at]; message?.role === "tool"; message = messages[++at]) {
    for (const part of message.content) if (part.type === "tool-result") results.push(part);
  }
  return results;
}

/**
 * Makes any history valid, such as one that was sliced by hand: each call is followed by exactly one result, arguments
 * are objects, and no result is without its call and no message empty.
 */
export function repairMessages(messages: readonly ModelMessage[]): ModelMessage[] {
  const finished = finishedByProvider(messages);
  const isPaired = (part: AssistantPart): boolean =>
    !("toolName" in part) || isOwnCall(part) || finished.has(part.toolCallId);
  return messages.flatMap((message, index): ModelMessage[] => {
    if (message.role === "tool") return [];
    if (typeof message.content === "string") return message.content.trim() ? [message] : [];
    if (message.role !== "assistant") return message.content.length ? [message] : [];
    const content = (message.content.every(isPaired) ? message.content : portableParts(message.content)).map((part) =>
      isOwnCall(part) && !isPlainObject(part.input) ? { ...part, input: {} } : part,
    );
    if (!content.some(isSubstantial)) return [];
    const given = resultsAfter(messages, index);
    const results = content.filter(isOwnCall).map(({ toolCallId, toolName }): ToolResultPart => {
      const at = given.findIndex((result) => result.toolCallId === toolCallId);
      return (
        (at >= 0 && given.splice(at, 1)[0]) || { type: "tool-result", toolCallId, toolName, output: missingResult() }
      );
    });
    if (results.length === 0) return [{ ...message, content }];
    return [
      { ...message, content },
      { ...(messages[index + 1]?.role === "tool" && messages[index + 1]), role: "tool", content: results },
    ];
  });
}

/**
 * Gives a new id to each call whose own is empty, used before or not `acceptable`. The messages must be valid
 * otherwise, with the results in the order of their calls.
 */
export function withUniqueIds(
  messages: readonly ModelMessage[],
  acceptable: (id: string) => boolean = () => true,
): ModelMessage[] {
  const used = new Set<string>();
  const idFor = (own: string): string => {
    let id = own && acceptable(own) ? own : "";
    // Nine letters and digits suit the strictest provider.
    for (let count = used.size; !id || used.has(id); count++) id = `call${count.toString(36).padStart(5, "0")}`;
    used.add(id);
    return id;
  };
  let renamed: string[] | undefined;
  return messages.map((message): ModelMessage => {
    if (message.role === "tool") {
      const ids = renamed;
      return ids
        ? { ...message, content: message.content.map((part, at) => ({ ...part, toolCallId: ids[at] ?? "" })) }
        : message;
    }
    const parts = partsOf(message);
    const calls = parts.filter(isOwnCall);
    const ids = calls.map(({ toolCallId }) => idFor(toolCallId));
    renamed = calls.some(({ toolCallId }, at) => toolCallId !== ids[at]) ? ids : undefined;
    if (!renamed || message.role !== "assistant") return message;
    let next = 0;
    return {
      ...message,
      content: parts.map((part) => (isOwnCall(part) ? { ...part, toolCallId: ids[next++] ?? "" } : part)),
    };
  });
}
