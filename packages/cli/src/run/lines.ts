import { createInterface } from "node:readline";
import { styled } from "../terminal.ts";

/** Gives the next line, or `undefined` where none will come or the signal aborts. */
export type ReadLine = (prompt: string, signal: AbortSignal) => Promise<string | undefined>;

/** Long enough for a program that answers what it reads, and no hang for one that merely left the pipe open. */
const PIPE_WAIT_MS = 3000;

function fromTerminal(prompt: string, signal: AbortSignal): Promise<string | undefined> {
  // Made for each question, so that between questions Ctrl-C is an ordinary signal.
  const terminal = createInterface({ input: process.stdin, output: process.stderr, signal });
  return new Promise<string | undefined>((resolve) => {
    const giveUp = (): void => {
      process.stderr.write("\n");
      resolve(undefined);
    };
    terminal.on("SIGINT", () => process.emit("SIGINT", "SIGINT")).on("close", giveUp);
    terminal.question(styled("bold", prompt), (line) => {
      terminal.off("close", giveUp).close();
      resolve(line);
    });
  });
}

function fromPipe(): ReadLine {
  let lines: AsyncIterator<string> | undefined;
  let next: Promise<IteratorResult<string>> | undefined;
  return async (prompt, signal) => {
    process.stderr.write(`${styled("bold", prompt)}\n`);
    if (process.stdin.readableEnded && !lines) return undefined;
    lines ??= createInterface({ input: process.stdin })[Symbol.asyncIterator]();
    next ??= lines.next();
    const { promise: gaveUp, resolve } = Promise.withResolvers<void>();
    const timer = setTimeout(resolve, PIPE_WAIT_MS);
    signal.addEventListener("abort", () => resolve());
    const line = await Promise.race([next, gaveUp]);
    clearTimeout(timer);
    if (!line || line.done) return undefined;
    next = undefined;
    return line.value;
  };
}

export const lineReader = (): ReadLine => (process.stdin.isTTY ? fromTerminal : fromPipe());
