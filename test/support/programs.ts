import { existsSync } from "node:fs";
import { delimiter, resolve } from "node:path";

/** The path of a program that some tests need. Where it is missing they skip with a notice, except in CI. */
export function findProgram(title: string, variable: string, names: string[]): string | undefined {
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"];
  const candidates = names.flatMap((name) => folders.map((folder) => resolve(folder, name)));
  const path = process.env[variable] ?? candidates.find(existsSync);
  if (path) return path;
  const advice = `${title} was not found. Install it, or set ${variable}.`;
  if (process.env.CI) throw new Error(advice);
  process.stderr.write(`${advice} Skipping the tests that need it.\n`);
  return undefined;
}
