import { MillraceError } from "@millrace/core";
import { CommandError, codeOf, EXIT, messageOf } from "./errors.ts";
import { note } from "./terminal.ts";

/** Warnings about how Millrace itself works, on which a user has no need to act. */
function muteOwnWarnings(): void {
  const printers = process.listeners("warning");
  process.removeAllListeners("warning").on("warning", (warning) => {
    const isOwn = codeOf(warning) === "MODULE_TYPELESS_PACKAGE_JSON" || warning.message.startsWith("SQLite is an exp");
    if (!isOwn) for (const print of printers) print(warning);
  });
}

/** Ends the process once the work is done, even where the config has left a timer or a connection open. */
export async function exitWith(work: () => Promise<number>): Promise<never> {
  // Bound now, because `run --json` diverts standard output.
  const writers = [process.stdout, process.stderr].map((stream) => {
    // A reader that has seen enough, such as `head`, is no reason to drop a request halfway.
    stream.on("error", () => {});
    return stream.write.bind(stream);
  });
  muteOwnWarnings();
  const code = await work().catch((error: unknown) => {
    const isExpected = error instanceof CommandError || error instanceof MillraceError;
    note(!isExpected && error instanceof Error && error.stack ? error.stack : messageOf(error), "red");
    return error instanceof CommandError ? error.exitCode : EXIT.failed;
  });
  await Promise.all(writers.map((write) => new Promise((flushed) => write("", flushed))));
  process.exit(code);
}

/** `npm` and a terminal each pass one Ctrl-C on, so only a signal this much later is a second one. */
const ECHO_MS = 1000;

/** Resolves on the first signal to stop, and keeps the process alive until then. A second one ends it at once. */
export function stopSignal(): Promise<NodeJS.Signals> {
  const alive = setInterval(() => {}, 2 ** 30);
  let firstAt: number | undefined;
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
      process.on(signal, () => {
        firstAt ??= Date.now();
        if (Date.now() - firstAt > ECHO_MS) process.exit(EXIT.interrupted);
        clearInterval(alive);
        resolve(signal);
      });
    }
  });
}
