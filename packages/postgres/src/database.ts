import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { Carpool, type Rider } from "./carpool.ts";
import { isDriverError, isPassing, unavailable, wasPassedOver } from "./errors.ts";
import { Jobs, UnknownQueue } from "./jobs.ts";
import type { Settings } from "./options.ts";
import { allOf, type Lane, Pools, type Query, queryOn, type Statement } from "./pools.ts";
import { migrate } from "./schema.ts";

/** The server ends the transaction of a frozen process after this long, and so frees its locks. */
const IDLE_MS = 5000;
/** For a transaction that has run into that limit, since it may be merely large, and would never get through. */
const LONG_IDLE_MS = 30_000;
const begin = (idleMs: number): string =>
  `BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL idle_in_transaction_session_timeout = ${idleMs}`;
/** Ends the transaction of a process that froze in the middle of a message. PostgreSQL has this from version 17. */
const LIMIT_TRANSACTION = "; SET LOCAL transaction_timeout = 45000";
const RECEIPTS_PER_SWEEP = 256;

/** A transaction in two steps, each of which sends its statements together. */
export interface Plan<Found, Result> {
  lane: Lane;
  patienceMs?: number;
  /** Asked before each attempt, and again once that has a connection. What it gives is the outcome, and nothing is sent. */
  skip?(): { result: Result } | undefined;
  /** Locks and reads. */
  read(query: Query): Promise<Found>;
  /** Without `commit`, nothing is kept. COMMIT is sent straight after the statements that `commit` sends. */
  write(query: Query, found: Found): Promise<{ result: Result; commit?(): Promise<unknown> }>;
}

/** Several go in a transaction, or a pooler would pass the connection on after the first answer. */
async function readAll(query: Query, riders: Rider<Statement, unknown[]>[]): Promise<void> {
  const sent = riders.length > 1 ? [query("BEGIN ISOLATION LEVEL READ COMMITTED READ ONLY")] : [];
  for (const { call, resolve, promise } of riders) {
    resolve(query(...call));
    sent.push(promise);
  }
  if (riders.length > 1) sent.push(query("COMMIT"));
  await allOf(sent);
}

/** The database as the store uses it: set up on first use, and waited for through an outage. */
export class Database {
  /** Quoted, for use in statements. */
  readonly schema: string;
  readonly settings: Settings;
  readonly jobs: Jobs;
  readonly #pools: Pools;
  readonly #reads = new Carpool<Statement, unknown[]>();
  #ready: Promise<void> | undefined;
  #limit = "";
  /** Until the database has been reached once, a failure is more likely a wrong address than an outage. */
  #reached = false;
  #failedAt = 0;
  /** Receipts whose transactions are known to have committed. */
  #spent: string[] = [];

  constructor(settings: Settings) {
    this.settings = settings;
    this.schema = `"${settings.schema}"`;
    this.#pools = new Pools(settings);
    this.jobs = new Jobs(settings.schema, {
      executeSql: (sql, values) => this.#pools.use("urgent", (client) => client.query(sql, values)),
    });
  }

  /** Whether it is in use, and has not been closed since. */
  get isOpen(): boolean {
    return this.#ready !== undefined;
  }

  /** When an attempt last failed in the way that an outage fails. */
  get failedAt(): number {
    return this.#failedAt;
  }

  /** For statements that are safe to repeat. */
  query<Columns>(sql: string, values: unknown[]): Promise<Columns[]> {
    return this.#persist(this.settings.outageMs, () => this.#send<Columns>("calls", sql, values));
  }

  /** For statements that only read. Those that have to wait for a connection share one. */
  read<Columns>(sql: string, values: unknown[]): Promise<Columns[]> {
    const shared = (): Promise<unknown[]> =>
      this.#reads.join([sql, values], ({ board }) =>
        this.#pools.use("calls", (client) => readAll(queryOn(client), board())),
      );
    const alone = (error: unknown): Promise<unknown[]> => {
      if (!wasPassedOver(error)) throw error;
      return this.#send("calls", sql, values);
    };
    return this.#persist(this.settings.outageMs, () => shared().catch(alone) as Promise<Columns[]>);
  }

  /** For loops, which come round again by themselves: one attempt, on the connections that calls cannot fill. */
  background<Result>(work: (query: Query) => Promise<Result>): Promise<Result> {
    return this.#persist(0, () => work((sql, values) => this.#send("urgent", sql, values)));
  }

  /** Like `background`, for statements that are one transaction and leave in one packet. Gives the rows of the last. */
  together(...statements: Statement[]): Promise<unknown[]> {
    return this.#persist(0, () =>
      this.#pools.use("urgent", async (client) => {
        const query = queryOn(client);
        const all: Statement[] = [[begin(IDLE_MS)], ...statements, ["COMMIT"]];
        return (await Promise.all(all.map((statement) => query(...statement)))).at(-2) ?? [];
      }),
    );
  }

  /**
   * Commits at most once, even where the answer to COMMIT is lost. Each attempt begins by inserting the same receipt,
   * which waits for an earlier attempt to end and conflicts if that one committed. The transaction's id would not do,
   * since a server that has crashed may hand it out again.
   */
  async transaction<Found, Result>(plan: Plan<Found, Result>): Promise<Result> {
    const receipt = randomUUID();
    const claim = `INSERT INTO ${this.schema}.receipts VALUES ($1) ON CONFLICT DO NOTHING RETURNING id`;
    let sent: { result: Result } | undefined;
    let slow = false;
    const attempt = async (query: Query): Promise<{ result: Result } | { thrown: unknown }> => {
      const skipped = plan.skip?.();
      if (skipped) return skipped;
      const begun = query(begin(slow ? LONG_IDLE_MS : IDLE_MS) + this.#limit);
      const [, claimed, found] = await Promise.all([begun, query(claim, [receipt]), plan.read(query)]);
      if (sent && claimed.length === 0) {
        await query("ROLLBACK");
        return sent;
      }
      sent = undefined;
      try {
        const { result, commit } = await plan.write(query, found);
        if (commit) sent = { result };
        await (commit ? Promise.all([commit(), query("COMMIT")]) : query("ROLLBACK"));
        return { result };
      } catch (thrown) {
        if (isDriverError(thrown)) throw thrown;
        await query("ROLLBACK");
        return { thrown };
      }
    };
    const onConnection = (): ReturnType<typeof attempt> =>
      this.#pools.use(plan.lane, (client) => {
        const startedAt = Date.now();
        return attempt(queryOn(client)).finally(() => {
          slow ||= Date.now() - startedAt >= IDLE_MS;
        });
      });
    const outcome = await this.#persist(plan.patienceMs ?? this.settings.outageMs, onConnection, plan.skip);
    if ("thrown" in outcome) {
      const { thrown } = outcome;
      if (!(thrown instanceof UnknownQueue)) throw thrown;
      await this.#persist(this.settings.outageMs, () => this.jobs.makeQueue(thrown.message));
      return this.transaction(plan);
    }
    if (sent && this.#spent.push(receipt) >= RECEIPTS_PER_SWEEP) void this.#sweep();
    return outcome.result;
  }

  async close(): Promise<void> {
    const ready = this.#ready;
    this.#ready = undefined;
    await ready?.catch(() => {});
    if (this.#spent.length) await this.#sweep();
    // Another runtime that shares the store may have opened it again meanwhile.
    if (!this.#ready) await this.jobs.stop();
    await this.#pools.close();
  }

  #send<Columns>(lane: Lane, sql: string, values?: unknown[]): Promise<Columns[]> {
    return this.#pools.use(lane, (client) => queryOn(client)<Columns>(sql, values));
  }

  async #persist<Result>(
    patienceMs: number,
    attempt: () => Promise<Result>,
    skip?: () => Result | undefined,
  ): Promise<Result> {
    let deadline: number | undefined;
    for (let delay = 10; ; delay = Math.min(delay * 2, 500)) {
      // Before the set-up, which would open a store again that was closed meanwhile.
      const skipped = skip?.();
      if (skipped) return skipped;
      try {
        this.#ready ??= this.#setUp();
        await this.#ready;
        return await attempt();
      } catch (error) {
        if (!isPassing(error)) throw unavailable(error);
        this.#failedAt = Date.now();
        deadline ??= Date.now() + (this.#reached ? patienceMs : 0);
        if (Date.now() < deadline) await sleep(delay * (0.5 + Math.random()));
        // Checked after the wait, so that a process frozen for longer than receipts are kept does not try again.
        if (Date.now() >= deadline) throw unavailable(error);
      }
    }
  }

  async #setUp(): Promise<void> {
    try {
      const refused = await this.#pools.use("calls", async (client) => {
        const query = queryOn(client);
        const [server] = await query<{ server_version_num: string }>("SHOW server_version_num");
        this.#reached = true;
        this.#limit = Number(server?.server_version_num) >= 170_000 ? LIMIT_TRANSACTION : "";
        return migrate(query, this.settings.schema, begin(IDLE_MS)).catch((error: unknown) => {
          if (isDriverError(error)) throw error;
          return query("ROLLBACK").then(() => error);
        });
      });
      if (refused) throw refused;
      await this.jobs.start();
    } catch (error) {
      this.#ready = undefined;
      throw error;
    }
  }

  /** What a failed sweep or a dead process leaves goes a day later. */
  async #sweep(): Promise<void> {
    const sql = `DELETE FROM ${this.schema}.receipts WHERE id = ANY($1) OR at < now() - interval '1 day'`;
    await this.#send("calls", sql, [this.#spent.splice(0)]).catch(() => {});
  }
}
