import { MillraceError } from "@millrace/core";
import type { GeneratorDefinition } from "@millrace/core/internal";
import type { Frame } from "./frame.ts";

export async function runGenerator(_frame: Frame, block: GeneratorDefinition, _input: unknown): Promise<unknown> {
  throw new MillraceError(
    "invalid_definition",
    `Block "${block.name}" is a generator, which this runtime cannot run yet.`,
  );
}
