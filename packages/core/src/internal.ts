// Shared between Millrace's own packages, which are released together. Not part of the API.
export type { Declarations, SuspendOptions } from "./blocks/context.ts";
export {
  type Branch,
  blocksOf,
  type Callback,
  childrenOf,
  type Definition,
  definitionOf,
  type GeneratorDefinition,
  type HandlerDefinition,
  inputSchemaOf,
  isBlock,
  type Operation,
  outputSchemaOf,
  type RouterDefinition,
  type SequencerDefinition,
} from "./blocks/definition.ts";
export { assertTools } from "./blocks/generator.ts";
export type { CallSettings, CompactOptions, Dynamic } from "./blocks/generator-options.ts";
export { assertCount, assertDuration, assertName, assertOneOf, SCOPE_NAMES } from "./blocks/options.ts";
export type { StateAccess } from "./blocks/state-access.ts";
export {
  copy,
  deserialize,
  encode,
  formatPath,
  getOwn,
  isPlainObject,
  type Json,
  mapValues,
  serialize,
  setOwn,
  TAG,
  toBase64,
} from "./codec.ts";
export { invalidDefinition } from "./errors.ts";
export { allBlocks } from "./flows/bubble.ts";
export type { FlowSummary } from "./flows/describe.ts";
export { flowDefinitionOf } from "./flows/flow.ts";
export type { Migrate } from "./flows/resource.ts";
export type {
  ActionDefinition,
  ActionInput,
  ActionName,
  ActionOutput,
  FlowDefinition,
  Schedule,
} from "./flows/types.ts";
export { applyStateChange, changedFiles, type FileVersion } from "./items/changes.ts";
export { Transcript } from "./items/fold.ts";
export * from "./items/status.ts";
export * from "./items/step-keys.ts";
export { addUsage } from "./items/usage.ts";
export { estimateTokens, HISTORY_TYPES, HistoryWindow } from "./model/history.ts";
export { hasPlainerForm } from "./model/portable.ts";
export { assemblePrompt, keptCalls, loopMessages, type Prompt, promptOf, type SentPrompt } from "./model/prompt.ts";
export { repairMessages } from "./model/repair.ts";
export { type Draft, ItemIndex } from "./model/steps.ts";
export { base64Of, userModelMessage } from "./model/user.ts";
export { toPlainJson } from "./plain-json.ts";
export { fieldsOf, fingerprintOf } from "./schemas/fields.ts";
export { toJsonSchema } from "./schemas/json-schema.ts";
export { formatIssues, type Validation, validate } from "./schemas/schema.ts";
