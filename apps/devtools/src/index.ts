import { builtDirectory } from "./files.ts";
import { pageHandler } from "./handler.ts";
import type { DevtoolsOptions } from "./options.ts";

export type { DevtoolsOptions };

/**
 * A fetch handler for the devtools page and its assets. Any path outside `basePath` gets 404. The page holds no data
 * of its own: the browser reads everything from the HTTP API, which checks every call as it does for any client.
 */
export function devtools(options: DevtoolsOptions = {}): (request: Request) => Promise<Response> {
  return pageHandler(builtDirectory(), options);
}
