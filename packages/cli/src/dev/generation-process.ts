// The entry of a child of `millrace dev`, which serves one version of the project's code.
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { getRequestListener } from "@hono/node-server";
import { devtools } from "@millrace/devtools";
import { createFlowApiRouter, type Store, sqliteStore, trustClientIdentity } from "@millrace/server";
import type { Worker } from "@millrace/server/internal";
import { loadProject } from "../config/config.ts";
import { EXIT, messageOf } from "../errors.ts";
import { overriding } from "../overriding.ts";
import { exitWith, stopSignal } from "../process.ts";
import { apiPath, closeServer, LOOPBACK, listen } from "../serve/listen.ts";
import { refusalOf } from "./guard.ts";
import { DEVTOOLS_PATH, type GenerationOptions, type Order, type Report } from "./messages.ts";
import { refuse } from "./proxy.ts";
import { stampOf } from "./sources.ts";

/** How long old code may go on. What it has not finished by then goes to the new code, as in a deploy. */
const RETIRE_MS = 20_000;

/** These never end by themselves, and their readers reconnect. */
const SESSION_STREAM = /\/sessions\/[^/]+\/stream(\?|$)/;

const report = (message: Report): Promise<unknown> => new Promise((sent) => process.send?.(message, sent));

const ordered = (order: Order): Promise<void> =>
  new Promise((resolve) => process.on("message", (given) => given === order && resolve()));

/** A store through which a runtime can be told to take no more work, and asked whether it still has some. */
function drainable(store: Store): { store: Store; drain(): void; isBusy(): boolean } {
  let draining = false;
  let own: Worker | undefined;
  const dispatch: Store["dispatch"] = (worker) => {
    own = worker;
    const capacity: Worker["capacity"] = () => (draining ? 0 : worker.capacity());
    const cronJobs: Worker["cronJobs"] = () => (draining ? [] : worker.cronJobs());
    return store.dispatch(overriding(worker, { capacity, cronJobs }));
  };
  return {
    store: overriding(store, { dispatch }),
    drain() {
      draining = true;
    },
    isBusy: () => Boolean(own?.leases().length),
  };
}

async function serveGeneration(options: GenerationOptions): Promise<number> {
  const retired = ordered("retire");
  const orphaned = new Promise((resolve) => process.once("disconnect", resolve));
  const stopped = Promise.race([ordered("stop"), stopSignal(), orphaned]);
  const loading = loadProject(options.config, (path) => void report({ type: "file", path, stamp: stampOf(path) }));
  const project = await Promise.race([loading, stopped.then(() => undefined)]);
  if (!project) return EXIT.ok;

  const { config, build } = project;
  const { store, drain, isBusy } = drainable(config.store ?? sqliteStore());
  const router = build(() => createFlowApiRouter(config.runtime ? config : { ...config, store, worker: true }));
  const api = apiPath(config.basePath);
  const authenticate = config.authenticate === trustClientIdentity ? undefined : config.authenticate;
  const page = devtools({ basePath: DEVTOOLS_PATH, apiUrl: api || "/", authenticate });
  const answer = getRequestListener((request) => {
    const { pathname } = new URL(request.url);
    if (pathname === "/") return new Response(null, { status: 302, headers: { location: DEVTOOLS_PATH } });
    return `${pathname}/`.startsWith(`${DEVTOOLS_PATH}/`) ? page(request) : router.fetch(request);
  });

  let answering = 0;
  const server = createServer((request, response) => {
    const refusal = refusalOf(request.headers, options, config.cors);
    if (refusal) return refuse(response, 403, "forbidden", refusal);
    if (!SESSION_STREAM.test(request.url ?? "")) {
      answering++;
      response.on("close", () => answering--);
    }
    void answer(request, response);
  });
  await report({ type: "ready", port: (await listen(server, LOOPBACK, 0)).port, apiPath: api });

  const drained = retired.then(async () => {
    drain();
    const deadline = Date.now() + RETIRE_MS;
    do await sleep(100);
    while ((answering > 0 || isBusy()) && Date.now() < deadline);
  });
  await Promise.race([drained, stopped]);
  await closeServer(server, () => router.runtime.close());
  return EXIT.ok;
}

await exitWith(() =>
  serveGeneration(JSON.parse(process.argv[2] ?? "")).catch(async (error: unknown) => {
    await report({ type: "failed", message: messageOf(error) });
    return EXIT.failed;
  }),
);
