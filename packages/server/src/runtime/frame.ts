import type { Item, ItemType, Phase } from "@millrace/core";
import type { Definition } from "@millrace/core/internal";
import { encodePlace, type Fields, type Place } from "../log/rows.ts";
import type { SequencerCell } from "../state/sequencer-cell.ts";
import { isStoreFailure } from "./errors.ts";
import type { StepRecord } from "./journal.ts";
import type { Run } from "./run.ts";
import type { Tracker } from "./tracker.ts";

/** Where a new frame stands under its parent. */
export interface Position {
  block: Definition;
  /** The last part of its key. */
  segment: string;
  index?: number;
  /** By default, that of its parent. */
  phase?: Phase;
  /** Set where it is a tool call. */
  callId?: string;
  /** Keeps its items in the journal, so that they can be retracted. */
  recording?: boolean;
}

/** The reason of frames that stop because their request is paused. Nothing in them settles, so nothing can catch it. */
export const PARKED: unique symbol = Symbol("parked");

/** The items that leave something unfinished, finish it, or use tokens. */
const FOLLOWED = new Set<ItemType>([
  "message",
  "reasoning",
  "tool-call",
  "tool-result",
  "retraction",
  "model-start",
  "model-call",
]);

/** One running attempt of a step, or one call of a function that belongs to a step. */
export class Frame {
  readonly run: Run;
  readonly parent: Frame | undefined;
  readonly block: Definition;
  readonly key: string;
  readonly depth: number;
  readonly index: number | undefined;
  readonly phase: Phase;
  readonly callId: string | undefined;
  readonly hidden: boolean;
  /** Whether the journal gets its items as they are made. It does wherever a step may be entered twice in one run. */
  readonly recording: boolean;
  /** What earlier entries did. While it is recording, also what this one does. */
  record: StepRecord | undefined;
  attempt = 1;
  sequencer: SequencerCell | undefined;
  /** Of the nearest cached block. */
  tracker: Tracker | undefined;
  /** How many suspensions it waits for. */
  waits = 0;
  /** Set once it has ended or was aborted. It emits nothing after that. */
  closed: { reason: unknown } | undefined;
  /** Its reason, where its own timeout closed it. That is a failure, and no abort from outside. */
  timedOut: Error | undefined;
  #holds = 0;
  #children: Set<Frame> | undefined;
  #controller: AbortController | undefined;
  #onClose: ((reason: unknown) => void)[] | undefined;
  #header: string | undefined;

  constructor(run: Run, parent: Frame | undefined, { block, segment, index, phase, callId, recording }: Position) {
    this.run = run;
    this.parent = parent;
    this.block = block;
    this.key = parent?.key ? `${parent.key}/${segment}` : segment;
    this.depth = parent ? parent.depth + 1 : 0;
    this.index = index;
    this.phase = phase ?? parent?.phase ?? "main";
    this.callId = callId ?? parent?.callId;
    this.hidden = block.visibility === "trace" || parent?.hidden === true;
    this.recording = recording === true || parent?.recording === true || block.retry !== undefined;
    this.record = parent ? parent.record?.children.get(segment) : run.journal.root;
    this.sequencer = parent?.sequencer;
    this.tracker = parent?.tracker;
    if (!parent) return;
    parent.#children ??= new Set();
    parent.#children.add(this);
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.closed?.reason instanceof Error) this.#controller.abort(this.closed.reason);
    return this.#controller.signal;
  }

  /** Whether all that it waits for, at any depth, is a suspension. */
  get idle(): boolean {
    if (this.#holds > 0) return false;
    if (!this.#children?.size) return this.waits > 0;
    for (const child of this.#children) if (!child.idle) return false;
    return true;
  }

  get place(): Place {
    const { block, parent, index, key, phase, callId, hidden } = this;
    // A function of a step has the step's own block, and so the step's own parent.
    const above = parent?.block === block && key.includes(":", parent.key.length) ? parent.parent : parent;
    return {
      blockName: block.name,
      parentBlockName: above?.parent && above.block.name,
      stepIndex: index,
      stepKey: key,
      phase,
      parentCallId: callId,
      visibility: hidden ? "trace" : undefined,
    };
  }

  /** Its place as JSON members, made once for all of its items. A field of an item overrides a member. */
  get header(): string {
    this.#header ??= encodePlace(this.place);
    return this.#header;
  }

  emit<Type extends ItemType>(type: Type, fields: Fields<Type>): void {
    if (!this.closed) this.write(type, fields);
  }

  /** Like `emit`, for a step's last words after its frame has closed. */
  write<Type extends ItemType>(type: Type, fields: Fields<Type>): void {
    const at = Date.now();
    this.run.writer.push(type, at, this.header, fields);
    if (this.recording || this.tracker || FOLLOWED.has(type)) this.note(type, fields, at);
  }

  /** Tells those who follow the run's items of one that has been written. */
  note<Type extends ItemType>(type: Type, fields: Fields<Type>, at: number = Date.now()): void {
    const { run } = this;
    const base = { sequenceNumber: run.nextOrder(), type, requestId: run.requestId, at };
    // The fields were checked against this type by the signature.
    const item = { ...base, ...this.place, ...fields } as unknown as Item;
    run.looseEnds.add(item);
    run.usage.add(item);
    this.tracker?.saw(item);
    if (this.recording || type === "retraction") run.journal.add(item);
    if (this.recording) this.ensureRecord();
  }

  ensureRecord(): StepRecord {
    this.record ??= this.run.journal.at(this.key);
    this.record.checked = true;
    return this.record;
  }

  /** Keeps the request from pausing until the work is done. */
  async hold<Result>(work: Promise<Result>): Promise<Result> {
    this.#holds++;
    try {
      return await work;
    } catch (error) {
      // Before users' code can catch it, and carry on as if the read or the question had been refused.
      if (isStoreFailure(error)) this.run.abandon(error);
      throw error;
    } finally {
      this.#holds--;
      this.run.waits.review();
    }
  }

  /** Settles like the work, or rejects as soon as the frame is aborted, whether or not the work listens. */
  until<Result>(work: Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      work.then(resolve, reject);
      this.onClose((reason) => {
        if (reason instanceof Error) reject(reason);
      });
    });
  }

  onClose(listener: (reason: unknown) => void): void {
    if (this.closed) listener(this.closed.reason);
    else if (this.#onClose) this.#onClose.push(listener);
    else this.#onClose = [listener];
  }

  /** Throws why it was closed, for work that must not begin after that. */
  assertOpen(): void {
    if (this.closed) throw this.closed.reason instanceof Error ? this.closed.reason : this.run.ended(this.block.name);
  }

  /** An `Error` aborts it and everything below it. Without a reason it has ended, which aborts only what it left running. */
  close(reason?: Error | typeof PARKED): void {
    if (this.closed) return;
    this.closed = { reason };
    if (this.#children?.size) this.abortChildren(reason ?? this.run.ended(this.block.name));
    if (reason instanceof Error) this.#controller?.abort(reason);
    if (this.#onClose) for (const listener of this.#onClose) listener(reason);
    this.#onClose = undefined;
  }

  abortChildren(reason: Error | typeof PARKED): void {
    for (const child of this.#children ?? []) {
      // One that has ended stays until its result is committed.
      if (child.closed) continue;
      child.close(reason);
      this.run.tieLooseEnds(child);
    }
  }

  /** Its parent no longer waits for it. */
  leave(): void {
    if (this.parent) this.parent.#children?.delete(this);
    this.run.waits.review();
  }
}
