import type { ErrorInfo, Item, ModelCallItem, ModelStartItem } from "@millrace/core";
import { ItemIndex, promptOf, toPlainJson } from "@millrace/core/internal";
import { type Attributes, type Span, SpanStatusCode } from "@opentelemetry/api";
import { toText } from "../shared/wire.ts";

/** The conventions' names for the AI SDK's providers, where they differ. The first that fits counts. */
const PROVIDERS: [prefix: string, name: string][] = [
  ["google.vertex", "gcp.vertex_ai"],
  ["vertex", "gcp.vertex_ai"],
  ["google", "gcp.gemini"],
  ["amazon-bedrock", "aws.bedrock"],
  ["bedrock", "aws.bedrock"],
  ["azure", "azure.ai.openai"],
  ["mistral", "mistral_ai"],
  ["xai", "x_ai"],
];

const FINISH_REASONS: Record<string, string> = { "tool-calls": "tool_call", "content-filter": "content_filter" };
const reasonOf = ({ finishReason = "error" }: ModelCallItem): string => FINISH_REASONS[finishReason] ?? finishReason;

export function requestAttributes({ provider, modelId, round, attempt }: ModelStartItem): Attributes {
  return {
    "gen_ai.operation.name": "chat",
    "gen_ai.provider.name": PROVIDERS.find(([prefix]) => provider.startsWith(prefix))?.[1] ?? provider.split(".")[0],
    "gen_ai.request.model": modelId,
    "gen_ai.request.stream": true,
    "millrace.round": round,
    "millrace.attempt": attempt,
  };
}

export function responseAttributes(call: ModelCallItem): Attributes {
  const { usage = {} } = call;
  return {
    "gen_ai.response.finish_reasons": [reasonOf(call)],
    "gen_ai.usage.input_tokens": usage.inputTokens,
    "gen_ai.usage.output_tokens": usage.outputTokens,
    "gen_ai.usage.cache_read.input_tokens": usage.cachedInputTokens,
    "gen_ai.usage.cache_creation.input_tokens": usage.cacheWriteTokens,
    "gen_ai.usage.reasoning.output_tokens": usage.reasoningTokens,
    "millrace.cost": usage.cost,
  };
}

type Message = ReturnType<typeof promptOf>["messages"][number];

/** In the conventions' shapes. A file is named by its type, and its bytes are left out. */
function partsOf({ content }: Message): object[] {
  if (typeof content === "string") return [{ type: "text", content }];
  return content.map((part) => {
    if (part.type === "text" || part.type === "reasoning") return { type: part.type, content: part.text };
    if (part.type === "tool-call")
      return { type: "tool_call", id: part.toolCallId, name: part.toolName, arguments: part.input };
    if (part.type !== "tool-result")
      return { type: part.type, mime_type: "mediaType" in part ? part.mediaType : undefined };
    return {
      type: "tool_call_response",
      id: part.toolCallId,
      response: "value" in part.output ? part.output.value : null,
    };
  });
}

/** What a call was sent and what it said, from its session's items. */
export function contentAttributes(log: readonly Item[], start: ModelStartItem, call: ModelCallItem): Attributes {
  const { instructions, messages } = promptOf(log, start);
  const own = log.filter(({ requestId, stepKey }) => requestId === call.requestId && stepKey === call.stepKey);
  const said = new ItemIndex(own).stepMessages(call).filter(({ role }) => role === "assistant");
  const output = said.map((message) => ({ role: "assistant", parts: partsOf(message), finish_reason: reasonOf(call) }));
  return {
    "gen_ai.system_instructions": instructions && toText([{ type: "text", content: instructions }]),
    "gen_ai.input.messages": toText(messages.map((message) => ({ role: message.role, parts: partsOf(message) }))),
    "gen_ai.output.messages": toText(output),
  };
}

export function toJson(value: unknown): string | undefined {
  return value === undefined ? undefined : JSON.stringify(toPlainJson(value));
}

/** An error's own message may quote a prompt or a secret, so without `inFull` a span says what a client is told. */
export function recordError(span: Span, { code, message, publicMessage }: ErrorInfo, inFull: boolean): void {
  span.setAttribute("error.type", code);
  span.setStatus({ code: SpanStatusCode.ERROR, message: inFull ? message : (publicMessage ?? message) });
}
