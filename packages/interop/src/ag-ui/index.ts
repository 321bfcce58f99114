export type { Endpoint } from "../shared/endpoint.ts";
export { type AgUiAgentOptions, agUiAgent } from "./agent.ts";
export type { AgUiMessage } from "./types.ts";
