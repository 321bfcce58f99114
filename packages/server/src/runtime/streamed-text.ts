import type { DeltaItem } from "@millrace/core";
import { Delta } from "../log/batch.ts";
import { encodePlace, type Fields, textMember } from "../log/rows.ts";
import type { Frame } from "./frame.ts";

type DeltaFields = Pick<Fields<"text-delta">, "id" | "format" | "phase">;

/** Emits the deltas of one message or reasoning. What they share is worked out once, since there are so many. */
export class StreamedText {
  readonly #frame: Frame;
  readonly #type: DeltaItem["type"];
  readonly #fields: DeltaFields;
  readonly #header: string;
  #latest: Delta | undefined;
  #looseEnd: DeltaItem | undefined;

  constructor(frame: Frame, type: DeltaItem["type"], fields: DeltaFields) {
    const { id, format, phase = frame.phase } = fields;
    this.#frame = frame;
    this.#type = type;
    this.#fields = fields;
    this.#header = encodePlace({ ...frame.place, phase }) + textMember(',"format":', format) + textMember(',"id":', id);
  }

  /** `whole` is all of the text so far, this included. */
  add(text: string, whole: string): void {
    const frame = this.#frame;
    if (frame.closed) return;
    const { run } = frame;
    const isFirst = !this.#latest;
    if (isFirst) {
      frame.note(this.#type, { ...this.#fields, text });
      this.#looseEnd = run.looseEnds.texts.get(this.#fields.id);
    } else if (this.#looseEnd) this.#looseEnd.text = whole;
    if (this.#latest?.isOpen) {
      this.#latest.text += text;
      return;
    }
    this.#latest = new Delta(this.#type, this.#header, text);
    run.writer.pushDelta(this.#latest, isFirst);
  }
}
