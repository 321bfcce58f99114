import { defineFlow, type Flow, generator } from "@millrace/core";
import { type McpTransport, mcpTools } from "@millrace/interop/mcp";

/** An agent with the tools of any MCP server. A person approves each call that may change something. */
export async function connectAssistant(server: McpTransport): Promise<{ flow: Flow; close(): Promise<void> }> {
  const tools = await mcpTools(server, { needsApproval: (tool) => !tool.annotations?.readOnlyHint });
  const agent = generator({ name: "agent", prompt: "Do what the user asks, with your tools.", tools });
  return { flow: defineFlow({ kind: "assistant", actions: { ask: { block: agent } } }), close: tools.close };
}
