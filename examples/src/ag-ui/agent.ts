import { defineFlow, generator, handler } from "@millrace/core";
import { agUiAgent, type Endpoint } from "@millrace/interop/ag-ui";
import type { Runtime } from "@millrace/server";
import { z } from "zod";

const addTask = handler({
  name: "add_task",
  description: "Adds a task to the user's list",
  inputSchema: z.object({ title: z.string() }),
  sessionStateSchema: z.object({ tasks: z.array(z.string()).default([]) }),
  async execute({ title }, ctx) {
    await ctx.session.pushState("tasks", title);
    return "Added.";
  },
});

const agent = generator({
  name: "agent",
  prompt: "You keep the user's list of tasks.",
  inputSchema: z.object({ message: z.string() }),
  history: (_input, ctx) => ctx.session.items.llm(),
  tools: [addTask],
});

/** `tasks` is exposed, so it is the agent's state in an AG-UI client. */
export const planner = defineFlow({
  kind: "planner",
  actions: { chat: { block: agent, userMessage: (input) => input.message } },
  session: { expose: ["tasks"] },
});

export function agentEndpoint(runtime: Runtime): Endpoint {
  return agUiAgent({ runtime, flowKind: "planner", action: "chat" });
}
