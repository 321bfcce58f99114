import { type HistoryOptions, MillraceError } from "@millrace/core";
import type { ModelMessage } from "ai";
import type { Frame } from "../runtime/frame.ts";

export async function readHistory(_frame: Frame, _options?: HistoryOptions): Promise<ModelMessage[]> {
  throw new MillraceError("invalid_definition", "This runtime cannot build a model's history yet.");
}
