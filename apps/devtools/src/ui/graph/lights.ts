import type { Step, StepStatus, Trace } from "../trace/types.ts";
import type { Box } from "./layout.ts";

/** What ran in one box. */
export interface Light {
  /** Of its steps, the one most worth looking at. */
  step: Step;
  runs: number;
}

const URGENCY: Record<StepStatus, number> = { aborted: 0, completed: 1, failed: 2, waiting: 3, running: 4 };

function childFor(box: Box, { segment, kind }: Step): Box | undefined {
  const { name, base, variant, aside } = segment;
  if (aside || kind === "model") return undefined;
  if (box.kind === "generator") return variant ? undefined : box.children.get(name);
  return box.children.get(base + variant) ?? box.children.get(base);
}

/** By the id of each box that a request has reached. A block chosen at run time has no box, and lights none. */
export function lightsOf(root: Box, trace: Trace | undefined): Map<string, Light> {
  const lights = new Map<string, Light>();
  function visit(box: Box, step: Step): void {
    const light = lights.get(box.id) ?? { step, runs: 0 };
    light.runs++;
    if (URGENCY[step.status] > URGENCY[light.step.status]) light.step = step;
    lights.set(box.id, light);
    for (const child of step.children) {
      const inner = childFor(box, child);
      if (inner) visit(inner, child);
    }
  }
  for (const step of trace?.roots ?? []) if (step.key === root.id) visit(root, step);
  return lights;
}

/** The box of a step, or else of its nearest ancestor that has one. */
export function boxOf(root: Box, step: Step): Box {
  if (!step.parent) return root;
  const above = boxOf(root, step.parent);
  return childFor(above, step) ?? above;
}
