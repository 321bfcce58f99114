import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import type { Dispatcher, Worker } from "@millrace/server/internal";
import { Loop } from "@millrace/server/internal";
import type { Db, Job } from "pg-boss";
import type { Database } from "./database.ts";
import { type JobData, StaleDelivery, TICKET_PREFIX } from "./jobs.ts";
import type { Notice, Notices } from "./notices.ts";
import { Schedules } from "./schedules.ts";

const POLL_MS = 500;
/** Several beats fit in the ten seconds after which pg-boss gives a job to another worker. */
const BEAT_MS = 2000;
/** After a boot or an outage, live workers get this long to be heard from before any is taken for dead. */
const GRACE_MS = 2 * BEAT_MS + 1000;
/** A timer due within this long is met exactly, rather than at a poll. */
const NEAR_MS = 2000;
/** Small enough that other workers get their share of a burst. */
const BATCH = 32;

type Delivery = Job<JobData>;

/** Feeds a worker from pg-boss, with one fetch loop and one heartbeat for however many requests it runs. */
export class BossDispatcher implements Dispatcher {
  readonly #db: Database;
  readonly #worker: Worker;
  readonly #unlisten: () => void;
  readonly #fetching: Loop;
  readonly #fencing: Loop;
  readonly #others: { close(): Promise<void> }[];
  /** The kinds of flow that may have jobs ready. */
  readonly #doubted = new Set<string>();
  readonly #held = new Set<Delivery>();
  /** Deliveries that are over. Nearly all have had their job deleted by the request's last transaction. */
  readonly #over = new Set<Delivery>();
  readonly #startedAt = Date.now();
  /** Deliveries that wait for their time. The worker does not count them yet. */
  #early = 0;
  #polledAt = 0;

  constructor(db: Database, notices: Notices, worker: Worker) {
    this.#db = db;
    this.#worker = worker;
    const loop = (everyMs: number, work: () => Promise<void>): Loop =>
      new Loop(everyMs, work, (error) => worker.report(error));
    this.#fetching = loop(POLL_MS, () => this.#fetch());
    this.#fencing = loop(2 * POLL_MS, () => this.#checkTokens());
    this.#others = [
      loop(POLL_MS, () => this.#settle()),
      loop(BEAT_MS, () => this.#beat()),
      loop(BEAT_MS, () => this.#supervise()),
      new Schedules(db, worker),
    ];
    this.#unlisten = notices.listen((notice) => this.#hear(notice));
    this.wake();
  }

  wake(): void {
    this.#fetching.wake();
  }

  async close(): Promise<void> {
    this.#unlisten();
    await Promise.all([this.#fetching, this.#fencing, ...this.#others].map((part) => part.close()));
    for (const job of this.#held) this.#over.add(job);
    await this.#settle().catch((error: unknown) => this.#worker.report(error));
  }

  #hear(notice: Notice): void {
    if (notice[0] === "fenced") {
      if (this.#worker.leases().some(({ requestId }) => requestId === notice[1])) this.#fencing.wake();
    } else if (notice[0] === "due") {
      const [, flowKind, inMs] = notice;
      if (inMs === 0) {
        this.#doubted.add(flowKind);
        this.wake();
      } else if (inMs <= NEAR_MS) setTimeout(() => this.#hear(["due", flowKind, 0]), inMs + 1).unref();
    }
  }

  /** Asks each doubted queue once, so that a busy flow cannot starve the others. */
  async #fetch(): Promise<void> {
    const { jobs } = this.#db;
    const flowKinds = this.#worker.flowKinds();
    // A little early, since timers are not exact.
    if (Math.abs(Date.now() - this.#polledAt) > 0.9 * POLL_MS) {
      this.#polledAt = Date.now();
      for (const flowKind of flowKinds) this.#doubted.add(flowKind);
    }
    for (const flowKind of [...this.#doubted]) {
      const batchSize = Math.min(this.#worker.capacity() - this.#early, BATCH);
      if (batchSize <= 0) return;
      this.#doubted.delete(flowKind);
      if (!flowKinds.includes(flowKind)) continue;
      const batch = await this.#db.background(async () =>
        jobs.boss.fetch<JobData>(await jobs.makeQueue(flowKind), { batchSize }),
      );
      for (const job of batch) void this.#deliver(job);
      // By then the worker counts them against its capacity.
      if (batch.length) await nextTurn();
      if (batch.length === batchSize) this.#hear(["due", flowKind, 0]);
    }
  }

  async #deliver(job: Delivery): Promise<void> {
    const { sessionId, requestId, wakeAt = 0 } = job.data;
    this.#held.add(job);
    try {
      const earlyMs = wakeAt - Date.now();
      if (earlyMs > 0 && earlyMs <= NEAR_MS) {
        this.#early++;
        await sleep(earlyMs + 2);
        this.#early--;
      }
      await this.#worker.work({ sessionId, requestId }, TICKET_PREFIX + job.id);
    } catch (error) {
      if (!(error instanceof StaleDelivery)) this.#worker.report(error);
    }
    this.#held.delete(job);
    this.#over.add(job);
    if (this.#doubted.size) this.wake();
  }

  /** A job that is still its request's own came too early, or its run failed. It goes back to be delivered again. */
  async #settle(): Promise<void> {
    const { jobs, schema } = this.#db;
    const over = [...this.#over];
    if (over.length === 0) return;
    await this.#db.background(async (query) => {
      const sql = `SELECT job FROM ${schema}.requests WHERE id = ANY($1) AND job IS NOT NULL`;
      const found = await query<{ job: string }>(sql, [over.map(({ data }) => data.requestId)]);
      const needed = new Set(found.map(({ job }) => job));
      for (const [queue, all] of Map.groupBy(over, ({ name }) => name)) {
        const { again, done } = Object.groupBy(all, ({ id }) => (needed.has(id) ? "again" : "done"));
        if (again) await jobs.boss.fail(queue, again);
        if (done) await jobs.boss.deleteJob(queue, done);
      }
    });
    for (const job of over) this.#over.delete(job);
  }

  async #beat(): Promise<void> {
    const db = this.#db;
    for (const [queue, held] of Map.groupBy(this.#held, ({ name }) => name)) {
      const lock = db.jobs.lock(
        [queue],
        held.map(({ id }) => id),
      );
      const executeSql: Db["executeSql"] = async (sql, values) => ({ rows: await db.together(lock, [sql, values]) });
      await db.background(() => db.jobs.boss.touch(queue, held, { db: { executeSql } }));
    }
  }

  /** Has pg-boss take back the jobs whose heartbeats have stopped. */
  async #supervise(): Promise<void> {
    if (Date.now() - Math.max(this.#db.failedAt, this.#startedAt) < GRACE_MS) return;
    await this.#db.background(() => this.#db.jobs.boss.supervise());
  }

  async #checkTokens(): Promise<void> {
    const leases = this.#worker.leases();
    if (leases.length === 0) return;
    const sql = `SELECT id, token FROM ${this.#db.schema}.requests WHERE id = ANY($1)`;
    const found = await this.#db.background((query) =>
      query<{ id: string; token: string }>(sql, [leases.map(({ requestId }) => requestId)]),
    );
    const tokens = new Map(found.map(({ id, token }) => [id, Number(token)]));
    for (const lease of leases) if (tokens.get(lease.requestId) !== lease.token) this.#worker.lose(lease);
  }
}
