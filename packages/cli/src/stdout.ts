import { serialize } from "@millrace/core";
import { printable } from "./terminal.ts";

/** Keeps standard output for lines of JSON: whatever the project's own code prints goes to standard error. */
export function claimStdout(): (value: unknown) => void {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  return (value) => void write(`${printable(serialize(value))}\n`);
}
