import type { ModelMessage } from "@ai-sdk/provider-utils";
import type { HistoryView, SummaryItem } from "../items/model.ts";
import type { Item, ItemType } from "../items/types.ts";
import { suspected } from "./portable.ts";
import { repairMessages, withUniqueIds } from "./repair.ts";
import { ItemIndex } from "./steps.ts";
import { isTextType, userModelMessage } from "./user.ts";

/** The items that a history is made from. */
export const HISTORY_TYPES: readonly ItemType[] = [
  "message",
  "reasoning",
  "tool-call",
  "tool-result",
  "retraction",
  "model-start",
  "model-call",
  "summary",
];

/** A request that says nothing is no turn. The search for turns ends after this many of them. */
const MAX_SILENT_REQUESTS = 1000;
/** About what providers charge for an image. */
const FILE_CHARACTERS = 4000;

function charactersOf({ content }: ModelMessage): number {
  if (typeof content === "string") return content.length;
  let count = 0;
  for (const part of content) {
    if ("text" in part) count += part.text.length;
    else if ("toolName" in part)
      count += part.toolName.length + JSON.stringify("input" in part ? part.input : part.output).length;
    else if (part.type === "file" && isTextType(part.mediaType)) count += String(part.data).length * 0.75;
    else if ("mediaType" in part) count += FILE_CHARACTERS;
  }
  return count;
}

/** At four characters a token, and four tokens for each message. */
export function estimateTokens(messages: readonly ModelMessage[]): number {
  return messages.reduce((sum, message) => sum + 4 + Math.ceil(charactersOf(message) / 4), 0);
}

/** A request as a model is told of it: what the user said, if anything, and the steps, which are never split. */
function readTurn(items: readonly Item[]): { opening: ModelMessage[]; steps: ModelMessage[][] } {
  const retracted = new Set(items.flatMap((item) => (item.type === "retraction" ? item.ids : [])));
  const visible = items.filter(
    (item) => !item.parentCallId && item.visibility !== "trace" && !("id" in item && retracted.has(item.id)),
  );
  const index = new ItemIndex(visible);
  const calls = visible.filter((item) => item.type === "model-call");
  const ofCalls = new Set(calls.flatMap(({ parts = [] }) => parts.map((part) => "id" in part && part.id)));
  const steps = visible.map((item): ModelMessage[] => {
    if (item.type === "model-call") return index.stepMessages(item);
    if (item.type !== "message" || item.role === "user" || ofCalls.has(item.id) || !item.text.trim()) return [];
    return [{ role: "assistant", content: [{ type: "text", text: item.text.toWellFormed() }] }];
  });
  // An action with no `userMessage` still asked its first generator something.
  const user =
    visible.filter((item) => item.type === "message").find(({ role }) => role === "user") ??
    visible.find((item) => item.type === "model-start")?.prompt?.user;
  const wasRejected = calls.some((call) => call.rejected) && calls.every((call) => call.error);
  const opening = user && (wasRejected ? suspected(userModelMessage(user, false)) : userModelMessage(user));
  return { opening: opening ? [opening] : [], steps: steps.filter((step) => step.length) };
}

/** Gathers a history from the newest turn back, so that no more of the log is read than its limits allow. */
export class HistoryWindow {
  /** Newest first. `first` is the sequence number at which the request began. */
  readonly turns: { first: number; messages: ModelMessage[] }[] = [];
  readonly #maxTurns: number;
  #tokensLeft: number;
  #silent = 0;
  #summary: SummaryItem | undefined;
  #reachedSummary = false;

  /** `own` are the items of the request that reads, which may have made a summary. */
  constructor({ maxTurns, maxTokens }: Omit<HistoryView, "through">, own: readonly Item[]) {
    this.#maxTurns = maxTurns;
    this.#tokensLeft = maxTokens;
    this.#findSummary(own);
  }

  /** The latest summary, if nothing between it and the turns was left out. */
  get summary(): string | undefined {
    return this.#reachedSummary ? this.#summary?.text : undefined;
  }

  /** Takes the next older request, and says whether it wants more. */
  add(first: number, items: readonly Item[]): boolean {
    this.#reachedSummary = this.#summary !== undefined && first <= this.#summary.through;
    if (this.#reachedSummary || this.turns.length >= this.#maxTurns) return false;
    this.#findSummary(items);
    const { opening, steps } = readTurn(items);
    if (opening.length + steps.length === 0) return ++this.#silent < MAX_SILENT_REQUESTS;
    let left = this.#tokensLeft - estimateTokens(opening);
    let from = steps.length;
    for (; from > 0; from--) {
      const cost = estimateTokens(steps[from - 1] ?? []);
      if (cost > left) break;
      left -= cost;
    }
    if (left < 0 || (from > 0 && from === steps.length)) return false;
    this.turns.push({ first, messages: [...opening, ...steps.slice(from).flat()] });
    this.#tokensLeft = left;
    return from === 0;
  }

  /** Oldest first, and valid to send. */
  messages(): ModelMessage[] {
    const { summary } = this;
    const lead = summary
      ? [userModelMessage({ text: `A summary of the conversation before this point:\n${summary}` })]
      : [];
    const turns = this.turns.toReversed().flatMap(({ messages }) => messages);
    return withUniqueIds(repairMessages(estimateTokens(lead) <= this.#tokensLeft ? [...lead, ...turns] : turns));
  }

  #findSummary(items: readonly Item[]): void {
    for (const item of items) {
      if (item.type === "summary" && item.through > (this.#summary?.through ?? 0)) this.#summary = item;
    }
  }
}

/** What a request was given as its history, from the items of the whole session. */
export function historyOf(items: readonly Item[], requestId: string, view: HistoryView): ModelMessage[] {
  const requests = Map.groupBy(
    items.filter((item) => item.sequenceNumber <= view.through),
    (item) => item.requestId,
  );
  const window = new HistoryWindow(view, requests.get(requestId) ?? []);
  const earlier = [...requests.values()].slice(0, [...requests.keys()].indexOf(requestId));
  for (const turn of earlier.reverse()) if (!window.add(turn[0]?.sequenceNumber ?? 0, turn)) break;
  return window.messages();
}
