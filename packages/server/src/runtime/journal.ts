import type { BlockEndItem, BlockStartItem, DecisionItem, Item, ResumptionItem, SuspensionItem } from "@millrace/core";
import { APPROVAL, isPlainObject, RESCUE } from "@millrace/core/internal";
import { FIRST_HEAD, type Head, nextHead } from "../state/documents.ts";

/** The name of the decision that a handler with `onInterrupted` commits before each entry. */
export const ENTERED = "entered";

const REFUSALS: unknown[] = ["invalid_input", "not_serializable", "too_large"];

export interface Asked {
  suspension: SuspensionItem;
  resumption?: ResumptionItem;
}

/** What the log says of one step. */
export class StepRecord {
  /** By segment, in the order in which they began. */
  readonly children = new Map<string, StepRecord>();
  /** Of its latest attempt. */
  start: BlockStartItem | undefined;
  /** Its outcome, unless it is unfinished or is to be tried again. */
  end: BlockEndItem | undefined;
  /** The end of the attempt that failed, while the next is yet to begin. */
  failure: BlockEndItem | undefined;
  /** The attempts before the latest `retry()`, which do not count against `maxAttempts`. */
  forgiven = 0;
  decision: DecisionItem | undefined;
  /** The emits and writes of the current attempt, by their `effect`. A write of this run has its promise. */
  readonly effects = new Map<string, { sequenceNumber: number; id?: string; written?: Promise<void> }>();
  /** The latest suspension of each `effect`. */
  readonly asked = new Map<string, Asked>();
  /** What it has on the screen, by id, and whether that was cut short. */
  readonly shown = new Map<string, boolean>();
  /** A generator's own items, other than deltas, over all of its attempts. */
  readonly items: Item[] = [];
  /** A sequencer's state. */
  head: Head = FIRST_HEAD;
  /** How often a handler with `onInterrupted` was entered, and whether it was lost in the middle the last time. */
  entries = 0;
  interrupted = false;
  /** Its failure was dealt with, by a rescue or by a model, so no retry reopens it. */
  handled = false;
  /** It is known to fit the code that is running. */
  checked = false;

  /** Whether it got any further than its start. */
  get hasProgress(): boolean {
    const children = this.children.size - (this.children.has(APPROVAL) ? 1 : 0);
    return children + this.effects.size + this.shown.size > 0 || this.items.some(({ type }) => type === "model-call");
  }

  /**
   * The input that it began with. One that was refused is not kept, so that a mended connector can replace it, unless
   * a person or a gate has judged it: their word must not pass to another input.
   */
  get given(): { input?: unknown } | undefined {
    if (!REFUSALS.includes(this.failure?.error?.code)) return this.start;
    return this.hasProgress || this.asked.size > 0 || this.children.has(APPROVAL) ? this.start : undefined;
  }
}

/**
 * The steps of one request, folded from its items. Recovery reads it, and so does a retry, for which the running
 * request keeps adding to it. A retry therefore takes the same path whether or not a crash came between.
 */
export class Journal {
  /** The action's block is its child. */
  readonly root = new StepRecord();
  /** What failed attempts left on the screen, until it is retracted. */
  readonly stale = new Set<string>();
  readonly #records = new Map<string, StepRecord>([["", this.root]]);
  readonly #asked = new Map<string, Asked>();
  readonly #shownBy = new Map<string, StepRecord>();
  #enteredThisRun: StepRecord[] = [];

  constructor(items: Iterable<Item> = []) {
    for (const item of items) this.add(item);
  }

  /** Makes the record where there is none. */
  at(stepKey: string): StepRecord {
    let record = this.#records.get(stepKey);
    if (!record) {
      record = new StepRecord();
      this.#records.set(stepKey, record);
      this.#parentOf(stepKey).children.set(stepKey.slice(stepKey.lastIndexOf("/") + 1), record);
    }
    return record;
  }

  find(stepKey: string): StepRecord | undefined {
    return this.#records.get(stepKey);
  }

  asked(suspensionId: string): Asked | undefined {
    return this.#asked.get(suspensionId);
  }

  add(item: Item): void {
    if (item.type === "request") this.#addStatus(item.status, item.retried);
    else if (item.type === "retraction") for (const id of item.ids) this.#retract(id);
    else if (item.type === "resumption") {
      const asked = this.#asked.get(item.id);
      if (asked) asked.resumption = item;
    } else if (item.stepKey !== undefined) this.#addToStep(item, item.stepKey);
  }

  /** Everything that a step and those below it have on the screen. */
  shownBelow(record: StepRecord): string[] {
    return [...record.shown.keys(), ...[...record.children.values()].flatMap((child) => this.shownBelow(child))];
  }

  #parentOf(stepKey: string): StepRecord {
    return this.at(stepKey.slice(0, Math.max(stepKey.lastIndexOf("/"), 0)));
  }

  #addStatus(status: string, retried: boolean | undefined): void {
    // A pause is a clean stop, not an interruption.
    if (status === "suspended") for (const record of this.#enteredThisRun) record.interrupted = false;
    this.#enteredThisRun = [];
    if (retried) this.#reopen(this.root, true);
  }

  #addToStep(item: Item, stepKey: string): void {
    const record = this.at(stepKey);
    if (item.type === "block-start") this.#addStart(record, item, stepKey);
    else if (item.type === "block-end") {
      record.end = item;
      if (item.willRetry) this.#reopen(record, false);
    } else if (item.type === "decision") {
      if (item.name === ENTERED) this.#addEntry(record);
      else record.decision = item;
    } else if (item.type === "suspension") {
      const asked = { suspension: item };
      this.#asked.set(item.id, asked);
      record.asked.set(item.effect ?? "", asked);
    } else {
      if (item.effect !== undefined) record.effects.set(item.effect, item);
      if (item.type === "state" && item.owner !== undefined) {
        const owner = this.at(item.owner);
        owner.head = nextHead(owner.head, item.change);
      }
      if ("id" in item && item.type !== "model-start" && item.type !== "model-call") {
        record.shown.set(item.id, "status" in item && item.status === "incomplete");
        this.#shownBy.set(item.id, record);
      }
    }
    if (record.start?.kind === "generator" && !item.type.endsWith("-delta")) record.items.push(item);
  }

  #addStart(record: StepRecord, item: BlockStartItem, stepKey: string): void {
    const parent = this.#parentOf(stepKey);
    record.start = item;
    record.failure = undefined;
    record.handled = item.parentCallId !== parent.start?.parentCallId && parent.start?.kind === "generator";
    if (stepKey.endsWith(RESCUE)) for (const sibling of parent.children.values()) sibling.handled = sibling !== record;
  }

  #addEntry(record: StepRecord): void {
    record.entries++;
    record.interrupted = true;
    this.#enteredThisRun.push(record);
  }

  #retract(id: string): void {
    this.#shownBy.get(id)?.shown.delete(id);
    this.#shownBy.delete(id);
    this.stale.delete(id);
  }

  /** Readies a failed step for a new attempt. Finished children keep their results, and aborted ones will go on. */
  #reopen(record: StepRecord, forgive: boolean): void {
    const { start, end } = record;
    // A generator keeps its finished model calls, and so their messages.
    const startsOver = end !== undefined && start?.kind !== "generator";
    for (const [id, cut] of record.shown) if (startsOver || cut) this.stale.add(id);
    if (end) {
      record.failure = end;
      record.end = undefined;
      record.interrupted = false;
      if (forgive || !end.willRetry) record.forgiven = start?.attempt ?? 1;
      record.effects.clear();
      for (const [effect, asked] of record.asked) if (wasRefused(asked)) record.asked.delete(effect);
    }
    for (const child of record.children.values()) {
      if (!child.end || (child.end.error && !child.handled)) this.#reopen(child, forgive);
    }
  }
}

/** A new attempt keeps what people answered, and asks again where they said no or nothing. */
function wasRefused({ suspension: { kind }, resumption }: Asked): boolean {
  if (!resumption || kind === "timer") return false;
  return (
    resumption.outcome === "expired" ||
    (kind !== "question" && isPlainObject(resumption.answer) && !resumption.answer.approved)
  );
}
