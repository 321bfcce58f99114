import { dispatch } from "./commands.ts";
import { exitWith } from "./process.ts";

/** Runs the `millrace` command, and ends the process with its exit code. */
export function main(args: string[] = process.argv.slice(2)): Promise<never> {
  return exitWith(() => dispatch(args));
}
