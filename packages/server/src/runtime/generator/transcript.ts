import type { Item, ItemType, ModelCallItem, ModelStartItem, Phase } from "@millrace/core";
import { type Draft, ItemIndex, keptCalls } from "@millrace/core/internal";
import type { Fields } from "../../log/rows.ts";
import type { Frame } from "../frame.ts";

export type Call = Draft<ModelCallItem>;

/** A generator's own items: those that earlier entries left, and those that this one emits. */
export class Transcript {
  readonly frame: Frame;
  readonly index: ItemIndex;
  /** The finished calls that earlier entries made, by round. */
  readonly recorded: Call[];
  /** The first round of this attempt. A retry starts the count of steps and repairs afresh. */
  readonly firstRound: number;
  readonly recordedPrompt: ModelStartItem["prompt"];

  constructor(frame: Frame) {
    const items = frame.record?.items ?? [];
    // Where the frame is not recording, the start of a new attempt is not among the items.
    const began = frame.record?.failure ? items.length : items.findLastIndex(({ type }) => type === "block-start");
    this.frame = frame;
    this.index = new ItemIndex(items);
    this.recorded = keptCalls(items);
    this.firstRound = keptCalls(items.slice(0, Math.max(began, 0))).length;
    this.recordedPrompt = items.filter((item) => item.type === "model-start").findLast(({ prompt }) => prompt)?.prompt;
  }

  /** Everything inside a tool keeps the phase of the tool. */
  phase(own: Phase): Phase | undefined {
    return this.frame.callId === undefined ? own : undefined;
  }

  emit<Type extends ItemType>(type: Type, phase: Phase, fields: Fields<Type>): void {
    this.frame.emit(type, { ...fields, phase: this.phase(phase) });
    // The fields were checked against this type by the signature.
    this.index.add({ ...fields, type } as unknown as Draft<Item>);
  }

  retract(ids: string[]): void {
    if (ids.length) this.emit("retraction", "model", { ids });
  }

  /** Takes back what calls that never finished have left on the screen, since they are made again. */
  retractUnfinished(): void {
    const kept = new Set(this.recorded.flatMap(({ parts = [] }) => parts.map((part) => "id" in part && part.id)));
    this.retract([...(this.frame.record?.shown.keys() ?? [])].filter((id) => !kept.has(id)));
  }
}
