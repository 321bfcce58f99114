import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { failure } from "../errors.ts";
import { currentPool } from "./executor.ts";
import { callExport } from "./worker.ts";

/** A module's function, callable wherever the executor puts it. */
export type Task<Fn extends (...args: never[]) => unknown> = (
  ...args: Parameters<Fn>
) => Promise<Awaited<ReturnType<Fn>>>;

/**
 * Names an exported function, because a closure cannot be sent to a worker. Call the result inside a getter or setter:
 * that connector's `parallelization` says where it runs. Arguments and results must survive `structuredClone`.
 *
 * ```ts
 * const blur = task<typeof import("./filters.ts").blur>(new URL("./filters.ts", import.meta.url), "blur");
 * ```
 */
export function task<Fn extends (...args: never[]) => unknown = (...args: unknown[]) => unknown>(
  moduleUrl: URL | string,
  exportName = "default",
): Task<Fn> {
  const url = resolveModule(String(moduleUrl));
  return (...args) => {
    const request = { url, exportName, args };
    return (currentPool.getStore()?.run(request) ?? callExport(request)) as Promise<Awaited<ReturnType<Fn>>>;
  };
}

function resolveModule(location: string): string {
  if (isAbsolute(location)) return pathToFileURL(location).href;
  if (URL.canParse(location)) return location;
  throw failure(
    "invalid_task",
    `A task's module must be a URL or an absolute path, not "${location}". Write \`new URL("./file.js", import.meta.url)\`.`,
  );
}
