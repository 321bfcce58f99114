export type { Endpoint } from "../shared/endpoint.ts";
export type { McpTransport } from "./connection.ts";
export { type McpServerOptions, mcpServer } from "./server.ts";
export { type McpTools, type McpToolsOptions, mcpTools } from "./tools.ts";
