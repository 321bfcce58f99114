import { existsSync } from "node:fs";
import { join } from "node:path";
import { CommandError, messageOf } from "../errors.ts";
import { readText } from "../text.ts";

export type Dependencies = Record<string, string>;

/** A package.json, with the fields that `init` reads. */
export interface Manifest {
  [field: string]: unknown;
  type?: string;
  scripts?: Record<string, string>;
  dependencies?: Dependencies;
  devDependencies?: Dependencies;
}

export function readManifest(folder: string): Manifest | undefined {
  const path = join(folder, "package.json");
  if (!existsSync(path)) return undefined;
  const text = readText(path);
  try {
    return { ...JSON.parse(text) };
  } catch (error) {
    throw new CommandError(`${path} is not JSON: ${messageOf(error)}.`);
  }
}

export const dependenciesOf = (manifest: Manifest | undefined): Dependencies => ({
  ...manifest?.devDependencies,
  ...manifest?.dependencies,
});
