import type { FoldedItem, RequestStatus } from "@millrace/core";
import type { Stored, TestResult } from "./types.ts";

/** What a crash must not change. */
export interface Outcome extends Stored {
  status: RequestStatus;
  output: unknown;
  error: { code: string; message: string } | undefined;
  /**
   * What a screen shows, without ids and times, by the key of the step that showed it. Steps that run side by side
   * finish in any order, so only the order within a step counts.
   */
  transcript: Record<string, Record<string, unknown>[]>;
}

/** Fields that differ between any two runs, or that the step's key already tells. */
const INCIDENTAL = new Set([
  ...["sequenceNumber", "requestId", "at", "id", "parentCallId", "expiresAt"],
  ...["stepKey", "blockName", "parentBlockName", "stepIndex"],
]);

/** Only a crash brings about the question of whether to run an interrupted step again. */
function counts(item: FoldedItem): boolean {
  return item.type !== "request" && !(item.type === "suspension" && item.kind === "interrupted");
}

/** Tools run side by side, so each result is put right after its call. */
function inCallOrder(items: FoldedItem[]): FoldedItem[] {
  const results = new Map(items.flatMap((item) => (item.type === "tool-result" ? [[item.id, item] as const] : [])));
  return items.flatMap((item): FoldedItem[] => {
    const result = item.type === "tool-call" ? results.get(item.id) : undefined;
    return result ? [item, result] : item.type === "tool-result" ? [] : [item];
  });
}

export function outcomeOf(result: TestResult): Outcome {
  const { status, output, error, state, userState, projectState, resources } = result;
  const steps = Map.groupBy(inCallOrder(result.transcript.filter(counts)), ({ stepKey = "" }) => stepKey);
  const essence = (item: FoldedItem): Record<string, unknown> =>
    Object.fromEntries(Object.entries(item).filter(([key]) => !INCIDENTAL.has(key)));
  return {
    ...{ status, output, error: error && { code: error.code, message: error.message } },
    ...{ state, userState, projectState, resources },
    transcript: Object.fromEntries(Array.from(steps, ([stepKey, items]) => [stepKey, items.map(essence)])),
  };
}
