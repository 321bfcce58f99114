import type { Options } from "tsup";

/** The build of every package. Declarations come from `tsc`, because tsup cannot emit them under TypeScript 7. */
export function library(entry: Record<string, string> = { index: "src/index.ts" }): Options {
  return { entry, format: "esm", target: "es2024", clean: true, removeNodeProtocol: false, silent: true };
}
