import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { createRuntime, type FlowApiRouterOptions, type Runtime, type RuntimeOptions } from "@millrace/server";
import { CommandError } from "../errors.ts";
import { note } from "../terminal.ts";
import { readEnv } from "./env.ts";
import { explain } from "./explain.ts";
import { findConfig } from "./find.ts";
import { followImports } from "./imports.ts";

export type Config = FlowApiRouterOptions;

/** The compiler keeps this complete, so that a misspelt `authenticate` or `store` is never passed over. */
const OPTIONS: Record<keyof Config & string, true> = {
  flows: true,
  registry: true,
  runtime: true,
  store: true,
  defaultModel: true,
  models: true,
  prices: true,
  limits: true,
  worker: true,
  retention: true,
  logger: true,
  authenticate: true,
  basePath: true,
  cors: true,
  heartbeatMs: true,
};

function checked(exported: unknown, path: string): Config {
  if (typeof exported !== "object" || exported === null || Array.isArray(exported) || "fetch" in exported) {
    throw new CommandError(`${path} must export its options by default, as in: export default { flows: [flow] }.`);
  }
  const unknown = Object.keys(exported).find((key) => !Object.hasOwn(OPTIONS, key));
  if (unknown) {
    throw new CommandError(`"${unknown}" in ${path} is not an option. They are: ${Object.keys(OPTIONS).join(", ")}.`);
  }
  // The names are right. The runtime checks the values, but for those that the commands reach into first.
  const config = exported as Config;
  if (!config.flows && !config.registry && !config.runtime) {
    throw new CommandError(`${path} names no flows. List them, as in: export default { flows: [flow] }.`);
  }
  if (config.store !== undefined && typeof config.store?.dispatch !== "function") {
    throw new CommandError(`The store in ${path} is not a store. Make one, as in: store: sqliteStore({ path }).`);
  }
  return config;
}

export interface Project {
  config: Config;
  /** Makes something of the config. What that throws is a mistake in the config, and becomes a sentence. */
  build<Made>(make: () => Made): Made;
  /** The config's runtime with some options replaced, and none of its HTTP API. */
  runtime(overrides: RuntimeOptions): Runtime;
}

/** Reads `.env`, and then the config. `onFile` hears of each file of the project that is imported, now or later. */
export async function loadProject(given: string | undefined, onFile?: (path: string) => void): Promise<Project> {
  const path = findConfig(given);
  const fail = (error: unknown): never => {
    throw explain(error, path);
  };
  Object.assign(process.env, readEnv());
  followImports(onFile);
  const exported = await import(pathToFileURL(resolve(path)).href).then((module) => module.default).catch(fail);
  const config = checked(exported, path);

  function build<Made>(make: () => Made): Made {
    try {
      return make();
    } catch (error) {
      return fail(error);
    }
  }

  function runtime(overrides: RuntimeOptions): Runtime {
    if (!config.runtime) return build(() => createRuntime({ ...config, ...overrides }));
    note(`${path} made its own runtime, which this command cannot direct. Export its options instead.`, "yellow");
    return config.runtime;
  }

  return { config, build, runtime };
}
