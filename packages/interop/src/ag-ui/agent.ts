import type { SuspensionItem, Usage } from "@millrace/core";
import { toPlainJson } from "@millrace/core/internal";
import { eventStream, readJsonObject } from "@millrace/server/internal";
import { assertChatOptions, type ChatOptions, Conversation } from "../shared/conversation.ts";
import { type Endpoint, endpoint, notAllowed } from "../shared/endpoint.ts";
import { CUT_SHORT, isGateOf, Progress } from "../shared/progress.ts";
import { type Fields, invalidInput, objectsOf, toFrames } from "../shared/wire.ts";
import { beginRun, type Run } from "./run.ts";
import { SharedState } from "./state.ts";
import { Thread } from "./thread.ts";
import type { AgUiEvent, AgUiMessage } from "./types.ts";

/** The options of {@link agUiAgent}. */
export interface AgUiAgentOptions extends ChatOptions<AgUiMessage> {}

function interruptOf(suspension: SuspensionItem, thread: Thread): Fields {
  const { id, kind, prompt, input, issues, blockName, answerSchema, expiresAt } = suspension;
  const call = thread.call(suspension.parentCallId);
  const toolCallId = call && isGateOf(suspension, call) ? call.id : undefined;
  return {
    ...{ id, toolCallId, message: prompt, responseSchema: answerSchema },
    reason: kind === "question" ? "input_required" : toolCallId ? "tool_call" : "confirmation",
    expiresAt: expiresAt === undefined ? undefined : new Date(expiresAt).toISOString(),
    metadata: toPlainJson({ kind, blockName, input, issues }),
  };
}

function usageOf(usage: Usage | undefined): Fields[] | undefined {
  if (!usage?.totalTokens) return undefined;
  const { inputTokens, outputTokens, totalTokens, reasoningTokens, cachedInputTokens } = usage;
  const cacheWriteInputTokens = usage.cacheWriteTokens;
  return [{ inputTokens, outputTokens, totalTokens, reasoningTokens, cachedInputTokens, cacheWriteInputTokens }];
}

function ending(progress: Progress, thread: Thread, ids: Fields): AgUiEvent {
  const { stop } = progress;
  if (!stop) return { type: "RUN_ERROR", code: "closed", message: CUT_SHORT };
  const { status, output, error } = stop;
  const finished = { type: "RUN_FINISHED", ...ids };
  if (status === "suspended") {
    const interrupts = progress.asked.map((suspension) => interruptOf(suspension, thread));
    return { ...finished, outcome: { type: "interrupt", interrupts } };
  }
  // Only at the end, since it covers the whole request and a client may add up its runs.
  const usage = usageOf(stop.usage);
  if (status === "cancelled") return { ...finished, outcome: { type: "cancelled" }, usage };
  if (error) return { type: "RUN_ERROR", code: error.code, message: error.message, usage };
  return { ...finished, outcome: { type: "success" }, result: toPlainJson(output) ?? undefined, usage };
}

async function* eventsOf(
  chat: Conversation<AgUiMessage>,
  { snapshot, request, past }: Run,
  { messages, runId, signal }: { messages: Fields[]; runId: string; signal: AbortSignal },
): AsyncGenerator<AgUiEvent[], void> {
  const ids = { threadId: chat.sessionId, runId };
  const thread = new Thread(messages);
  const state = new SharedState(snapshot?.state ?? {});
  const progress = new Progress();
  yield [{ type: "RUN_STARTED", ...ids, protocolVersion: "1.0" }, state.snapshot()];
  if (!request) return yield [{ type: "RUN_FINISHED", ...ids }];

  if (past) {
    const earlier = messages.length ? [] : snapshot?.items.filter(({ requestId }) => requestId !== request.requestId);
    for (const item of [...(earlier ?? []), ...past]) thread.add(item);
    for (const item of past) progress.add(item);
    yield thread.catchUp();
  }
  for await (const item of progress.follow(request, signal)) {
    if (item.type !== "state") yield thread.add(item);
    else if (item.scope === "session" && item.sequenceNumber > (snapshot?.cursor ?? 0)) yield state.change(item.change);
  }
  // The run has its ending whether or not the session can still be read.
  const latest = progress.stop && (await chat.snapshot({ limit: 1 }).catch(() => undefined));
  yield [...thread.close(), ...(latest ? state.settle(latest.state) : []), ending(progress, thread, ids)];
}

/**
 * Serves an action as an AG-UI agent. The thread's id is the session's id, and the agent's state is the session's
 * exposed state. Of what a client sends, only its new message and its answers to interrupts are acted on.
 */
export function agUiAgent(options: AgUiAgentOptions): Endpoint {
  assertChatOptions(options, "agUiAgent");
  const { runtime } = options;
  return endpoint(options, "agUiAgent", async (visit) => {
    const { request, identity } = visit;
    if (request.method !== "POST") throw notAllowed(request, "POST a RunAgentInput, with no messages to catch up.");
    const body = await readJsonObject(request, runtime.limits, JSON.parse);
    const { threadId, runId } = body;
    if (typeof threadId !== "string" || typeof runId !== "string") {
      throw invalidInput("The body needs threadId and runId, as strings.");
    }
    const messages = objectsOf(body.messages, "messages");
    const entries = objectsOf(body.resume, "resume");
    const chat = new Conversation(options, visit, threadId);
    return eventStream({ runtime, request, userId: identity.userId }, async (signal) => {
      const run = await beginRun(chat, messages, entries);
      const headers = run.request && { "millrace-request-id": run.request.requestId };
      return { headers, values: eventsOf(chat, run, { messages, runId, signal }), frame: toFrames };
    });
  });
}
