import type { ErrorInfo, Item } from "@millrace/core";
import { isPlainObject, toPlainJson } from "@millrace/core/internal";
import type { RequestHandle } from "@millrace/server";
import type { CallToolResult, InputRequiredResult, ServerContext } from "@modelcontextprotocol/server";
import { CUT_SHORT, Progress } from "../shared/progress.ts";
import { toText } from "../shared/wire.ts";
import { formsOf, promptOf } from "./pauses.ts";

export function errorResult({ code, message }: Pick<ErrorInfo, "code" | "message">): CallToolResult {
  return { isError: true, content: [{ type: "text", text: `${message} (${code})` }] };
}

function progressOf(item: Item): string | undefined {
  if (item.type === "status") return item.text;
  if (item.type === "tool-call") return `Calling ${item.toolName}`;
  return item.type === "message" && item.role === "assistant" && !item.parentCallId ? item.text : undefined;
}

/** Follows a request to its next stop, with progress for a client that asked for it, and gives the tool's result. */
export async function followCall(
  request: RequestHandle,
  { mcpReq }: ServerContext,
  { canAsk, after }: { canAsk: boolean; after: readonly Item[] },
): Promise<CallToolResult | InputRequiredResult> {
  const progressToken = mcpReq._meta?.progressToken;
  const progress = new Progress();
  for (const item of after) progress.add(item);
  for await (const item of progress.follow(request, mcpReq.signal)) {
    const message = progressOf(item);
    if (!message || progressToken === undefined) continue;
    // It has to rise, also from one round of forms to the next, and there is no total to measure it against.
    const params = { progressToken, progress: item.sequenceNumber, message };
    await mcpReq.notify({ method: "notifications/progress", params }).catch(() => {});
  }

  const { stop, asked } = progress;
  const { requestId, sessionId } = request;
  const _meta = { "millrace/requestId": requestId, "millrace/sessionId": sessionId };
  if (!stop) return { ...errorResult({ code: "closed", message: CUT_SHORT }), _meta };
  if (stop.error) return { ...errorResult(stop.error), _meta };
  if (stop.status === "suspended") {
    const inputRequests = canAsk ? formsOf(asked) : undefined;
    if (inputRequests) return { resultType: "input_required", inputRequests, requestState: requestId };
    const waiting = `Request ${requestId} is paused until a person answers, so do not call the tool again.`;
    return { ...errorResult({ code: "suspended", message: [waiting, ...asked.map(promptOf)].join("\n") }), _meta };
  }
  const output = toPlainJson(stop.output);
  const content = [{ type: "text" as const, text: stop.output === undefined ? "Done." : toText(output) }];
  return { content, ...(isPlainObject(output) && { structuredContent: output }), _meta };
}
