import { pathToFileURL } from "node:url";
import type { Worker } from "node:worker_threads";

/** A round begins after so many commits, and no sooner than this after the last one ended. */
const COMMITS = 100;
const REST_MS = 200;

/** Text, so that no bundler has a second file to find. It holds the database only during a round, and never makes one. */
const THREAD = `
  const { parentPort, workerData } = process.getBuiltinModule("node:worker_threads");
  const { DatabaseSync } = process.getBuiltinModule("node:sqlite");
  parentPort.on("message", () => {
    let database;
    try {
      database = new DatabaseSync(workerData);
      database.exec("PRAGMA wal_checkpoint(PASSIVE)");
    } catch {}
    database?.close();
    parentPort.postMessage(null);
  });`;

/** Before 3.51.3, a checkpoint could lose commits if another connection reset the log at that instant. */
export function mayCheckpointAside(version: string): boolean {
  return version.localeCompare("3.51.3", "en", { numeric: true }) >= 0;
}

/**
 * Copies the write-ahead log into the database on a thread, since that waits for the disk twice. SQLite's own
 * checkpoints go on, and then find little left to do. So nothing is lost where the thread fails or cannot start.
 */
export class Checkpointer {
  readonly #uri: string;
  #thread: Worker | undefined;
  #round: PromiseWithResolvers<void> | undefined;
  #commits = 0;
  #endedAt = 0;
  #stopped = false;

  constructor(path: string) {
    this.#uri = `${pathToFileURL(path).href}?mode=rw`;
  }

  /** The round that is under way. */
  get round(): Promise<void> | undefined {
    return this.#round?.promise;
  }

  committed(): void {
    if (++this.#commits < COMMITS || this.#round || this.#stopped) return;
    if (performance.now() - this.#endedAt < REST_MS) return;
    this.#commits = 0;
    this.#round = Promise.withResolvers();
    try {
      this.#thread ??= this.#start();
      this.#thread.ref();
      this.#thread.postMessage(null);
    } catch {
      this.stop();
    }
  }

  stop(): void {
    this.#stopped = true;
    this.#endRound();
    void this.#thread?.terminate();
  }

  #start(): Worker {
    const threads = process.getBuiltinModule("node:worker_threads");
    // Without the program's own flags, which may preload loaders and agents.
    const options = { eval: true, workerData: this.#uri, execArgv: ["--no-warnings"], env: {} };
    return new threads.Worker(THREAD, options)
      .on("message", () => this.#endRound())
      .on("error", () => this.stop())
      .on("exit", () => this.stop());
  }

  #endRound(): void {
    this.#thread?.unref();
    this.#round?.resolve();
    this.#round = undefined;
    this.#endedAt = performance.now();
  }
}
