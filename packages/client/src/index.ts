export { createClient } from "./client.ts";
export { ApiError } from "./errors.ts";
export { toMessageFile } from "./files.ts";
export type { ClientOptions, ReconnectOptions } from "./options.ts";
export { createPartialJson, type DeepPartial, type PartialJson } from "./partial-json.ts";
export type * from "./types.ts";
export type * from "./watch/types.ts";
