import { Cell } from "./cell.ts";
import type { Alarm } from "./marks.ts";
import type { Port } from "./port.ts";
import { pull } from "./pull.ts";
import { Reading } from "./reading.ts";

/** What becomes of each request that a watcher makes. */
export interface Outcomes {
  failed(error: unknown): void;
  waiting?(): void;
  done?(): void;
}

/** Makes an input eager: a cell with no value of its own, which is read whenever an announcement reaches it. */
export class Watcher implements Alarm {
  readonly cell: Cell;
  readonly wakesOn: number;
  queued = false;
  readonly #port: Port;
  readonly #outcomes: Outcomes;
  #reading: Reading | undefined = undefined;

  constructor(port: Port, wakesOn: number, outcomes: Outcomes) {
    this.cell = new Cell(() => {}, { caching: true, parallelization: "sequential", executor: undefined }, port.name);
    this.cell.ports = [port];
    this.cell.mark.alarm = this;
    this.wakesOn = wakesOn;
    this.#port = port;
    this.#outcomes = outcomes;
  }

  stop(): void {
    this.cell.mark.alarm = undefined;
    this.#endReading();
  }

  abandon(): void {
    this.cell.rearm();
  }

  run(): void {
    if (this.cell.mark.alarm === undefined) return;
    this.#endReading();
    let blocked: Cell | undefined;
    try {
      blocked = pull(this.cell, this.#port.executor);
    } catch (error) {
      this.#fail(error);
      return;
    }
    if (blocked === undefined) this.#outcomes.done?.();
    else this.#wait();
  }

  #wait(): void {
    // A change during the wait wakes the watcher again, so a slow, outdated getter does not hold up the next one.
    this.cell.rearm();
    const reading = new Reading(this.#port.executor);
    this.#reading = reading;
    reading.value(this.cell).then(
      () => this.#reading === reading && this.#outcomes.done?.(),
      (error: unknown) => this.#reading === reading && this.#fail(error),
    );
    this.#outcomes.waiting?.();
  }

  #fail(error: unknown): void {
    this.cell.rearm();
    this.#outcomes.failed(error);
  }

  #endReading(): void {
    this.#reading?.end();
    this.#reading = undefined;
  }
}
