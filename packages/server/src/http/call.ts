import type { Caller } from "../api/types.ts";
import type { StreamContext } from "./event-stream.ts";
import type { Query } from "./parameters.ts";

/** One authenticated HTTP request. A route reaches sessions and requests through `caller` alone. */
export interface Call extends StreamContext {
  caller: Caller;
  query: Query;
  /** A parameter of the route's path, decoded. */
  param(name: string): string;
  body(): Promise<Record<string, unknown>>;
}

/** Routes by method and path, such as `"GET /sessions/:id"`. */
export type Routes = Record<`${"GET" | "POST" | "DELETE"} /${string}`, (call: Call) => Promise<Response>>;
