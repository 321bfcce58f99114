import { hash, randomUUID } from "node:crypto";
import type { RequestRecord, RequestRef } from "@millrace/server/internal";
import { type Clock, type ConstructorOptions, type Db, PgBoss } from "pg-boss";
import { allOf, type Query, type Statement } from "./pools.ts";

/*
 * A request that is due, or runs under a delivery, has exactly one pg-boss job. The transaction that changes the
 * request deletes the old job and inserts the new one, so the two cannot disagree.
 */

/** What a job holds: ids and a time, and nothing that a user wrote. */
export interface JobData extends RequestRef {
  /** For a request that waits for a time, rather than for a worker. */
  wakeAt?: number;
}

/** A request as it is stored. */
export interface Stored {
  request: RequestRecord;
  job: string | null;
}

/** A delivery took a request that had been given another job meanwhile. That job will deliver it. */
export class StaleDelivery extends Error {}

/** Ends a transaction, which is run again once the queue of the flow in `message` has been made. */
export class UnknownQueue extends Error {}

export const TICKET_PREFIX = "job:";
const FOR_EVER = 2 ** 31 - 1;

/** The runtime has its own limit on recoveries. The heartbeat is the shortest, and the expiry the longest, allowed. */
const QUEUE = { heartbeatSeconds: 10, expireInSeconds: 14 * 86_400, retryLimit: FOR_EVER, retentionSeconds: FOR_EVER };

const backgroundClock: Clock = {
  now: () => Date.now(),
  setTimeout: (run, ms) => setTimeout(run, ms).unref(),
  setInterval: (run, ms) => setInterval(run, ms).unref(),
  // The handles are those made above.
  clearTimeout: (handle) => clearTimeout(handle as NodeJS.Timeout),
  clearInterval: (handle) => clearInterval(handle as NodeJS.Timeout),
};

/** Readable, within the few characters that pg-boss allows, and different for each list of names. */
export function queueName(group: "flow" | "schedule", name: string, ...more: string[]): string {
  return `${group}/${name.replace(/\W/g, "_").slice(0, 40)}/${hash("sha1", JSON.stringify([name, ...more])).slice(0, 12)}`;
}

/** Whether a changed request keeps its job, needs a new one, or needs none. */
export function nextJob(request: RequestRecord, before: Stored | undefined): string | null {
  if (request.dueAt !== undefined) {
    const same = before?.request.dueAt === request.dueAt && before.request.token === request.token;
    return (same && before.job) || randomUUID();
  }
  if (request.status !== "running" || !request.ticket?.startsWith(TICKET_PREFIX)) return null;
  const job = request.ticket.slice(TICKET_PREFIX.length);
  if (before && before.job !== job) throw new StaleDelivery();
  return job;
}

const within = (query: Query): { db: Db } => ({
  db: { executeSql: async (sql, values) => ({ rows: await query(sql, values) }) },
});

/** pg-boss on the store's connections. Each kind of flow has a queue, so a worker gets only what it can run. */
export class Jobs {
  readonly boss: PgBoss;
  readonly #options: ConstructorOptions;
  readonly #queues = new Map<string, string>();

  constructor(schema: string, db: Db) {
    this.#options = {
      ...{ db, schema: `"${schema}"`, createSchema: false, clock: backgroundClock, registerInstance: false },
      ...{ openTelemetry: { enabled: false }, reindex: false, monitorVacuum: false, monitorIntervalSeconds: 1 },
      // Dispatchers decide when to supervise, and only those with schedules keep time.
      ...{ supervise: false, schedule: false },
    };
    // Its own background work is a cache, and whoever needs the database next reports what is wrong.
    this.boss = new PgBoss(this.#options).on("error", () => {});
  }

  async start(): Promise<void> {
    await this.boss.start();
  }

  stop(): Promise<void> {
    this.#queues.clear();
    return this.boss.stop({ graceful: false });
  }

  /** Another instance, which sends the jobs of schedules once it is started. */
  createTimekeeper(): PgBoss {
    return new PgBoss({ ...this.#options, migrate: false, schedule: true, cronMonitorIntervalSeconds: 1 });
  }

  /** The name of a flow's queue, which exists once this resolves. */
  async makeQueue(flowKind: string): Promise<string> {
    const name = this.#queues.get(flowKind) ?? queueName("flow", flowKind);
    if (!this.#queues.has(flowKind)) await this.boss.createQueue(name, QUEUE);
    this.#queues.set(flowKind, name);
    return name;
  }

  /** For use inside a transaction, which must not wait for a second connection: a pooler may have none left. */
  queueOf(flowKind: string): string {
    const name = this.#queues.get(flowKind);
    if (name === undefined) throw new UnknownQueue(flowKind);
    return name;
  }

  /** Goes before whatever changes many jobs, since pg-boss locks them in any order, and two such would deadlock. */
  lock(queues: string[], ids: string[]): Statement {
    const sql = `SELECT FROM ${this.#options.schema}.job WHERE name = ANY($1) AND id = ANY($2) ORDER BY id FOR UPDATE`;
    return [sql, [queues, ids]];
  }

  /** Inserts these requests' jobs in the caller's transaction. */
  async insert(query: Query, queue: string, stored: Stored[]): Promise<void> {
    const jobs = stored.map(({ request, job }) => {
      const { sessionId, requestId } = request;
      const wakeAt = wakeTime(request);
      // A delay rather than a time, so that the database's clock need not agree with ours.
      const seconds = Math.min(Math.max((wakeAt ?? 0) - Date.now(), 0) / 1000, FOR_EVER);
      return { id: job ?? undefined, data: { sessionId, requestId, wakeAt } satisfies JobData, startAfter: seconds };
    });
    if (jobs.length) await this.boss.insert(queue, jobs, within(query));
  }

  /** Deletes jobs, given by queue, in the caller's transaction. */
  delete(query: Query, byQueue: [queue: string, ids: string[]][]): Promise<void> {
    const given = byQueue.filter(([, ids]) => ids.length > 0);
    const queues = given.map(([queue]) => queue);
    const all = given.flatMap(([, ids]) => ids);
    const locked = all.length > 1 ? [query(...this.lock(queues, all))] : [];
    return allOf([...locked, ...given.map(([queue, ids]) => this.boss.deleteJob(queue, ids, within(query)))]);
  }
}

export function wakeTime({ status, stopping, dueAt }: RequestRecord): number | undefined {
  return status === "queued" && stopping === undefined ? undefined : dueAt;
}
