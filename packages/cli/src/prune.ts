import { loadProject } from "./config/config.ts";
import { EXIT, usageError } from "./errors.ts";
import { count, say } from "./terminal.ts";

const UNITS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };

/** A bare number is refused: taken for milliseconds, "30" would delete everything. */
function parseAge(text: string): number {
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?) ?(ms|[smhdw])$/.exec(text) ?? [];
  const unitMs = UNITS[unit];
  if (unitMs) return Number(amount) * unitMs;
  throw usageError(`--older-than is "${text}". Give a number and a unit (s, m, h, d or w), such as 30d.`);
}

export async function prune(options: { config?: string; "older-than"?: string }): Promise<number> {
  const given = options["older-than"] === undefined ? undefined : parseAge(options["older-than"]);
  const project = await loadProject(options.config);
  const olderThanMs = given ?? project.config.retention?.olderThanMs;
  if (olderThanMs === undefined) {
    throw usageError("Say which sessions to delete, as in --older-than 30d, or set retention in the config.");
  }
  const runtime = project.runtime({ worker: false });
  const { deleted } = await runtime.prune({ olderThanMs }).finally(() => runtime.close());
  say(`Deleted ${count(deleted, "session")}.`);
  return EXIT.ok;
}
