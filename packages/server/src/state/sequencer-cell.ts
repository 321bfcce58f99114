import type { Schema } from "@millrace/core";
import { serialize } from "@millrace/core/internal";
import { assertSize, type Limits } from "../limits.ts";
import type { Writer } from "../log/writer.ts";
import type { Author, Cell, Write } from "./cell.ts";
import { type Head, nextHead } from "./documents.ts";

/** The state of one run of a sequencer. Only its request writes it, so it has items and no document. */
export class SequencerCell implements Cell {
  head: Head;
  /** The sequencer's step key. */
  readonly owner: string;
  readonly schema: Schema;
  readonly #writer: Writer;
  readonly #limits: Limits;

  constructor(owner: string, schema: Schema, head: Head, writer: Writer, limits: Limits) {
    this.owner = owner;
    this.schema = schema;
    this.head = head;
    this.#writer = writer;
    this.#limits = limits;
  }

  write(write: Write, { header, effect }: Author): Promise<void> {
    const change = write.plan(this.head);
    if (change) {
      const head = nextHead(this.head, change);
      write.check?.(head.state, change);
      assertSize(serialize(head), `The state of sequencer "${this.owner}"`, this.#limits, "stateBytes");
      this.#writer.push("state", Date.now(), header, { effect, scope: "sequencer", owner: this.owner, change });
      this.head = head;
    }
    return this.#writer.commit();
  }
}
