import { numbered, serialize } from "@millrace/core/internal";
import { digest } from "../ids.ts";
import type { Frame } from "./frame.ts";

/** A call that an earlier entry made. */
export interface Earlier {
  /** As the journal has it. */
  key: string;
  /** Where in the log it began, and where it was settled. */
  began: number;
  settled: number;
  /** Of the item that it emitted. */
  id?: string;
  /** Of a write in this run, which may have failed or still be under way. */
  written?: Promise<void>;
}

/** The calls of one kind and name, numbered from 1. */
interface Series {
  next: number;
  taken: Set<number>;
  earlier: Map<number, Earlier>;
  /** The numbers of the earlier calls with each hint, the last first. */
  byHint: Map<string, number[]>;
}

const KEY = /^([^#~]*)(?:#(\d+))?(?:~(.*))?$/;

/** A short stand-in for a call's argument. */
export function hintOf(argument: unknown): string {
  try {
    return argument === undefined ? "" : digest(serialize(argument)).slice(0, 6);
  } catch {
    // The call itself will refuse the value, with a better message.
    return "";
  }
}

/**
 * Matches what a function does through its context with what it did in earlier entries: by kind, name and order.
 * Order alone would go wrong in two cases, so an earlier call with the same argument is preferred.
 *
 * - Concurrent branches may reach their calls in another order. Results are also handed back in their first order.
 * - A call may be skipped because of state that it wrote itself. What came before a result that has been handed back
 *   again is past, and is matched only by an equal argument. So is what a failed attempt did.
 */
export class Calls {
  readonly #frame: Frame;
  readonly #series = new Map<string, Series>();
  #replaying = false;
  #horizon = 0;
  /** Results that are ready, the next one last. */
  readonly #ready: { order: number; hand(): void }[] = [];

  constructor(frame: Frame) {
    this.#frame = frame;
    const { record } = frame;
    if (!record) return;
    this.#horizon = (record.failure ?? record.start)?.sequenceNumber ?? 0;
    for (const [key, { sequenceNumber, id, written }] of record.effects)
      this.#add({ key, id, written, began: sequenceNumber, settled: sequenceNumber });
    for (const [key, { suspension, resumption }] of record.asked) {
      const hint = suspension.kind === "question" ? hintOf(suspension.prompt) : "";
      this.#add({ key, began: suspension.sequenceNumber, settled: resumption?.sequenceNumber ?? Infinity }, hint);
    }
    for (const [key, { start, end }] of record.children) {
      if (start)
        this.#add({ key, began: start.sequenceNumber, settled: end?.sequenceNumber ?? Infinity }, hintOf(start.input));
    }
    for (const { byHint } of this.#series.values())
      for (const numbers of byHint.values()) numbers.sort((first, second) => second - first);
  }

  /** Gives the call's key, without a hint, and the earlier call that it repeats. */
  claim(name: string, hint: () => string): { key: string; earlier?: Earlier } {
    const series = this.#seriesOf(name);
    const { taken, earlier, byHint } = series;
    const equal = byHint.size ? byHint.get(hint()) : undefined;
    let number = equal?.pop();
    while (number !== undefined && taken.has(number)) number = equal?.pop();
    if (number !== undefined) taken.add(number);
    else {
      while (taken.has(series.next) || (earlier.get(series.next)?.began ?? Infinity) < this.#horizon) series.next++;
      number = series.next++;
      if (earlier.has(number)) taken.add(number);
    }
    return { key: numbered(name, number), earlier: earlier.get(number) };
  }

  /** Hands a call's result back in its turn. */
  deliver<Result>(result: Promise<Result>, earlier: Earlier | undefined): Promise<Result> {
    if (!this.#replaying) return result;
    return result.finally(async () => {
      await this.#frame.hold(new Promise<void>((hand) => this.#enqueue(earlier?.settled ?? Infinity, hand)));
      this.#horizon = Math.max(this.#horizon, earlier?.began ?? 0);
    });
  }

  #enqueue(order: number, hand: () => void): void {
    const ready = this.#ready;
    let [low, high] = [0, ready.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ready[middle]?.order ?? 0) > order) low = middle + 1;
      else high = middle;
    }
    ready.splice(low, 0, { order, hand });
    if (ready.length === 1) setImmediate(this.#handNext);
  }

  /** One to a turn of the event loop, so that each continuation makes its next call before the next result is chosen. */
  readonly #handNext = (): void => {
    this.#ready.pop()?.hand();
    if (this.#ready.length) setImmediate(this.#handNext);
  };

  #seriesOf(name: string): Series {
    const series = this.#series.get(name) ?? { next: 1, taken: new Set(), earlier: new Map(), byHint: new Map() };
    this.#series.set(name, series);
    return series;
  }

  #add(call: Earlier, givenHint?: string): void {
    const [, name = "", digits = "1", keyHint = ""] = KEY.exec(call.key) ?? [];
    const { earlier, byHint } = this.#seriesOf(name);
    const hint = givenHint ?? keyHint;
    const numbers = byHint.get(hint) ?? [];
    numbers.push(Number(digits));
    byHint.set(hint, numbers);
    earlier.set(Number(digits), call);
    this.#replaying = true;
  }
}
