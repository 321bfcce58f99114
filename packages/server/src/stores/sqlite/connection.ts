import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import type { DatabaseSync, SQLInputValue, StatementSync } from "node:sqlite";
import { setTimeout as sleep } from "node:timers/promises";
import { MillraceError } from "@millrace/core";
import { Checkpointer, mayCheckpointAside } from "./checkpointer.ts";
import { migrate, readVersion } from "./schema.ts";

const BUSY = 5;
const LOCKED = 6;
const FULL = 13;
/** How often to look for commits of other processes. */
const WATCH_MS = 25;

export interface ConnectionOptions {
  path: string;
  synchronous: "normal" | "full";
  busyTimeoutMs: number;
  onForeignCommit(): void;
}

/** SQLite's primary result code, for its own errors. */
export function resultCode(error: unknown): number | undefined {
  const { code, errcode } = (error ?? {}) as { code?: unknown; errcode?: number };
  return code === "ERR_SQLITE_ERROR" ? (errcode ?? 0) & 0xff : undefined;
}

/** One SQLite connection, opened on first use. It waits for locks without blocking the thread. */
export class Connection {
  readonly #options: ConnectionOptions;
  readonly #statements = new Map<string, StatementSync>();
  #database: DatabaseSync | undefined;
  #watcher: NodeJS.Timeout | undefined;
  #checkpointer: Checkpointer | undefined;
  #undo: (() => void) | undefined;

  constructor(options: ConnectionOptions) {
    this.#options = options;
  }

  /** Rows as arrays, which costs less than objects. The caller names the columns' types. */
  all<Columns>(sql: string, ...values: SQLInputValue[]): Columns[] {
    return this.#prepare(sql).all(...values) as Columns[];
  }

  get<Columns>(sql: string, ...values: SQLInputValue[]): Columns | undefined {
    return this.#prepare(sql).get(...values) as Columns | undefined;
  }

  /** Gives the number of rows changed. */
  run(sql: string, ...values: SQLInputValue[]): number {
    return Number(this.#prepare(sql).run(...values).changes);
  }

  /** Runs the work until it gets past other processes' locks. */
  async attempt<Result>(work: () => Result): Promise<Result> {
    let deadline: number | undefined;
    for (let delay = 1; ; delay = Math.min(delay * 2, 16)) {
      try {
        return work();
      } catch (error) {
        const code = resultCode(error);
        if (code === undefined) throw error;
        deadline ??= Date.now() + this.#options.busyTimeoutMs;
        if ((code !== BUSY && code !== LOCKED) || Date.now() >= deadline) throw this.#unavailable(error);
      }
      await sleep(delay * (0.5 + Math.random()));
    }
  }

  transaction<Result>(mode: "read" | "write", work: () => Result): Promise<Result> {
    return this.attempt(() => {
      this.run(mode === "write" ? "BEGIN IMMEDIATE" : "BEGIN");
      try {
        const result = work();
        this.run("COMMIT");
        if (mode === "write") this.#checkpointer?.committed();
        return result;
      } catch (error) {
        this.#undo?.();
        // After some errors, a full disk among them, SQLite has rolled back by itself.
        if (this.#database?.isTransaction) this.run("ROLLBACK");
        throw error;
      } finally {
        this.#undo = undefined;
      }
    });
  }

  /** Sets what to call if the open transaction does not commit. */
  onRollback(undo: () => void): void {
    this.#undo = undo;
  }

  /**
   * Empties the write-ahead log, unless another process is using it. `secure_delete` zeroes deleted pages, and this drops
   * their old copies.
   */
  async truncateLog(): Promise<void> {
    while (this.#checkpointer?.round) await this.#checkpointer.round;
    await this.attempt(() => this.get("PRAGMA wal_checkpoint(TRUNCATE)"));
  }

  async close(): Promise<void> {
    while (this.#checkpointer?.round) await this.#checkpointer.round;
    this.#checkpointer?.stop();
    clearInterval(this.#watcher);
    this.#statements.clear();
    this.#database?.close();
    this.#database = undefined;
  }

  #prepare(sql: string): StatementSync {
    let statement = this.#statements.get(sql);
    if (!statement) {
      this.#database ??= this.#open();
      statement = this.#database.prepare(sql);
      statement.setReturnArrays(true);
      this.#statements.set(sql, statement);
    }
    return statement;
  }

  #open(): DatabaseSync {
    const { path, synchronous } = this.#options;
    try {
      mkdirSync(dirname(path), { recursive: true });
    } catch (error) {
      throw this.#unavailable(error);
    }
    // Not an import, so that other stores' users never load it and bundlers leave it alone.
    const database = new (process.getBuiltinModule("node:sqlite").DatabaseSync)(path, { timeout: 2 });
    try {
      readVersion(database, path);
      database.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = ${synchronous}; PRAGMA secure_delete = ON;
        PRAGMA wal_autocheckpoint = 8000; PRAGMA journal_size_limit = ${64 * 1024 * 1024}`);
      migrate(database, path);
    } catch (error) {
      database.close();
      throw error;
    }
    if (path !== ":memory:" && mayCheckpointAside(process.versions.sqlite ?? ""))
      this.#checkpointer = new Checkpointer(path);
    this.#watch();
    return database;
  }

  #watch(): void {
    let seen: number | undefined;
    this.#watcher = setInterval(() => {
      try {
        const version = this.get<[number]>("PRAGMA data_version")?.[0];
        if (version !== seen) this.#options.onForeignCommit();
        seen = version;
      } catch {
        // This is only a hint. Readers also poll, and they report what is wrong.
      }
    }, WATCH_MS).unref();
  }

  #unavailable(cause: unknown): MillraceError {
    const code = resultCode(cause);
    const { path, busyTimeoutMs } = this.#options;
    const advice =
      code === FULL
        ? " Free some space on its disk."
        : code === BUSY || code === LOCKED
          ? ` Another process has held it for more than ${busyTimeoutMs} ms.`
          : "";
    const message = `The SQLite database ${path} cannot be used: ${(cause as Error).message}.${advice}`;
    return new MillraceError("store_unavailable", message, { cause, publicMessage: "The store is unavailable." });
  }
}
