export type {
  ComponentHandle,
  Context,
  DeclaredContext,
  HistoryOptions,
  NoFields,
  Scope,
  SequencerScope,
  SessionScope,
} from "./blocks/context.ts";
export { generator, providerTool } from "./blocks/generator.ts";
export type { Model, ProviderTool, Tool, UserContent } from "./blocks/generator-options.ts";
export { handler } from "./blocks/handler.ts";
export { router } from "./blocks/router.ts";
export { sequencer } from "./blocks/sequencer.ts";
export type { SequencerStart } from "./blocks/sequencer-start.ts";
export type { RescueInput, Sequencer } from "./blocks/sequencer-types.ts";
export type {
  AnyBlock,
  Block,
  BlockInput,
  BlockKind,
  BlockOptions,
  BlockOutput,
  CacheOptions,
  Connector,
  RetryOptions,
} from "./blocks/types.ts";
export { deserialize, serialize } from "./codec.ts";
export { type ErrorCode, type ErrorInfo, type Issue, MillraceError } from "./errors.ts";
export {
  type BlockDescription,
  describeFlow,
  type FlowDescription,
  type ScopeDescription,
  type StepDescription,
} from "./flows/describe.ts";
export { defineFlow } from "./flows/flow.ts";
export { defineResource, type Resource, type ResourceDefinition } from "./flows/resource.ts";
export { resourceTools } from "./flows/resource-tools.ts";
export type { Concurrency, Flow, FlowTypes, InferFlow, TypesOf } from "./flows/types.ts";
export type { ResourceChange, StateChange } from "./items/changes.ts";
export { type FoldedItem, foldItems } from "./items/fold.ts";
export type * from "./items/model.ts";
export type * from "./items/types.ts";
export type * from "./items/views.ts";
export type { JsonSchema } from "./schemas/json-schema.ts";
export type { Schema } from "./schemas/schema.ts";
