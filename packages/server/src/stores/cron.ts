import { invalidDefinition, type Schedule } from "@millrace/core/internal";
import { Cron } from "croner";
import type { CronJob, Worker } from "./store.ts";

/** A firing that is later than this, after a sleep or an outage, is missed. */
const LATE_MS = 60_000;

/** What every store's cron can read, so that a schedule cannot stop working when the store changes. */
const PORTABLE = /^(?:@(?:yearly|annually|monthly|weekly|daily|hourly)|(?!.*(?:[\dL]W|\+))\S+(?:\s+\S+){4,5})$/i;

function nextFiring({ cron, timezone }: Pick<CronJob, "cron" | "timezone">, after: Date): Date | null {
  return new Cron(cron, { timezone }).nextRun(after);
}

export function assertSchedules(schedules: ReadonlyMap<string, Schedule>, flowKind: string): void {
  for (const [name, { cron, timezone = "UTC" }] of schedules) {
    try {
      if (!PORTABLE.test(cron.trim()))
        throw new Error(`Give five fields, or six with the seconds first, and no W or +.`);
      new Intl.DateTimeFormat("en", { timeZone: timezone });
      if (!nextFiring({ cron, timezone }, new Date())) throw new Error(`"${cron}" matches no future time.`);
    } catch (error) {
      throw invalidDefinition(`Schedule "${name}" in flow "${flowKind}" is not valid. ${(error as Error).message}`);
    }
  }
}

/** Fires a worker's schedules from a polling loop. What came due while no process ran is skipped. */
export class CronClock {
  readonly #worker: Worker;
  readonly #next = new Map<string, Date | null>();

  constructor(worker: Worker) {
    this.#worker = worker;
  }

  async tick(): Promise<void> {
    const now = new Date();
    for (const job of this.#worker.cronJobs()) {
      const due = this.#next.get(job.id);
      if (due === null || (due && due > now)) continue;
      try {
        const oldest = new Date(now.getTime() - LATE_MS);
        const time = due && (due >= oldest ? due : nextFiring(job, oldest));
        if (time && time <= now) await job.fire(time);
        this.#next.set(job.id, nextFiring(job, now));
      } catch (error) {
        // It stays due, so the next tick fires it again.
        this.#worker.report(error);
      }
    }
  }
}
