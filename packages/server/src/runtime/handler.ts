import type { HandlerDefinition } from "@millrace/core/internal";
import { invoke } from "./callback.ts";
import type { Frame } from "./frame.ts";
import { enterOnce } from "./gates.ts";
import { ownCopy } from "./values.ts";

export function runHandler(frame: Frame, block: HandlerDefinition, input: unknown): Promise<unknown> {
  if (block.onInterrupted !== "fail" && block.onInterrupted !== "ask") return invoke(frame, block.execute, input);
  return enterOnce(frame, block, frame.record?.start?.input).then((supplied) =>
    supplied ? ownCopy(supplied.value) : invoke(frame, block.execute, input),
  );
}
