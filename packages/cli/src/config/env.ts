import { statSync } from "node:fs";
import { parseEnv } from "node:util";
import { readText } from "../text.ts";

export const ENV_FILE = ".env";

/** The environment over the working directory's `.env`. A folder of that name is somebody's Python environment. */
export function readEnv(): NodeJS.ProcessEnv {
  const isFile = statSync(ENV_FILE, { throwIfNoEntry: false })?.isFile();
  return { ...(isFile ? parseEnv(readText(ENV_FILE)) : {}), ...process.env };
}
