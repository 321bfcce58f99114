export type {
  BlockedRequest,
  Caller,
  Identity,
  RequestHandle,
  ResourceHandle,
  Runtime,
  SessionHandle,
  StartedRequest,
  StartOptions,
} from "./api/types.ts";
export * from "./http/index.ts";
export type { Limits } from "./limits.ts";
export type { Logger } from "./logger.ts";
export type { Price, RuntimeOptions } from "./options.ts";
export { createFlowRegistry, type FlowRegistry } from "./registry.ts";
export { createRuntime } from "./runtime.ts";
export { memoryStore } from "./stores/memory.ts";
export { type SqliteOptions, sqliteStore } from "./stores/sqlite/store.ts";
export type { Store } from "./stores/store.ts";
