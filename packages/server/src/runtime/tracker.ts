import type { ComponentItem, Item, MessageItem, ScopeName, SourceItem } from "@millrace/core";
import { getOwn, serialize, Transcript } from "@millrace/core/internal";
import { digest } from "../ids.ts";
import type { State } from "../state/fit.ts";
import type { SequencerCell } from "../state/sequencer-cell.ts";

/** Something that a block read. */
export type Read =
  | { of: "identity"; scope: ScopeName }
  | { of: "field"; scope: ScopeName; resource?: string; key: string }
  | { of: "sequencer"; key: string }
  | { of: "file"; scope: ScopeName; resource: string; path: string }
  | { of: "paths" | "version"; scope: ScopeName; resource: string };

export type Replayable = MessageItem | ComponentItem | SourceItem;

export const fingerprint = (value: unknown): string => digest(serialize(value));

/** Follows one run of a cached block and of everything below it: what it read, what it showed, and what it did. */
export class Tracker {
  /** The fingerprint of each value read, by its {@link Read} as JSON. */
  readonly reads = new Map<string, string>();
  /** Set once the run has done something that a stored result could not stand in for. */
  spoiled = false;
  readonly #outer: Tracker | undefined;
  /** The sequencer state that the block was started under. Any other is the block's own affair. */
  readonly #sequencer: SequencerCell | undefined;
  readonly #onSpoiled: () => void;
  readonly #transcript = new Transcript();

  constructor(outer: Tracker | undefined, sequencer: SequencerCell | undefined, onSpoiled: () => void) {
    this.#outer = outer;
    this.#sequencer = sequencer;
    this.#onSpoiled = onSpoiled;
  }

  /** `cell` is given for the state of a sequencer. */
  read(read: Read, value: string, cell?: SequencerCell): void {
    if (cell && cell !== this.#sequencer) return;
    const name = JSON.stringify(read);
    // It changed while the block ran, so the result belongs to neither value.
    if ((this.reads.get(name) ?? value) !== value) this.spoil();
    this.reads.set(name, value);
    this.#outer?.read(read, value, cell);
  }

  /** A view of a state that reports each field as it is read. */
  watch(
    view: State,
    stored: State,
    fields: Iterable<string>,
    readOf: (key: string) => Read,
    cell?: SequencerCell,
  ): State {
    const unread = new Set(fields);
    const touch = (key: string | symbol): void => {
      if (typeof key === "string" && unread.delete(key)) this.read(readOf(key), fingerprint(getOwn(stored, key)), cell);
    };
    const touching =
      <Result>(reflect: (target: State, key: string | symbol) => Result) =>
      (target: State, key: string | symbol): Result => {
        touch(key);
        return reflect(target, key);
      };
    return new Proxy(view, {
      get: touching(Reflect.get),
      has: touching(Reflect.has),
      getOwnPropertyDescriptor: touching(Reflect.getOwnPropertyDescriptor),
      ownKeys: (target) => {
        for (const key of unread) touch(key);
        return Reflect.ownKeys(target);
      },
    });
  }

  spoil(cell?: SequencerCell): void {
    if (cell && cell !== this.#sequencer) return;
    this.spoiled = true;
    this.#onSpoiled();
    this.#outer?.spoil(cell);
  }

  saw(item: Item): void {
    this.#transcript.add(item);
    this.#outer?.saw(item);
  }

  /** What a hit puts on the stream again. The talk inside a tool call is left out, as the call itself is. */
  replayable(callId: string | undefined, hidden: boolean): Replayable[] {
    return this.#transcript.items.filter((item): item is Replayable => {
      if ((item.visibility === "trace") !== hidden) return false;
      if (item.type === "message") return item.status === "completed" && item.parentCallId === callId;
      return item.type === "component" || item.type === "source";
    });
  }
}
