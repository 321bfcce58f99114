import pg from "pg";
import { markAndThrow } from "./errors.ts";
import type { Settings } from "./options.ts";

/**
 * Appends and heartbeats have connections of their own, so that no flood of calls can hold them up. Changes share the
 * connections of other calls and never fill them, or a stream's first reads would wait behind a whole burst of starts.
 */
export type Lane = "calls" | "changes" | "urgent";

const CHANGES_SHARE = 0.7;

/** Sends a statement at once, without waiting for earlier ones. The caller names the columns' types. */
export type Query = <Columns = unknown>(sql: string, values?: unknown[]) => Promise<Columns[]>;

export type Statement = Parameters<Query>;

const ignore = (): void => {};

/** The timeouts are set here, since a pool would also apply them to the wait for a free connection. */
export class Client extends pg.Client {
  constructor(config?: pg.ClientConfig) {
    super({
      fallback_application_name: "millrace",
      connectionTimeoutMillis: 5000,
      query_timeout: 60_000,
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
      connectionString: config?.connectionString,
      ...{ pipeline: true },
    });
    // Whoever uses the connection gets the error from its statement.
    this.on("error", ignore);
  }
}

/** Lets so many works run at a time, in the order of their arrival. */
class Turnstile {
  #free: number;
  readonly #waiting: (() => void)[] = [];

  constructor(size: number) {
    this.#free = size;
  }

  async pass<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.#free > 0) this.#free--;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      return await work();
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#free++;
    }
  }
}

interface Open {
  calls: pg.Pool;
  urgent: pg.Pool;
  changes: Turnstile;
  uses: Set<Promise<unknown>>;
}

/** The store's connections, opened as they are needed. Idle ones do not keep the process alive. */
export class Pools {
  readonly #settings: Settings;
  #open: Open | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Lends a connection. One whose work throws is closed, which also ends any transaction on it. */
  async use<Result>(lane: Lane, work: (client: pg.PoolClient) => Promise<Result>): Promise<Result> {
    this.#open ??= this.#create();
    const { calls, urgent, changes, uses } = this.#open;
    const pool = lane === "urgent" ? urgent : calls;
    const lend = async (): Promise<Result> => {
      const client = await pool.connect();
      let failed = true;
      try {
        const result = await work(client);
        failed = false;
        return result;
      } finally {
        client.release(failed);
      }
    };
    const use = lane === "changes" ? changes.pass(lend) : lend();
    uses.add(use);
    try {
      return await use.catch(markAndThrow);
    } finally {
      uses.delete(use);
    }
  }

  /** Waits for the work that has begun. Later work opens new connections. */
  async close(): Promise<void> {
    const open = this.#open;
    this.#open = undefined;
    if (!open) return;
    await Promise.allSettled(open.uses);
    // Connections that are idle no longer hold the process, so something has to while they end.
    const alive = setInterval(ignore, 1000);
    await Promise.all([open.calls.end(), open.urgent.end()]).finally(() => clearInterval(alive));
  }

  #create(): Open {
    const { connectionString, maxConnections } = this.#settings;
    const pool = (max: number): pg.Pool =>
      new pg.Pool({ connectionString, max, Client, allowExitOnIdle: true, idleTimeoutMillis: 30_000 }).on(
        "error",
        ignore,
      );
    const urgent = Math.min(Math.ceil(maxConnections / 4), 4);
    const calls = maxConnections - urgent;
    const changes = new Turnstile(Math.ceil(calls * CHANGES_SHARE));
    return { calls: pool(calls), urgent: pool(urgent), changes, uses: new Set() };
  }
}

/** The statements of one tick leave in one packet. */
export function queryOn(client: pg.PoolClient): Query {
  const { stream } = client.connection;
  return <Columns>(sql: string, values?: unknown[]) => {
    if (!stream.writableCorked) {
      stream.cork();
      process.nextTick(() => stream.uncork());
    }
    return client.query(sql, values).then(({ rows }) => rows as Columns[], markAndThrow);
  };
}

/** Like `Promise.all`, but fails only once all are over, so that none is still under way when its connection moves on. */
export async function allOf(statements: Promise<unknown>[]): Promise<void> {
  for (const outcome of await Promise.allSettled(statements)) if (outcome.status === "rejected") throw outcome.reason;
}
