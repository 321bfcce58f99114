import { type Flow, MillraceError } from "@millrace/core";
import { type FlowDefinition, flowDefinitionOf, invalidDefinition } from "@millrace/core/internal";
import { assertSchedules } from "./stores/cron.ts";

/** The flows that a runtime serves. More can be registered while it runs. */
export interface FlowRegistry {
  register(flow: Flow): FlowRegistry;
  list(): Flow[];
}

/** A registry, for `createRuntime({ flows })` or `createFlowApiRouter({ registry })`. */
export function createFlowRegistry(flows: readonly Flow[] = []): FlowRegistry {
  const registered: Flow[] = [];
  const registry: FlowRegistry = {
    register(flow) {
      const { kind, id, schedules } = flowDefinitionOf(flow);
      if (registered.some((other) => other.kind === kind && other.id === id)) {
        throw invalidDefinition(`Flow "${kind}" is registered twice with the id "${id}". Name one: flow({ id }).`);
      }
      assertSchedules(schedules, kind);
      registered.push(flow);
      return registry;
    },
    list: () => [...registered],
  };
  for (const flow of flows) registry.register(flow);
  return registry;
}

/** Without an id: the default instance, or the only one. */
export function findFlow(flows: readonly Flow[], kind: string, id?: string): FlowDefinition | undefined {
  const ofKind = flows.filter((flow) => flow.kind === kind);
  const flow = id === undefined && ofKind.length === 1 ? ofKind[0] : ofKind.find((one) => one.id === (id ?? "default"));
  return flow && flowDefinitionOf(flow);
}

export function requireFlow(flows: readonly Flow[], kind: string, id?: string): FlowDefinition {
  const flow = findFlow(flows, kind, id);
  if (flow) return flow;
  const ids = flows.filter((one) => one.kind === kind).map((one) => one.id);
  const kinds = [...new Set(flows.map((one) => one.kind))].join(", ") || "none";
  throw new MillraceError(
    "not_found",
    ids.length
      ? `Flow "${kind}" has no instance "${id ?? "default"}". Give one of these as flowId: ${ids.join(", ")}.`
      : `There is no flow "${kind}". The flows are: ${kinds}.`,
  );
}
