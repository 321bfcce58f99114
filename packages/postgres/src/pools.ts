import pg from "pg";
import { markAndThrow } from "./errors.ts";
import type { Settings } from "./options.ts";

/** Appends and heartbeats have connections of their own, so that no flood of calls can hold them up. */
export type Lane = "calls" | "urgent";

/** Sends a statement at once, without waiting for earlier ones. The caller names the columns' types. */
export type Query = <Columns = unknown>(sql: string, values?: unknown[]) => Promise<Columns[]>;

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

interface Open extends Record<Lane, pg.Pool> {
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
    const { [lane]: pool, uses } = this.#open;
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
    const use = lend();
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
    return { calls: pool(maxConnections - urgent), urgent: pool(urgent), uses: new Set() };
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
