import type { LanguageModelV4, LanguageModelV4CallOptions, LanguageModelV4StreamPart } from "@ai-sdk/provider";
import type { Item, ModelCallItem, ModelPart } from "@millrace/core";
import { ItemIndex, promptOf, toPlainJson } from "@millrace/core/internal";
import { type Answer, streamingModel, toModelUsage } from "./streaming-model.ts";

/** An AI SDK model that gives recorded answers again. */
export interface ReplayModel extends LanguageModelV4 {
  /** What it was sent, oldest first. */
  readonly calls: readonly LanguageModelV4CallOptions[];
  /** Starts again, and forgets its calls. */
  reset(): void;
}

interface Recorded {
  call: ModelCallItem;
  /** What its generator had been asked. */
  question: string | undefined;
  instructions: string | undefined;
  /** What it had said when it was cut off or refused. */
  partial: string;
}

type Message = { role: string; content: string | readonly { type: string; text?: string }[] };

const VERDICTS: unknown[] = ["model_refused", "output_truncated", "invalid_output"];

function textOf({ content }: Message): string {
  return typeof content === "string"
    ? content
    : content.map((part) => (part.type === "text" ? part.text : "")).join("");
}

function questionOf(messages: readonly Message[]): string | undefined {
  const message = messages.findLast(({ role }) => role === "user");
  return message && textOf(message);
}

/** The calls that a model answered. Those that broke were tried again, and a replay has nothing to break on. */
function recordedCalls(items: readonly Item[], index: ItemIndex): Recorded[] {
  const ends = new Map(items.filter((item) => item.type === "model-call").map((call) => [call.id, call]));
  return items.flatMap((start, position): Recorded[] => {
    if (start.type !== "model-start") return [];
    const call = ends.get(start.id);
    if (!call || (call.error && !VERDICTS.includes(call.error.code))) return [];
    const { instructions, messages } = promptOf(items, start);
    const during = call.error ? items.slice(position, items.indexOf(call)) : [];
    const ids = new Set(during.map((item) => item.type === "text-delta" && item.stepKey === call.stepKey && item.id));
    const partial = [...ids].map((id) => (id && index.texts.get(id)?.text) || "").join("");
    return [{ call, question: questionOf(messages), instructions, partial }];
  });
}

function* partsOf(
  part: ModelPart,
  position: number,
  index: ItemIndex,
  items: readonly Item[],
): Iterable<LanguageModelV4StreamPart> {
  const { providerMetadata } = part;
  if (part.type === "text" || part.type === "reasoning") {
    const id = String(position);
    yield { type: `${part.type}-start`, id };
    yield { type: `${part.type}-delta`, id, delta: index.textOf([{ ...part, type: "text" }]) };
    yield { type: `${part.type}-end`, id, providerMetadata };
  } else if (part.type === "tool-call") {
    const { toolName = "", input, providerExecuted } = index.calls.get(part.id) ?? {};
    // The arguments that were refused are not kept, so others that cannot be read stand in for them.
    const text =
      part.refused && index.results.get(part.id)?.error?.code === "invalid_input"
        ? "{"
        : JSON.stringify(toPlainJson(input));
    yield { type: "tool-call", toolCallId: part.toolCallId, toolName, input: text, providerExecuted, providerMetadata };
  } else if (part.type === "tool-result") {
    const { toolName = "", output, error } = index.results.get(part.id) ?? {};
    const result = toPlainJson(output) ?? {};
    yield {
      type: "tool-result",
      toolCallId: part.toolCallId,
      toolName,
      result,
      isError: error !== undefined,
      providerMetadata,
    };
  } else if (part.type === "source") {
    const {
      id,
      url,
      title = "",
      mediaType = "",
      filename,
    } = items.filter((item) => item.type === "source").find(({ id }) => id === part.id) ?? { id: part.id };
    yield url
      ? { type: "source", sourceType: "url", id, url, title }
      : { type: "source", sourceType: "document", id, title, mediaType, filename };
  } else if (part.type === "file") {
    const message = index.texts.get(part.id);
    for (const { data, mediaType } of (message?.type === "message" && message.files) || []) {
      yield { type: "file", data: { type: "data", data }, mediaType, providerMetadata };
    }
  }
}

function* play({ call, partial }: Recorded, index: ItemIndex, items: readonly Item[]): Answer {
  for (const [position, part] of call.parts?.entries() ?? []) yield* partsOf(part, position, index, items);
  if (partial) yield { type: "text-delta", id: "partial", delta: partial };
  const unified =
    (["length", "content-filter", "tool-calls"] as const).find((reason) => reason === call.finishReason) ?? "stop";
  const raw = call.finishReason === "pause" ? "pause_turn" : unified;
  yield { type: "finish", finishReason: { unified, raw }, usage: toModelUsage(call.usage) };
}

/**
 * A model that answers as the models of a stored request or session did, so that it can be run again as a test. The
 * items must include the trace. One replay serves every generator: a call gets the earliest unused answer among those
 * whose question and instructions match best, so parallel branches may run in any order.
 */
export function replayModel(given: Iterable<Item>): ReplayModel {
  const items = [...given];
  const index = new ItemIndex(items);
  const recorded = recordedCalls(items, index);
  if (recorded.length === 0) {
    throw new Error(
      "replayModel found no answered model call. Give it a request's items with their trace, as request.items() does.",
    );
  }
  const calls: LanguageModelV4CallOptions[] = [];
  /** The call that each answer was given to. One that was aborted is made again, and needs its answer again. */
  const used = new Map<Recorded, LanguageModelV4CallOptions>();

  const model = streamingModel("replay", "replay", async (call) => {
    calls.push(call);
    const [first] = call.prompt;
    const instructions = first?.role === "system" ? first.content : undefined;
    const question = questionOf(call.prompt);
    const isFree = (entry: Recorded): boolean => {
      const taker = used.get(entry);
      return (
        !taker || (taker.abortSignal?.aborted === true && JSON.stringify(taker.prompt) === JSON.stringify(call.prompt))
      );
    };
    // The instructions may have gained the output's schema, which the recorded provider took in another way.
    const score = (entry: Recorded): number =>
      Number(entry.question === question) +
      Number(entry.instructions ? instructions?.startsWith(entry.instructions) === true : !instructions);
    const [best] = recorded.filter(isFree).sort((one, other) => score(other) - score(one));
    if (!best) {
      const message = `The flow made more model calls than the ${recorded.length} that were recorded.`;
      throw Object.assign(new Error(message), { isRetryable: false });
    }
    used.set(best, call);
    return play(best, index, items);
  });

  const reset = (): void => {
    calls.length = 0;
    used.clear();
  };
  return { ...model, calls, reset };
}
