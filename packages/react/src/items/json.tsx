import { encode } from "@millrace/core/internal";
import type { ReactNode } from "react";

export const WRAP = { whiteSpace: "pre-wrap", overflowWrap: "anywhere" } as const;

/** With the codec's tags, so that a date or bytes in a tool's arguments survive an edit of the rest. */
export const formatJson = (value: unknown): string => JSON.stringify(encode(value), null, 2);

export function Json({ value }: { value: unknown }): ReactNode {
  return value !== undefined && <pre style={WRAP}>{typeof value === "string" ? value : formatJson(value)}</pre>;
}
