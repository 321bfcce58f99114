import type { Engine } from "../runtime/engine.ts";
import type { RequestWorker } from "./worker.ts";

/** The inside of a runtime. */
export interface Core extends Engine {
  readonly worker: RequestWorker;
}
