import type { ErrorInfo, Item, ItemType, ScopeName, StateItem } from "@millrace/core";
import type { FlowDefinition } from "@millrace/core/internal";

/* The one place that decides what a client may see. It lists what is public, so a new type or scope starts out hidden. */

export const PUBLIC_TYPES: readonly ItemType[] = [
  "request",
  "message",
  "reasoning",
  "text-delta",
  "reasoning-delta",
  "tool-call",
  "tool-result",
  "component",
  "status",
  "source",
  "state",
  "resource",
  "suspension",
  "resumption",
  "retraction",
];

/** What a flow exposes. Of a flow that is no longer registered, nothing is. */
export type Exposure = Pick<FlowDefinition, "scopes"> | undefined;

export function isExposed(flow: Exposure, scope: ScopeName, name: string): boolean {
  return flow?.scopes[scope].exposed.has(name) ?? false;
}

export function exposedFields(
  flow: Exposure,
  scope: ScopeName,
  state: Readonly<Record<string, unknown>>,
): Record<string, unknown> {
  return Object.fromEntries(Object.entries(state).filter(([name]) => isExposed(flow, scope, name)));
}

function publicError({ code, message, blockName, issues, publicMessage }: ErrorInfo): ErrorInfo {
  return {
    code,
    message: publicMessage ?? message,
    ...(blockName !== undefined && { blockName }),
    ...(issues && publicMessage === undefined && { issues }),
  };
}

function projectState(item: StateItem, flow: Exposure): Item | undefined {
  const { scope, change } = item;
  if (scope === "sequencer") return undefined;
  if (change.op !== "patch") return isExposed(flow, scope, change.key) ? item : undefined;
  const fields = exposedFields(flow, scope, change.fields);
  return Object.keys(fields).length ? { ...item, change: { op: "patch", fields } } : undefined;
}

function withoutTrace(item: Item): Item {
  if (item.effect === undefined && item.visibility === undefined) return item;
  const { effect: _effect, visibility: _visibility, ...rest } = item;
  return rest;
}

/** The item as a client gets it, or `undefined` for one that it does not get. */
export function project(full: Item, flow: Exposure): Item | undefined {
  const item = withoutTrace(full);
  switch (item.type) {
    case "request": {
      const { input: _input, traceparent: _traceparent, ...rest } = item;
      return rest.error ? { ...rest, error: publicError(rest.error) } : rest;
    }
    // These pass from a hidden block too: without them, a screen would be wrong or a pause could not be answered.
    case "suspension":
    case "resumption":
    case "retraction":
      return item;
    case "state":
      return projectState(item, flow);
    case "resource":
      return isExposed(flow, item.scope, item.name) ? item : undefined;
    default:
      if (full.visibility === "trace" || !PUBLIC_TYPES.includes(item.type)) return undefined;
      return item.type === "tool-result" && item.error ? { ...item, error: publicError(item.error) } : item;
  }
}
