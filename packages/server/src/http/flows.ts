import { describeFlow, type Flow, type FlowDescription } from "@millrace/core";
import { mapValues } from "@millrace/core/internal";

/** What any caller may know of a flow. Its blocks and its state's schemas, defaults included, belong to the trace. */
export interface FlowSummary extends Pick<FlowDescription, "kind" | "id" | "description"> {
  actions: Record<string, Omit<FlowDescription["actions"][string], "block">>;
}

/** A flow never changes, and turning its schemas into JSON is slow. */
const descriptions = new WeakMap<Flow, FlowDescription>();

export function descriptionOf(flow: Flow): FlowDescription {
  const description = descriptions.get(flow) ?? describeFlow(flow);
  descriptions.set(flow, description);
  return description;
}

export function summaryOf(flow: Flow): FlowSummary {
  const { kind, id, description, actions } = descriptionOf(flow);
  return {
    kind,
    id,
    ...(description && { description }),
    actions: mapValues(actions, ({ block, ...schemas }) => schemas),
  };
}
