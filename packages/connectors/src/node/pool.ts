import { parseArgs } from "node:util";
import { Tinypool } from "tinypool";
import { failure } from "../errors.ts";
import type { TaskReply, TaskRequest } from "./worker.ts";

// The worker is `worker.ts` beside the sources, and `worker.js` beside the build.
const WORKER = new URL(`./worker${import.meta.url.endsWith(".ts") ? ".ts" : ".js"}`, import.meta.url).href;

/** Workers of one kind. */
export class Pool {
  readonly #kind: "thread" | "process";
  readonly #size: number;
  readonly #guarded = new WeakSet<object>();
  #workers: Tinypool | undefined;
  #closing: Promise<void> | undefined;

  constructor(kind: "thread" | "process", size: number) {
    this.#kind = kind;
    this.#size = size;
  }

  async run(request: TaskRequest): Promise<unknown> {
    const subject = `Task "${request.exportName}" of ${request.url}`;
    const closed = (): Error => failure("executor_closed", `${subject} did not finish: its executor is closed.`);
    if (this.#closing !== undefined) throw closed();
    this.#workers ??= this.#start();
    const workers = this.#workers;
    let reply: TaskReply;
    try {
      const running = workers.run(request);
      this.#guard(workers);
      reply = await running;
    } catch (error) {
      if (this.#closing !== undefined) throw closed();
      const reason = error instanceof Error ? error.message : String(error);
      throw failure("worker_failed", `${subject} failed in a worker ${this.#kind}: ${reason}`, error);
    } finally {
      this.#guard(workers);
    }
    if (reply.ok) return reply.value;
    throw reply.error instanceof Error ? Object.assign(reply.error, reply.fields) : reply.error;
  }

  close(): Promise<void> {
    this.#closing ??= this.#workers?.destroy() ?? Promise.resolve();
    return this.#closing;
  }

  #start(): Tinypool {
    const workers = new Tinypool({
      filename: WORKER,
      runtime: this.#kind === "thread" ? "worker_threads" : "child_process",
      // Tinypool replaces a dead worker only up to its minimum, and the queue would wait for ever without one.
      minThreads: this.#size,
      maxThreads: this.#size,
      serialization: "advanced",
      execArgv: workerFlags(),
      // A thread that waits on an atomic runs no timers or I/O between tasks.
      useAtomics: false,
    });
    // A worker died with no task of its own. If none could be started in its place, the queue must not go on waiting.
    workers.on("error", () => {
      this.#guard(workers);
      if (workers.threads.length > 0) return;
      workers.cancelPendingTasks();
      if (this.#workers === workers) this.#workers = undefined;
    });
    return workers;
  }

  /** Tinypool does not notice a thread that calls `process.exit`, and would leave its task pending for ever. */
  #guard(workers: Tinypool): void {
    if (this.#kind !== "thread") return;
    for (const thread of workers.threads) {
      if (this.#guarded.has(thread)) continue;
      this.#guarded.add(thread);
      thread.once("exit", (code: number) => {
        if (workers.threads.includes(thread)) thread.emit("error", new Error(`The thread exited with code ${code}.`));
      });
    }
  }
}

/** Workers inherit Node's flags, but cannot start under `--input-type`. They then get just those that load modules. */
function workerFlags(): string[] | undefined {
  const args = process.execArgv;
  if (!args.some((flag) => flag.startsWith("--input-type"))) return undefined;
  const type = "string";
  const options = { conditions: { type, short: "C" }, import: { type }, require: { type, short: "r" } } as const;
  return parseArgs({ args, options, strict: false, tokens: true }).tokens.flatMap((token) =>
    token.kind === "option" && token.name in options ? `--${token.name}=${token.value}` : [],
  );
}
