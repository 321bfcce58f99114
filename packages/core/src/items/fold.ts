import type {
  ComponentItem,
  DeltaItem,
  Item,
  MessageItem,
  ReasoningItem,
  RequestItem,
  SourceItem,
  StatusItem,
  SuspensionItem,
  ToolCallItem,
  ToolResultItem,
} from "./types.ts";

/** What a screen shows. Each keeps the `sequenceNumber` and `at` of its first appearance. */
export type FoldedItem =
  | MessageItem
  | ReasoningItem
  | ToolCallItem
  | ToolResultItem
  | ComponentItem
  | StatusItem
  | SourceItem
  | SuspensionItem
  | RequestItem;

type Entry = Exclude<FoldedItem, RequestItem>;

interface Turn {
  /** The lowest sequence number seen, which orders the turns. */
  start: number;
  request?: RequestItem;
  /** In order of first appearance, under `entryKey`. */
  entries: Map<string, Entry>;
}

/** A call and its result share an id, and are two entries. */
const resultKey = (id: string): string => `result ${id}`;

function inPlaceOf<Next extends FoldedItem>(previous: FoldedItem | undefined, next: Next): Next {
  return previous ? { ...next, sequenceNumber: previous.sequenceNumber, at: previous.at } : next;
}

function grow(previous: Entry | undefined, delta: DeltaItem): MessageItem | ReasoningItem {
  if (previous?.type === "message" || previous?.type === "reasoning") {
    return { ...previous, text: previous.text + delta.text };
  }
  const type = delta.type === "text-delta" ? "message" : "reasoning";
  return { ...delta, type, role: "assistant", status: "streaming" };
}

/**
 * The fold, one item at a time. Folded items fold to themselves, so a snapshot and the stream after it go through
 * the same code. An item that did not change keeps its identity.
 */
export class Transcript {
  readonly #turns = new Map<string, Turn>();
  #items: FoldedItem[] | undefined;

  add(item: Item): void {
    switch (item.type) {
      case "request": {
        const turn = this.#change(item);
        turn.request = inPlaceOf(turn.request, item);
        break;
      }
      case "text-delta":
      case "reasoning-delta": {
        const { entries } = this.#change(item);
        entries.set(item.id, grow(entries.get(item.id), item));
        break;
      }
      case "resumption": {
        const { entries } = this.#change(item);
        const suspension = entries.get(item.id);
        if (suspension?.type !== "suspension") break;
        entries.set(item.id, {
          ...suspension,
          outcome: item.outcome,
          ...("answer" in item && { answer: item.answer }),
        });
        break;
      }
      case "retraction": {
        const { entries } = this.#change(item);
        for (const id of item.ids) {
          entries.delete(id);
          entries.delete(resultKey(id));
        }
        break;
      }
      case "message":
      case "reasoning":
      case "tool-call":
      case "tool-result":
      case "component":
      case "status":
      case "source":
      case "suspension": {
        const { entries } = this.#change(item);
        const key = item.type === "tool-result" ? resultKey(item.id) : item.id;
        entries.set(key, inPlaceOf(entries.get(key), item));
        break;
      }
    }
  }

  /** Request by request, each closed by its `request` item. The same array until something changes. */
  get items(): FoldedItem[] {
    this.#items ??= [...this.#turns.values()]
      .sort((first, second) => first.start - second.start)
      .flatMap(({ entries, request }): FoldedItem[] =>
        request ? [...entries.values(), request] : [...entries.values()],
      );
    return this.#items;
  }

  #change({ requestId, sequenceNumber }: Item): Turn {
    this.#items = undefined;
    let turn = this.#turns.get(requestId);
    if (!turn) {
      turn = { start: sequenceNumber, entries: new Map() };
      this.#turns.set(requestId, turn);
    }
    turn.start = Math.min(turn.start, sequenceNumber);
    return turn;
  }
}

/**
 * Turns a log into what a screen shows: deltas are joined, updates replace what they update, retracted and trace
 * items are gone, and each request's items stand together, closed by its latest `request` item.
 */
export function foldItems(items: Iterable<Item>): FoldedItem[] {
  const transcript = new Transcript();
  for (const item of items) transcript.add(item);
  return transcript.items;
}
