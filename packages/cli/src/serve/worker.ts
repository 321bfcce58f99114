import { loadProject } from "../config/config.ts";
import { CommandError, EXIT } from "../errors.ts";
import { stopSignal } from "../process.ts";
import { say } from "../terminal.ts";

export async function worker(options: { config?: string }): Promise<number> {
  const project = await loadProject(options.config);
  const stopped = stopSignal();
  const runtime = project.runtime({ worker: true });
  try {
    if (!(await runtime.health()).ok) throw new CommandError("The store does not answer. Check the config's store.");
    say(`Running requests of ${[...new Set(runtime.flows.map(({ kind }) => kind))].join(", ")}`);
    await stopped;
  } finally {
    await runtime.close();
  }
  return EXIT.ok;
}
