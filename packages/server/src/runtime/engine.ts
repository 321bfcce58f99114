import type { Flow } from "@millrace/core";
import type { Log } from "../log/log.ts";
import type { Logger } from "../logger.ts";
import type { ModelOptions } from "../options.ts";
import type { Frame } from "./frame.ts";

/** A cached block that is running, which identical calls wait for. */
interface Flight {
  frame: Frame;
  landed: Promise<void>;
}

/** What all the requests of one runtime share. */
export interface Engine {
  readonly log: Log;
  readonly logger: Logger;
  readonly models: ModelOptions;
  readonly flights: Map<string, Flight>;
  flows(): Flow[];
}
