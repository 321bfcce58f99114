import { toPlainJson } from "@millrace/core/internal";
import type { ReactNode } from "react";

export const WRAP = { whiteSpace: "pre-wrap", overflowWrap: "anywhere" } as const;

export function formatJson(value: unknown): string {
  return JSON.stringify(toPlainJson(value), null, 2);
}

export function Json({ value }: { value: unknown }): ReactNode {
  return value === undefined ? null : <pre style={WRAP}>{typeof value === "string" ? value : formatJson(value)}</pre>;
}
