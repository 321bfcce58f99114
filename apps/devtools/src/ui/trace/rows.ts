import { retriesOf } from "./build.ts";
import type { Step, Trace } from "./types.ts";

export interface RowFilter {
  text: string;
  /** Only what failed or was tried again. */
  problems: boolean;
}

/** The steps that match, with their ancestors, or `undefined` where nothing is filtered out. */
function matching(trace: Trace, { text, problems }: RowFilter): Set<Step> | undefined {
  const wanted = text.trim().toLowerCase();
  if (!wanted && !problems) return undefined;
  const kept = new Set<Step>();
  for (const step of trace.steps.values()) {
    if (problems && step.status !== "failed" && retriesOf(step) === 0) continue;
    if (!(step.name + step.suffix).toLowerCase().includes(wanted)) continue;
    for (let above: Step | undefined = step; above && !kept.has(above); above = above.parent) kept.add(above);
  }
  return kept;
}

/** The rows of the tree, top to bottom. A filter looks inside collapsed steps too. */
export function visibleRows(trace: Trace, collapsed: ReadonlySet<string>, filter: RowFilter): Step[] {
  const kept = matching(trace, filter);
  const rows: Step[] = [];
  const visit = (step: Step): void => {
    if (kept && !kept.has(step)) return;
    rows.push(step);
    if (kept || !collapsed.has(step.key)) step.children.forEach(visit);
  };
  trace.roots.forEach(visit);
  return rows;
}
