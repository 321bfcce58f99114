import type { AssistantModelMessage, ModelMessage, UserModelMessage } from "@ai-sdk/provider-utils";
import { asText, fileNote } from "./user.ts";

/*
 * Signatures, item ids and the results of a provider's own tools mean something to that provider alone, and others
 * reject them. A message names its maker in its `providerOptions`, so that the name survives whatever users do with
 * a history between reading and sending it.
 */

export type AssistantPart = Exclude<AssistantModelMessage["content"], string>[number];

const MARK = "millrace";

/** Whether the part is more than any provider would take. */
export function isBound(part: { type: string; providerOptions?: unknown; providerExecuted?: boolean }): boolean {
  return part.providerOptions !== undefined || part.providerExecuted === true || !/^(text|tool-call)$/.test(part.type);
}

export function madeBy(provider: string, content: AssistantPart[]): AssistantModelMessage {
  if (content.every((part) => part.type === "text" && !isBound(part))) return { role: "assistant", content };
  return { role: "assistant", content, providerOptions: { [MARK]: { provider } } };
}

/** Marks what a user said in a turn that the provider rejected, since it may have been the reason. */
export function suspected(message: UserModelMessage): UserModelMessage {
  return { ...message, providerOptions: { [MARK]: { rejected: true } } };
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

/** Whether the provider is known to refuse most text files as files. */
const wantsText = (provider: string): boolean => /^(openai|azure|anthropic)\./.test(provider);

type UserPart = Exclude<UserModelMessage["content"], string>[number];

/** The same message where no part changes. */
function mapParts(message: UserModelMessage, change: (part: UserPart) => UserPart): UserModelMessage {
  if (typeof message.content === "string") return message;
  const content = message.content.map(change);
  return content.every((part, index) => part === message.content[index]) ? message : { ...message, content };
}

function withInlineText(message: UserModelMessage): UserModelMessage {
  return mapParts(message, (part) => (part.type === "file" && asText(part)) || part);
}

/** Text files become text. Others become a note, unless the message is the one that is being answered. */
function plainUserMessage(message: UserModelMessage, isCurrent: boolean): UserModelMessage {
  if (message.providerOptions?.[MARK]?.rejected) return { role: "user", content: "[A message that was not accepted.]" };
  return mapParts(withInlineText(message), (part) => (part.type === "text" || isCurrent ? part : fileNote(part)));
}

/** Whether leaving out all that a provider might object to would change anything. */
export function hasPlainerForm(
  messages: readonly ModelMessage[],
  current: UserModelMessage,
  provider: string,
): boolean {
  return [...messages, current].some((message) => {
    if (message.role === "user") {
      const sent = wantsText(provider) ? withInlineText(message) : message;
      return plainUserMessage(sent, message === current) !== sent;
    }
    if (typeof message.content === "string" || message.role === "tool") return false;
    return message.providerOptions?.[MARK]?.provider === provider && message.content.some(isBound);
  });
}

/** Who a prompt is for. */
export interface Audience {
  provider: string;
  modelId: string;
  /** Treats every provider as another one, and leaves out earlier files and messages that were rejected. */
  plain?: boolean;
}

function withoutMark<Message extends ModelMessage>(message: Message): Message {
  if (!message.providerOptions?.[MARK]) return message;
  const { [MARK]: _, ...others } = message.providerOptions;
  return Object.keys(others).length ? { ...message, providerOptions: others } : withoutOptions(message);
}

/** The messages as one provider may get them, and the ids of the calls in them that others made. */
export function forAudience(
  messages: readonly ModelMessage[],
  current: UserModelMessage,
  { provider, plain = false }: Audience,
): { messages: ModelMessage[]; foreignIds: Set<string> } {
  const foreignIds = new Set<string>();
  // Of the latest answer, and so of the results that follow it.
  let isForeign = false;
  const adapt = (message: ModelMessage): ModelMessage => {
    if (message.role === "user" && plain) return plainUserMessage(message, message === current);
    if (message.role === "user") return wantsText(provider) ? withInlineText(message) : message;
    if (message.role === "tool" && isForeign) return { ...message, content: message.content.map(withoutOptions) };
    if (message.role !== "assistant") return message;
    const maker = message.providerOptions?.[MARK]?.provider;
    isForeign = maker !== undefined && (plain || maker !== provider);
    if (!isForeign || typeof message.content === "string") return message;
    const content = portableParts(message.content);
    for (const part of content) if (part.type === "tool-call") foreignIds.add(part.toolCallId);
    return { ...message, content };
  };
  const adapted = messages.map((message) => withoutMark(adapt(message)));
  return { messages: adapted.filter(({ content }) => content.length > 0), foreignIds };
}
