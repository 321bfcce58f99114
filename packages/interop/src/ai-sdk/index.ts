export type { Endpoint } from "../shared/endpoint.ts";
export { type AiSdkChatOptions, aiSdkChat } from "./chat.ts";
export { fromAiSdkTool, toAiSdkTool } from "./tools.ts";
