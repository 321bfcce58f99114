import { createServer } from "node:http";
import { getRequestListener } from "@hono/node-server";
import { createFlowApiRouter } from "@millrace/server";
import { loadProject } from "../config/config.ts";
import { readEnv } from "../config/env.ts";
import { EXIT } from "../errors.ts";
import { stopSignal } from "../process.ts";
import { note, say } from "../terminal.ts";
import { apiPath, closeServer, isLoopback, LOOPBACK, listen, resolvePort } from "./listen.ts";

interface ServeOptions {
  config?: string;
  port?: string;
  host?: string;
  "no-worker"?: boolean;
}

export async function serve(options: ServeOptions): Promise<number> {
  const { host = LOOPBACK } = options;
  const port = resolvePort(options.port, readEnv());
  const { config, build } = await loadProject(options.config);
  const server = createServer();
  // The port comes before the runtime, which takes up unfinished requests as soon as it exists.
  const { url } = await listen(server, host, port);
  const stopped = stopSignal();
  const router = build(() => createFlowApiRouter(options["no-worker"] ? { ...config, worker: false } : config));
  server.on("request", getRequestListener(router.fetch));
  say(`Serving ${url}${apiPath(config.basePath)}`);
  if (!isLoopback(host) && !config.authenticate) {
    note("The config has no authenticate, so whoever reaches this port can act as any user.", "yellow");
  }
  await stopped;
  await closeServer(server, () => router.runtime.close());
  return EXIT.ok;
}
