import {
  type Definition,
  definitionOf,
  type GeneratorDefinition,
  inputSchemaOf,
  isBlock,
  type Operation,
  outputSchemaOf,
} from "../blocks/definition.ts";
import type { BlockKind } from "../blocks/types.ts";
import { mapValues } from "../codec.ts";
import type { ScopeName } from "../items/types.ts";
import { type JsonSchema, toJsonSchema } from "../schemas/json-schema.ts";
import type { MergedScope } from "./bubble.ts";
import { flowDefinitionOf } from "./flow.ts";
import type { Concurrency, Flow } from "./types.ts";

/** A block and those below it. Blocks that are chosen at run time, such as through `ctx.run`, are not shown. */
export interface BlockDescription {
  kind: BlockKind;
  name: string;
  description?: string;
  inputSchema?: JsonSchema;
  outputSchema?: JsonSchema;
  needsApproval?: boolean;
  cached?: ScopeName;
  /** Of a sequencer. */
  steps?: StepDescription[];
  /** Of a router. */
  routes?: Record<string, BlockDescription>;
  /** Of a generator. */
  tools?: BlockDescription[];
  providerTools?: string[];
}

/** One call of a sequencer method. */
export interface StepDescription {
  method: Operation["method"] | "thenIf";
  /** Absent where the method was given a function, branches or a time. */
  block?: BlockDescription;
  branches?: Record<string, BlockDescription>;
  ms?: number;
}

/** The state and resources of one scope, with what the blocks declare merged in. */
export interface ScopeDescription {
  stateSchema: JsonSchema;
  resources: Record<string, { stateSchema?: JsonSchema; allowedExtensions?: readonly string[]; writable: boolean }>;
  expose: string[];
}

/** A flow as JSON. */
export interface FlowDescription extends Record<ScopeName, ScopeDescription> {
  kind: string;
  id: string;
  description?: string;
  concurrency: Concurrency;
  actions: Record<string, { inputSchema?: JsonSchema; outputSchema?: JsonSchema; block: BlockDescription }>;
  schedules: Record<string, { cron: string; timezone: string; action: string }>;
}

/** What any caller may know of a flow. Its blocks and its state's schemas, defaults included, belong to the trace. */
export interface FlowSummary extends Pick<FlowDescription, "kind" | "id" | "description"> {
  actions: Record<string, Omit<FlowDescription["actions"][string], "block">>;
}

function describeStep(operation: Operation): StepDescription {
  const method = operation.method === "then" && operation.condition ? "thenIf" : operation.method;
  if ("block" in operation && !("inline" in operation)) return { method, block: describeBlock(operation.block) };
  if ("branches" in operation) {
    return {
      method,
      branches: Object.fromEntries(operation.branches.map(({ key, block }) => [key, describeBlock(block)])),
    };
  }
  return "ms" in operation ? { method, ms: operation.ms } : { method };
}

function describeTools({ tools }: GeneratorDefinition): Pick<BlockDescription, "tools" | "providerTools"> {
  if (typeof tools === "function") return {};
  return {
    tools: (tools ?? []).filter(isBlock).map((tool) => describeBlock(definitionOf(tool))),
    providerTools: tools?.filter((tool) => !isBlock(tool)).map((tool) => tool.name),
  };
}

function describeBlock(definition: Definition): BlockDescription {
  const { kind, name, description } = definition;
  return {
    kind,
    name,
    description,
    inputSchema: toJsonSchema(inputSchemaOf(definition)),
    outputSchema:
      toJsonSchema(outputSchemaOf(definition), "output") ??
      (kind === "generator" && !definition.outputSchema ? { type: "string" } : undefined),
    needsApproval: definition.needsApproval ? true : undefined,
    cached: definition.cache?.scope,
    ...(kind === "sequencer" && { steps: definition.operations.map(describeStep) }),
    ...(kind === "router" && { routes: mapValues(Object.fromEntries(definition.routes), describeBlock) }),
    ...(kind === "generator" && describeTools(definition)),
  };
}

function describeScope({ schemas, resources, exposed }: MergedScope): ScopeDescription {
  const fields = schemas.flatMap((schema) => Object.entries(toJsonSchema(schema)?.properties ?? {}));
  return {
    stateSchema: { type: "object", properties: Object.fromEntries(fields) },
    resources: mapValues(Object.fromEntries(resources), ({ stateSchema, allowedExtensions, writable }) => ({
      stateSchema: toJsonSchema(stateSchema),
      allowedExtensions,
      writable,
    })),
    expose: [...exposed],
  };
}

/** The flow's block tree and schemas as JSON. Nothing is run. */
export function describeFlow(flow: Flow): FlowDescription {
  const { kind, id, description, concurrency, actions, scopes, schedules } = flowDefinitionOf(flow);
  const described: FlowDescription = {
    kind,
    id,
    description,
    concurrency,
    actions: mapValues(Object.fromEntries(actions), (action) => {
      const block = describeBlock(action.block);
      return { inputSchema: block.inputSchema, outputSchema: block.outputSchema, block };
    }),
    session: describeScope(scopes.session),
    user: describeScope(scopes.user),
    project: describeScope(scopes.project),
    schedules: mapValues(Object.fromEntries(schedules), ({ cron, timezone = "UTC", action }) => ({
      cron,
      timezone,
      action,
    })),
  };
  // Through text, which drops the fields that are undefined.
  return JSON.parse(JSON.stringify(described)) as FlowDescription;
}
