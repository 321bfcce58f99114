import "../../packages/react/test/support/dom.ts";
import { HttpAgent } from "@ag-ui/client";
import { createRuntime, memoryStore } from "@millrace/server";
import { scriptedModel } from "@millrace/testing";
import { fireEvent, render } from "@testing-library/react";
import { expect, onTestFinished, test } from "vitest";
import { listen } from "../../packages/interop/test/support/app.ts";
import { agentEndpoint, planner } from "../src/ag-ui/agent.ts";
import { Chat } from "../src/ai-sdk/page.tsx";
import { chatEndpoint, shop } from "../src/ai-sdk/server.ts";
import { connectAssistant } from "../src/mcp/assistant.ts";
import { notebook, notebookEndpoint } from "../src/mcp/notebook.ts";
import { traceTo } from "../src/otel/tracing.ts";

const headers = { "x-user-id": "ann" };

/** Its model calls one tool, and then says "Done." */
function runtimeOf(flow, name?: string, input?: object) {
  const defaultModel = scriptedModel([{ toolCalls: [{ name, input }] }, { text: "Done." }]);
  const runtime = createRuntime({ flows: [flow], store: memoryStore(), defaultModel });
  onTestFinished(() => runtime.close());
  return runtime;
}

test("the useChat page asks before a refund", async () => {
  const { url } = await listen(chatEndpoint(runtimeOf(shop, "refund", { orderId: "A1" })).fetch);
  const page = render(<Chat id="c1" api={url} />);
  onTestFinished(() => page.unmount());
  const find = (text: string) => page.findByText(text, {}, { timeout: 20_000 });
  fireEvent.change(page.getByLabelText("Message"), { target: { value: "Refund A1" } });
  fireEvent.submit(page.container.querySelector("form"));
  fireEvent.click(await find("Allow refund"));
  await find("Done.");
  expect(page.container.textContent).toBe("Refund A1Done.Send");
});

test("an AG-UI client holds the planner's tasks", async () => {
  const { url } = await listen(agentEndpoint(runtimeOf(planner, "add_task", { title: "Buy tea" })).fetch);
  const client = new HttpAgent({ url, headers, initialMessages: [{ id: "1", role: "user", content: "I need tea" }] });
  await client.runAgent();
  expect(client.state).toEqual({ tasks: ["Buy tea"] });
});

test("the assistant saves a note over MCP once that is approved", async () => {
  const remote = runtimeOf(notebook);
  const { url } = await listen(notebookEndpoint(remote).fetch);
  const { flow, close } = await connectAssistant({ url: `${url}?sessionId=notes`, headers });
  onTestFinished(close);
  const runtime = runtimeOf(flow, "save_note", { title: "tea", text: "Buy some" });
  const request = await runtime.start({ flowKind: "assistant", action: "ask", userId: "ann", input: "Note it" });
  await request.resume((await request.result()).suspensions[0].id, { approved: true });
  await request.result();
  expect(await remote.session("notes").resource("notes").readFile("tea.md")).toBe("Buy some");
});

test("shutting down sends the last spans", async () => {
  const names = [];
  const exporter = {
    export(spans, done) {
      names.push(...spans.map(({ name }) => name));
      done({ code: 0 });
    },
    shutdown: async () => {},
  };
  const runtime = runtimeOf(planner, "add_task", { title: "Buy tea" });
  const shutDown = traceTo(exporter, runtime);
  await (
    await runtime.start({ flowKind: "planner", action: "chat", userId: "ann", input: { message: "Tea" } })
  ).result();
  await shutDown();
  expect(names).toEqual([
    "chat scripted",
    "execute_tool add_task",
    "chat scripted",
    "invoke_agent agent",
    "invoke_workflow planner.chat",
  ]);
});
