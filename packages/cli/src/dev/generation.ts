import { type ChildProcess, fork } from "node:child_process";
import { extname, join } from "node:path";
import type { GenerationOptions, Order, Report } from "./messages.ts";
import type { Sources } from "./sources.ts";

const ENTRY = join(import.meta.dirname, `generation-process${extname(import.meta.filename)}`);

/** For a process that is stuck in a loop of the project's, and so hears no order. */
const KILL_MS: Record<Order, number> = { stop: 5000, retire: 30_000 };

export type Loaded = Exclude<Report, { type: "file" }>;

/** One version of the project's code, in a process of its own, so that nothing of it outlives a reload. */
export class Generation {
  readonly loaded: Promise<Loaded>;
  readonly exited: Promise<void>;
  readonly #child: ChildProcess;

  constructor(options: GenerationOptions, sources: Sources) {
    const child = fork(ENTRY, [JSON.stringify(options)], { stdio: ["ignore", "inherit", "inherit", "ipc"] });
    this.#child = child;
    this.exited = new Promise((resolve) => child.on("close", () => resolve()).on("error", () => resolve()));
    this.loaded = new Promise((resolve) => {
      child.on("message", (report: Report) =>
        report.type === "file" ? sources.add(report.path, report.stamp) : resolve(report),
      );
      void this.exited.then(() => resolve({ type: "failed", message: "The process ended while loading the config." }));
    });
  }

  end(order: Order): Promise<void> {
    // A process that has gone already needs no order.
    this.#child.send(order, () => {});
    const limit = setTimeout(() => this.#child.kill("SIGKILL"), KILL_MS[order]);
    return this.exited.finally(() => clearTimeout(limit));
  }
}
