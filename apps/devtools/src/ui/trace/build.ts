import type { Item, RequestItem, SuspensionItem } from "@millrace/core";
import { addUsage, isActive, isEnded, parseSegment, unescapeName } from "@millrace/core/internal";
import type { Pause, Step, StepStatus, Trace } from "./types.ts";

/** Makes the step where it is new: a connector or a condition has items, and no `block-start`. */
function stepAt(trace: Trace, key: string, first: Item): Step {
  const known = trace.steps.get(key);
  if (known) return known;
  const cut = key.lastIndexOf("/");
  const parent = cut < 0 ? undefined : stepAt(trace, key.slice(0, cut), first);
  const segment = parseSegment(key.slice(cut + 1));
  const siblings = parent?.children ?? trace.roots;
  const step: Step = {
    key,
    segment,
    name: unescapeName(segment.name.replace(/^:/, "")),
    suffix: unescapeName(key.slice(cut + 1 + segment.name.length)),
    kind: "function",
    status: "running",
    parent,
    children: [],
    depth: parent ? parent.depth + 1 : 0,
    position: siblings.length + 1,
    first,
    attempts: [],
    items: [],
  };
  siblings.push(step);
  trace.steps.set(key, step);
  return step;
}

/** No block's segment starts with "!", so a call's key is never a step's. */
const callKey = (step: Step, id: string): string => `${step.key}/!${encodeURIComponent(id)}`;

function addToStep(trace: Trace, step: Step, item: Item): void {
  if (item.type === "block-start") {
    step.kind = item.kind;
    step.attempts.push({ start: item });
  } else if (item.type === "block-end") {
    const attempt = step.attempts.at(-1);
    if (attempt) attempt.end = item;
  } else if (item.type === "decision") {
    if (step.kind === "function") step.decision = item;
  } else if (item.type === "model-start") {
    const call = stepAt(trace, callKey(step, item.id), item);
    call.kind = "model";
    call.name = item.modelId;
    call.suffix = ` round ${item.round + 1}`;
    call.model = { start: item };
  } else if (item.type === "model-call") {
    const call = trace.steps.get(callKey(step, item.id));
    if (call?.model) call.model.call = item;
    for (let above: Step | undefined = call; above; above = above.parent)
      above.usage = addUsage(above.usage ?? {}, item.usage);
    trace.usage = addUsage(trace.usage ?? {}, item.usage);
  } else step.items.push(item);
}

/** When the siblings of a step that has no end show that it is over: its sequencer or its tool loop went on. */
function overtakenAt(step: Step, siblings: Step[]): number | undefined {
  // The latest sibling is checked first, which keeps a wide fan-out linear.
  const overtakes = (other: Step | undefined): boolean =>
    step.kind === "model"
      ? other?.kind === "model" && other.position > step.position
      : step.parent?.kind === "sequencer" && (other?.first.stepIndex ?? 0) > (step.first.stepIndex ?? 0);
  if (step.kind !== "model" && !overtakes(siblings.at(-1))) return undefined;
  return siblings.find(overtakes)?.first.at;
}

function outcomeOf(step: Step, trace: Trace, waiting: Set<string | undefined>): [StepStatus, endedAt?: number] {
  const { parent, model } = step;
  const end = model ? model.call : step.attempts.at(-1)?.end;
  const willRetry = end?.type === "block-end" && end.willRetry;
  if (end && !willRetry) return [end.error ? "failed" : "completed", end.at];
  if (waiting.has(step.key)) return ["waiting"];
  if (step.kind === "function" && (step.decision || step.children.length === 0)) {
    return ["completed", (step.decision ?? step.items.at(-1) ?? step.first).at];
  }
  const cutAt =
    (parent && overtakenAt(step, parent.children)) ??
    parent?.endedAt ??
    (isEnded(trace.latest.status) ? trace.latest.at : undefined);
  if (cutAt !== undefined) return [step.kind === "function" ? "completed" : "aborted", cutAt];
  return [trace.latest.status === "running" ? "running" : "waiting"];
}

function pauseBetween(previous: RequestItem, next: RequestItem): Pause[] {
  return isActive(previous.status) ? [] : [{ from: previous.at, to: next.at }];
}

/** The tree of one request's items. It takes time linear in their number, so it is simply built again as they come. */
export function buildTrace(items: Item[]): Trace | undefined {
  const first = items.find((item) => item.type === "request");
  if (!first) return undefined;
  const lastAt = items.at(-1)?.at ?? first.at;
  const trace: Trace = { first, latest: first, items, roots: [], steps: new Map(), open: [], pauses: [], lastAt };
  const open = new Map<string, SuspensionItem>();
  for (const item of items) {
    if (item.type === "request") {
      if (item !== first) trace.pauses.push(...pauseBetween(trace.latest, item));
      trace.latest = item;
      continue;
    }
    if (item.type === "suspension") open.set(item.id, item);
    if (item.type === "resumption") open.delete(item.id);
    if (item.stepKey) addToStep(trace, stepAt(trace, item.stepKey, item), item);
  }
  trace.open = isEnded(trace.latest.status) ? [] : [...open.values()];
  const waiting = new Set(trace.open.map((suspension) => suspension.stepKey));
  for (const step of trace.steps.values()) [step.status, step.endedAt] = outcomeOf(step, trace, waiting);
  return trace;
}

/** Milliseconds from the request's start to a moment, without its pauses: a day's wait would flatten every bar. */
export function elapsed({ first, pauses }: Trace, at: number): number {
  return pauses.reduce((total, { from, to }) => total - Math.max(0, Math.min(at, to) - from), at - first.at);
}

export const retriesOf = ({ model, attempts }: Step): number =>
  model ? model.start.attempt - 1 : Math.max(0, attempts.length - 1);

export const isCached = (step: Step): boolean => step.attempts.at(-1)?.end?.cached === true;
