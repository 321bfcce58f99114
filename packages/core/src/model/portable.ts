import type { AssistantModelMessage, FilePart, ModelMessage, TextPart, UserModelMessage } from "@ai-sdk/provider-utils";
import { base64Of, fileNote } from "./user.ts";

/*
 * Signatures, item ids and the results of a provider's own tools mean something to that provider alone, and others
 * reject them. A message names its maker in its `providerOptions`, so that the name survives whatever users do with
 * a history between reading and sending it.
 */

export type AssistantPart = Exclude<AssistantModelMessage["content"], string>[number];

const MAKER = "millrace";

/** Whether the part is more than any provider would take. */
export function isBound(part: { type: string; providerOptions?: unknown; providerExecuted?: boolean }): boolean {
  return part.providerOptions !== undefined || part.providerExecuted === true || !/^(text|tool-call)$/.test(part.type);
}

export function madeBy(provider: string, content: AssistantPart[]): AssistantModelMessage {
  if (content.every((part) => part.type === "text" && !isBound(part))) return { role: "assistant", content };
  return { role: "assistant", content, providerOptions: { [MAKER]: { provider } } };
}

export function withoutOptions<Part extends object>(part: Part): Part {
  const { providerOptions: _, ...rest } = part as Part & { providerOptions?: unknown };
  // The field is optional on every part.
  return rest as Part;
}

/** What any provider takes of an answer: its text, in as few parts as possible, and its calls of our own tools. */
export function portableParts(parts: AssistantPart[]): AssistantPart[] {
  const kept: AssistantPart[] = [];
  for (const [index, part] of parts.entries()) {
    const last = kept.at(-1);
    if (part.type === "tool-call" && !part.providerExecuted) kept.push(withoutOptions(part));
    else if (part.type !== "text") continue;
    else if (last?.type === "text" && parts[index - 1]?.type === "text") last.text += part.text;
    else kept.push({ type: "text", text: part.text });
  }
  return kept.filter((part) => part.type !== "text" || part.text.trim() !== "");
}

function decodeText(base64: string): string {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const mark = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
  try {
    const encoding = mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8";
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

function asText({ data, mediaType, filename }: FilePart): TextPart | undefined {
  const isText = /^text\/|[/+](json|xml|yaml)\b/.test(mediaType);
  const base64 = isText && (typeof data === "string" || data instanceof Uint8Array) && base64Of(data);
  return base64 ? { type: "text", text: `The file ${filename ?? "attached"}:\n${decodeText(base64)}` } : undefined;
}

/** Text files become text. Others become a note, unless the message is the one that is being answered. */
function plainUserMessage(message: UserModelMessage, isCurrent: boolean): UserModelMessage {
  if (typeof message.content === "string") return message;
  const content = message.content.map((part) => {
    if (part.type === "text") return part;
    return (part.type === "file" && asText(part)) || (isCurrent ? part : fileNote(part));
  });
  return content.every((part, index) => part === message.content[index]) ? message : { ...message, content };
}

/** Whether leaving out all that a provider might object to would change anything. */
export function hasPlainerForm(
  messages: readonly ModelMessage[],
  current: UserModelMessage,
  provider: string,
): boolean {
  if (plainUserMessage(current, true) !== current) return true;
  return messages.some((message) => {
    if (typeof message.content === "string" || message.role === "tool") return false;
    if (message.role === "user") return plainUserMessage(message, false) !== message;
    return message.providerOptions?.[MAKER]?.provider === provider && message.content.some(isBound);
  });
}

/** Who a prompt is for. */
export interface Audience {
  provider: string;
  modelId: string;
  /** Treats every provider as another one, and leaves out the files of earlier messages. */
  plain?: boolean;
}

/** The messages as one provider may get them, and the ids of the calls in them that others made. */
export function forAudience(
  messages: readonly ModelMessage[],
  current: UserModelMessage,
  { provider, plain }: Audience,
): { messages: ModelMessage[]; foreignIds: Set<string> } {
  const foreignIds = new Set<string>();
  const result: ModelMessage[] = [];
  let isForeign = false;
  for (const message of messages) {
    if (message.role === "assistant") {
      const { [MAKER]: maker, ...options } = message.providerOptions ?? {};
      isForeign = maker !== undefined && (plain === true || maker.provider !== provider);
      const content = isForeign && Array.isArray(message.content) ? portableParts(message.content) : message.content;
      if (isForeign)
        for (const part of content) if (typeof part === "object" && "toolName" in part) foreignIds.add(part.toolCallId);
      const own = Object.keys(options).length > 0 && { providerOptions: options };
      if (content.length) result.push({ role: "assistant", content, ...own });
    } else if (message.role === "tool" && isForeign)
      result.push({ ...message, content: message.content.map(withoutOptions) });
    else result.push(message.role === "user" && plain ? plainUserMessage(message, message === current) : message);
  }
  return { messages: result, foreignIds };
}
