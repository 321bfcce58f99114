import type { CronJob, Worker } from "@millrace/server/internal";
import { Loop } from "@millrace/server/internal";
import type { PgBoss } from "pg-boss";
import type { Database } from "./database.ts";
import { unavailable } from "./errors.ts";
import { queueName } from "./jobs.ts";

const POLL_MS = 500;
/** A firing that no worker has taken by then is missed. pg-boss looks as far back. */
const LATE_MS = 60_000;
const RENEW_MS = 3_600_000;
/** A schedule that no worker has renewed for this long is no longer in any deployed code. */
const STALE_MS = 24 * RENEW_MS;

const QUEUE = { expireInSeconds: 20, retryLimit: 100, retentionSeconds: 3600, deleteAfterSeconds: 3600 };

/**
 * Fires a worker's schedules through pg-boss's cron, which sends one job for each firing. Each version of a schedule
 * has a queue of its own, so it fires only while some worker's code has it.
 */
export class Schedules {
  readonly #db: Database;
  readonly #worker: Worker;
  readonly #loop: Loop;
  /** When each queue's schedule was last written. */
  readonly #renewedAt = new Map<string, number>();
  #sweptAt = Date.now();
  #timekeeper: PgBoss | undefined;

  constructor(db: Database, worker: Worker) {
    this.#db = db;
    this.#worker = worker;
    this.#loop = new Loop(
      POLL_MS,
      () => this.#tick(),
      (error) => worker.report(error),
    );
    this.#loop.wake();
  }

  async close(): Promise<void> {
    await this.#loop.close();
    await this.#timekeeper?.stop({ graceful: false });
  }

  async #tick(): Promise<void> {
    for (const schedule of this.#worker.cronJobs()) {
      await this.#db.background(() => this.#serve(schedule)).catch((error: unknown) => this.#worker.report(error));
    }
    if (Date.now() - this.#sweptAt > RENEW_MS) await this.#db.background(() => this.#sweep());
  }

  async #serve({ id, cron, timezone, fire }: CronJob): Promise<void> {
    const { jobs } = this.#db;
    const queue = queueName("schedule", id, cron, timezone);
    if (Date.now() - (this.#renewedAt.get(queue) ?? 0) > RENEW_MS) {
      const precision = cron.trim().split(/\s+/).length > 5 ? "second" : "minute";
      await jobs.boss.createQueue(queue, QUEUE);
      await jobs.boss.schedule(queue, cron, null, { tz: timezone, precision });
      this.#renewedAt.set(queue, Date.now());
    }
    this.#timekeeper ??= jobs.createTimekeeper().on("error", (error) => this.#worker.report(unavailable(error)));
    const timekeeper = await this.#timekeeper.start();

    const firings = await timekeeper.fetch(queue, { batchSize: 100, includeMetadata: true });
    // The job's time of creation is the same at each delivery, so a firing that is delivered again starts nothing new.
    for (const { createdOn, startedOn } of firings) if (+startedOn - +createdOn <= LATE_MS) await fire(createdOn);
    if (firings.length) await timekeeper.deleteJob(queue, firings);
  }

  async #sweep(): Promise<void> {
    const { boss } = this.#db.jobs;
    this.#sweptAt = Date.now();
    for (const { name, updatedOn } of await boss.getSchedules()) {
      if (name.startsWith("schedule/") && Date.now() - +updatedOn > STALE_MS) await boss.deleteQueue(name);
    }
  }
}
