import { MillraceError } from "@millrace/core";

/** Ids, names, codes and counts: never a prompt, an input, an output or the message of a block's error. */
export type LogFields = Record<string, string | number | boolean | undefined>;

/** Where the runtime reports on itself. `console` is one. */
export interface Logger {
  info(message: string, fields: LogFields): void;
  warn(message: string, fields: LogFields): void;
  error(message: string, fields: LogFields): void;
}

const ignore = (): void => {};

function print(message: string, fields: LogFields): void {
  console.error(`millrace: ${message} ${JSON.stringify(fields)}`);
}

/** By default, warnings and errors go to standard error. */
export function resolveLogger(logger: Logger | false | undefined): Logger {
  if (logger === false) return { info: ignore, warn: ignore, error: ignore };
  if (!logger) return { info: ignore, warn: print, error: print };
  // It is called between a commit and its publication, among other places, so its own failure must stay with it.
  const guarded = (level: keyof Logger) => (message: string, fields: LogFields) =>
    void (async () => logger[level](message, fields))().catch(ignore);
  return { info: guarded("info"), warn: guarded("warn"), error: guarded("error") };
}

/** What may be logged of an error. Its message may quote anything, unless a store wrote it. */
export function errorFields(error: unknown): LogFields {
  if (error instanceof MillraceError) {
    return { code: error.code, reason: error.code === "store_unavailable" ? error.message : undefined };
  }
  if (!(error instanceof Error)) return { code: "internal_error" };
  const stack = error.stack?.slice(String(error).length);
  return { code: "internal_error", name: error.name, at: stack?.match(/^\s+at (.*)$/m)?.[1] };
}

const REPEAT_MS = 10_000;

/** Logs the errors of background work. A store that is down fails every poll, so repeats are held back. */
export function reporterOf(logger: Logger): (error: unknown) => void {
  let last = { text: "", at: 0 };
  return (error) => {
    const fields = errorFields(error);
    const text = JSON.stringify(fields);
    if (text === last.text && Date.now() - last.at < REPEAT_MS) return;
    last = { text, at: Date.now() };
    logger.error("Background work failed.", fields);
  };
}
