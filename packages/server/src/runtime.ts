import { type AnyBlock, defineFlow, MillraceError } from "@millrace/core";
import { assertDuration, invalidDefinition } from "@millrace/core/internal";
import { healthOf } from "./api/health.ts";
import { Lifetime } from "./api/lifetime.ts";
import { operationsOf } from "./api/operations.ts";
import type { Runtime } from "./api/types.ts";
import { Viewer } from "./api/viewer.ts";
import type { Core } from "./control/core.ts";
import { checkFlows, unblock } from "./control/deploys.ts";
import { cronJobsOf } from "./control/schedules.ts";
import { deleteUser, prune } from "./control/sessions.ts";
import { RequestWorker } from "./control/worker.ts";
import { assertId } from "./ids.ts";
import { resolveLimits } from "./limits.ts";
import { Log } from "./log/log.ts";
import { reporterOf, resolveLogger } from "./logger.ts";
import type { RuntimeOptions } from "./options.ts";
import { createFlowRegistry, type FlowRegistry } from "./registry.ts";
import type { Engine } from "./runtime/engine.ts";
import { reviveError } from "./runtime/errors.ts";
import { memoryStore } from "./stores/memory.ts";
import { sqliteStore } from "./stores/sqlite/store.ts";

const HOUR_MS = 3_600_000;

function registryOf({ flows, registry }: RuntimeOptions): FlowRegistry {
  if (flows && registry) throw invalidDefinition("Give the runtime either flows or a registry, not both.");
  const given = flows ?? registry;
  if (Array.isArray(given)) return createFlowRegistry(given);
  if (given && "list" in given) return given;
  throw invalidDefinition("Give the runtime its flows as a list: createRuntime({ flows: [flow] }).");
}

function assemble(options: RuntimeOptions): Core {
  const registry = registryOf(options);
  const logger = resolveLogger(options.logger);
  const report = reporterOf(logger);
  const limits = resolveLimits(options.limits);
  const log = new Log(options.store ?? sqliteStore(), limits, { onDue: () => core.worker.wake(), onError: report });
  const engine: Engine = { log, logger, models: options, flights: new Map(), flows: () => registry.list() };
  const core: Core = { ...engine, worker: new RequestWorker(engine, { cronJobs: () => cronJobsOf(core), report }) };
  return core;
}

/** Runs a block in a runtime of its own, whose store is dropped afterwards. */
async function runAlone(
  options: RuntimeOptions,
  block: AnyBlock,
  input: unknown,
  signal?: AbortSignal,
): Promise<unknown> {
  const { defaultModel, models, prices, limits } = options;
  const action = block.name.replace(/\W/g, "_").slice(0, 128);
  const flows = [defineFlow({ kind: "run", actions: { [action]: { block } } })];
  const runtime = createRuntime({ defaultModel, models, prices, limits, flows, store: memoryStore(), logger: false });
  try {
    const request = await runtime.start({ flowKind: "run", action, input, userId: "local" });
    let result = await request.result({ signal });
    if (result.status === "suspended" && result.suspensions.every(({ kind }) => kind === "timer")) {
      for await (const item of request.items({ until: "end", signal }))
        if (item.type === "suspension" && item.kind !== "timer") break;
      result = await request.result({ signal });
    }
    if (result.status === "completed") return result.output;
    if (result.error) throw reviveError(result.error);
    throw new MillraceError(
      "invalid_definition",
      `Block "${block.name}" waits for a person, so it needs a flow and runtime.start.`,
    );
  } finally {
    await runtime.close();
  }
}

/** Runs flows on a store. It begins at once with the requests that an earlier process left unfinished. */
export function createRuntime(options: RuntimeOptions): Runtime {
  const { retention, worker: isWorker = true } = options;
  assertDuration(retention && (retention.olderThanMs ?? Number.NaN), "retention.olderThanMs");
  const core = assemble(options);
  const { log, logger, worker } = core;
  const lifetime = new Lifetime();
  const stopped = (): boolean => lifetime.closed;
  const pruneOlder = ({ olderThanMs }: { olderThanMs: number }): Promise<{ deleted: number }> =>
    lifetime.during(() => prune(core, olderThanMs, stopped));

  let pruning: NodeJS.Timeout | undefined;
  if (isWorker) {
    worker.begin();
    lifetime.booting = lifetime.during(() => unblock(log, core.flows, stopped)).catch(worker.report);
    if (retention) {
      const sweep = (): void => void pruneOlder(retention).catch(worker.report);
      pruning = setInterval(sweep, Math.min(Math.max(retention.olderThanMs, 1000), HOUR_MS)).unref();
      sweep();
    }
  }

  let closing: Promise<void> | undefined;
  const close = async (): Promise<void> => {
    lifetime.closed = true;
    clearInterval(pruning);
    lifetime.handingOver = worker.close();
    await lifetime.handingOver;
    log.hub.close();
    await lifetime.drained();
    await log.store.close();
  };

  return {
    ...operationsOf(new Viewer(core, lifetime)),
    get flows() {
      return core.flows();
    },
    limits: log.limits,
    logger,
    as(identity) {
      assertId(identity?.userId, "userId");
      if (identity.projectId !== undefined) assertId(identity.projectId, "projectId");
      return operationsOf(new Viewer(core, lifetime, { ...identity }));
    },
    // The block's type says what its output is.
    run: (block, input, { signal } = {}) => runAlone(options, block, input, signal) as Promise<never>,
    check: (flows) => lifetime.during(() => checkFlows(log.store, flows ?? core.flows())),
    prune: pruneOlder,
    deleteUser: (userId) => lifetime.during(() => deleteUser(core, userId)),
    observe: (listener) => log.hub.observe(listener),
    health: healthOf(() => lifetime.during(() => log.store.readCursors(["health"]))),
    close() {
      closing ??= close();
      return closing;
    },
  };
}
