import { existsSync } from "node:fs";
import { CommandError } from "../errors.ts";

const NAMES = ["ts", "mts", "js", "mjs"].map((extension) => `millrace.config.${extension}`);

export function findConfig(given: string | undefined): string {
  const path = (given === undefined ? NAMES : [given]).find((name) => existsSync(name));
  if (path) return path;
  if (given !== undefined) throw new CommandError(`There is no config at ${given}.`);
  throw new CommandError(
    `There is no millrace.config.ts in ${process.cwd()}. Write one with "millrace init .", or name one with --config.`,
  );
}
