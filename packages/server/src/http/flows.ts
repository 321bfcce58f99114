import { describeFlow, type Flow, type FlowDescription } from "@millrace/core";
import { type FlowSummary, mapValues } from "@millrace/core/internal";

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
