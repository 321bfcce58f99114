import type { DeltaItem, Item, ItemType, ToolCallItem } from "@millrace/core";
import { type Fields, placeOf } from "./rows.ts";
import { isWithin } from "./usage.ts";

export type AddItem = <Type extends ItemType>(type: Type, fields: Fields<Type>) => void;

/** What a request has begun on the screen and not finished: streaming texts, and tool calls with no result. */
export class LooseEnds {
  /** The first delta of each, with all of the text so far. */
  readonly texts = new Map<string, DeltaItem>();
  readonly #calls = new Map<string, ToolCallItem>();
  /** The tool call that each unanswered approval holds back. */
  readonly #gates = new Map<string, string>();

  constructor(items: Iterable<Item> = []) {
    for (const item of items) this.add(item);
  }

  add(item: Item): void {
    switch (item.type) {
      case "text-delta":
      case "reasoning-delta": {
        const text = this.texts.get(item.id);
        if (text) text.text += item.text;
        else this.texts.set(item.id, { ...item });
        break;
      }
      case "tool-call":
        this.#calls.set(item.id, item);
        break;
      case "message":
      case "reasoning":
      case "tool-result":
        this.#forget(item.id);
        break;
      case "retraction":
        for (const id of item.ids) this.#forget(id);
        break;
      case "suspension": {
        // Only the tool's own gate: behind one that lies deeper, a part of the tool has run.
        const call = this.#calls.get(item.parentCallId ?? "");
        const isOwn = call && item.stepKey?.slice(0, item.stepKey.lastIndexOf("/")) === call.stepKey;
        if (item.kind === "approval" && call && isOwn) this.#gates.set(item.id, call.id);
        break;
      }
      case "resumption":
        if (item.outcome === "answered") this.#gates.delete(item.id);
    }
  }

  /** Gives the items that close them: all, or those of one step and everything below it. */
  tie(add: AddItem, stepKey?: string): void {
    const chosen = (item: Item): boolean => stepKey === undefined || isWithin(item.stepKey, stepKey);
    for (const delta of [...this.texts.values()].filter(chosen)) {
      const { id, text, format } = delta;
      const fields = { ...placeOf(delta), id, role: "assistant", text, status: "incomplete" } as const;
      if (delta.type === "text-delta") add("message", { ...fields, format });
      else add("reasoning", fields);
    }
    for (const call of [...this.#calls.values()].filter(chosen)) {
      const { id, toolName, providerExecuted } = call;
      const message = [...this.#gates.values()].includes(id)
        ? "The call was never approved, so it did not run."
        : "The call was interrupted before it gave a result. It may or may not have taken effect.";
      const error = { code: "cancelled", message };
      add("tool-result", { ...placeOf(call), phase: "tool-result", id, toolName, providerExecuted, error });
    }
  }

  #forget(id: string): void {
    this.texts.delete(id);
    this.#calls.delete(id);
  }
}

/** The items that {@link LooseEnds} and the usage of a request are made from. */
export const ENDING_TYPES: readonly ItemType[] = [
  "text-delta",
  "reasoning-delta",
  "message",
  "reasoning",
  "tool-call",
  "tool-result",
  "retraction",
  "suspension",
  "resumption",
  "model-start",
  "model-call",
];
