import { homedir } from "node:os";
import { resolve } from "node:path";

export type Environment = Readonly<Record<string, string | undefined>>;

/** A mistake that the user can put right. It is printed as a sentence, without a stack. */
export class SetupError extends Error {}

export interface Settings {
  port: number;
  docsDir: string;
  dataDir: string;
}

/** A variable that is blank counts as not set. */
export const variable = (env: Environment, name: string): string | undefined => env[name]?.trim() || undefined;

export function wholeNumber(env: Environment, name: string, fallback: number, most: number): number {
  const text = variable(env, name);
  if (text === undefined) return fallback;
  if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
  throw new SetupError(`${name} is "${text}". Give a whole number from 0 to ${most}.`);
}

function folder(env: Environment, name: string, fallback: string): string {
  const given = variable(env, name)?.replace(/^~(?=$|[/\\])/, homedir);
  // npm runs scripts in the package's folder, and keeps the user's own in INIT_CWD.
  return given ? resolve(env.INIT_CWD ?? ".", given) : resolve(import.meta.dirname, fallback);
}

export function readSettings(env: Environment): Settings {
  return {
    port: wholeNumber(env, "PORT", 3000, 65_535),
    docsDir: folder(env, "DOCS_DIR", "../../../docs"),
    dataDir: folder(env, "DATA_DIR", "../.millrace"),
  };
}
