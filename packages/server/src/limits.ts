import { MillraceError } from "@millrace/core";
import { assertCount, invalidDefinition } from "@millrace/core/internal";

/** Ceilings that keep one caller or one mistake from taking a server down. `Infinity` lifts one. */
export interface Limits {
  /** An HTTP request's body. Default 16 MiB; `too_large`. */
  bodyBytes: number;
  /** The nesting of a JSON body. Default 64; `too_deep`. */
  jsonDepth: number;
  /** One item, such as a step's output. Default 32 MiB; `too_large`. */
  itemBytes: number;
  /** The state of one scope or resource. Default 4 MiB; `too_large`. */
  stateBytes: number;
  /** One file of a resource. Default 16 MiB; `too_large`. */
  fileBytes: number;
  /** Blocks within blocks. Default 64; `nesting_limit`. */
  nesting: number;
  /** Requests waiting their turn in one session. Default 1,000; `too_many`. */
  queuedPerSession: number;
  /** Queued and running requests of one user. Default 2,000; `too_many`. */
  runningPerUser: number;
  /** Open streams of one user, in one process. Default 2,000; `too_many`. */
  streamsPerUser: number;
  /** Requests that one process runs at a time; more wait in the store. Default 2,000. */
  runningPerWorker: number;
  /** Recoveries in a row that finish no step. Default 5; `crash_loop`. */
  recoveries: number;
  /** Cached results in one scope; the oldest go first. Default 10,000. */
  cacheEntries: number;
}

const MIB = 1024 * 1024;

const DEFAULTS: Limits = {
  bodyBytes: 16 * MIB,
  jsonDepth: 64,
  itemBytes: 32 * MIB,
  stateBytes: 4 * MIB,
  fileBytes: 16 * MIB,
  nesting: 64,
  queuedPerSession: 1000,
  runningPerUser: 2000,
  streamsPerUser: 2000,
  runningPerWorker: 2000,
  recoveries: 5,
  cacheEntries: 10_000,
};

export function resolveLimits(given: Partial<Limits> = {}): Limits {
  const limits = { ...DEFAULTS };
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(DEFAULTS, name)) {
      throw invalidDefinition(`There is no limit "${name}". The limits are: ${Object.keys(DEFAULTS).join(", ")}.`);
    }
    assertCount(value, `limits.${name}`);
    if (value !== undefined) limits[name as keyof Limits] = value;
  }
  return Object.freeze(limits);
}

/** A UTF-16 unit takes three bytes at most, which spares counting in the common case. */
export const mayExceed = (content: string | Uint8Array, bytes: number): boolean => content.length * 3 > bytes;

export function assertSize(content: string | Uint8Array, what: string, limits: Limits, name: keyof Limits): void {
  if (!mayExceed(content, limits[name])) return;
  const size = Buffer.byteLength(content);
  if (size <= limits[name]) return;
  throw new MillraceError("too_large", `${what} is ${size} bytes, and limits.${name} allows ${limits[name]}.`);
}
