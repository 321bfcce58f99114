// Every worker loads this file, so it imports nothing.

export interface TaskRequest {
  readonly url: string;
  readonly exportName: string;
  readonly args: readonly unknown[];
}

/** Cloning an error drops its own fields, such as `code`, and the name of its class, so those travel beside it. */
export type TaskReply = { ok: true; value: unknown } | { ok: false; error: unknown; fields: object };

export async function callExport({ url, exportName, args }: TaskRequest): Promise<unknown> {
  const module: Record<string, unknown> = await import(/* @vite-ignore */ /* webpackIgnore: true */ url);
  const found = module[exportName];
  if (typeof found === "function") return found(...args);
  const names = Object.keys(module).filter((name) => typeof module[name] === "function");
  throw new Error(`${url} exports no function "${exportName}". Its functions are: ${names.join(", ") || "none"}.`);
}

/** A task's own error is a reply, so that a rejection in the pool always means that the worker or the transfer failed. */
export default async function answer(request: TaskRequest): Promise<TaskReply> {
  try {
    const value = await callExport(request);
    // A result that cannot be sent would otherwise kill the worker, and the reason would be lost with it.
    structuredClone(value);
    return { ok: true, value };
  } catch (error) {
    if (error instanceof DOMException)
      return { ok: false, error: new Error(error.message), fields: { name: error.name } };
    const entries = error instanceof Error ? [...Object.entries(error), ["name", error.name]] : [];
    const fields = Object.fromEntries(entries.filter(([, value]) => canClone(value)));
    return { ok: false, error: canClone(error) ? error : new Error(String(error)), fields };
  }
}

function canClone(value: unknown): boolean {
  try {
    structuredClone(value);
    return true;
  } catch {
    return false;
  }
}
