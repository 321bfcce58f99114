import { createServer } from "node:http";
import { readEnv } from "../config/env.ts";
import { findConfig } from "../config/find.ts";
import { CommandError, EXIT } from "../errors.ts";
import { stopSignal } from "../process.ts";
import { closeServer, isLoopback, LOOPBACK, listen, resolvePort } from "../serve/listen.ts";
import { note, say } from "../terminal.ts";
import { DEVTOOLS_PATH } from "./messages.ts";
import { forward, refuse } from "./proxy.ts";
import { Reloader } from "./reloader.ts";

interface DevOptions {
  config?: string;
  port?: string;
  host?: string;
  "allow-host"?: string;
}

/** This process holds the port and runs none of the project's code, so no edit can close the one or break the other. */
export async function dev(options: DevOptions): Promise<number> {
  const { host = LOOPBACK } = options;
  const config = findConfig(options.config);
  const allowedHosts = options["allow-host"]?.toLowerCase().split(/[\s,]+/) ?? [];
  const reloader = new Reloader({ config, host, allowedHosts });
  const server = createServer(async (request, response) => {
    const port = await reloader.port();
    if (port === undefined) refuse(response, 503, "closed", "The project is not running. The terminal says why.");
    else if (!response.destroyed) forward(request, response, port);
  });
  const { url } = await listen(server, host, resolvePort(options.port, readEnv()));
  const stopped = stopSignal();
  try {
    const loaded = await Promise.race([stopped.then(() => undefined), reloader.start()]);
    if (loaded?.type === "failed") throw new CommandError(loaded.message);
    if (loaded) say(`Devtools  ${url}${DEVTOOLS_PATH}\nAPI       ${url}${loaded.apiPath}`);
    if (!isLoopback(host)) note("Whoever reaches this port can run your flows and read their traces.", "yellow");
    await stopped;
  } finally {
    await closeServer(server, () => reloader.close());
  }
  return EXIT.ok;
}
