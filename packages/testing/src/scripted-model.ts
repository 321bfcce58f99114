import { setTimeout as sleep } from "node:timers/promises";
import type {
  LanguageModelV4,
  LanguageModelV4CallOptions,
  LanguageModelV4FinishReason,
  LanguageModelV4Prompt,
  LanguageModelV4StreamPart,
} from "@ai-sdk/provider";
import { type Answer, streamingModel, toModelUsage } from "./streaming-model.ts";

/** One answer of a scripted model. Its fields may be combined: text followed by an error is a stream that breaks. */
export interface ScriptedTurn {
  reasoning?: string;
  /** A string is streamed a word at a time, and a list an entry at a time. */
  text?: string | readonly string[];
  /** Streamed as JSON, for a generator with an `outputSchema`. */
  object?: unknown;
  toolCalls?: readonly { name: string; input?: unknown; id?: string }[];
  /** Fails the call. */
  error?: unknown;
  /** Marks the error as one that a generator tries again by default, like a provider's 500. */
  retryable?: boolean;
  /** By default `"tool-calls"` where there are any, else `"stop"`. */
  finishReason?: LanguageModelV4FinishReason["unified"];
  /** By default, estimated at four characters a token. */
  usage?: { inputTokens: number; outputTokens: number };
  /** Waits this long before each piece of text. */
  delayMs?: number;
}

/** Works an answer out from what the model was sent. */
export type ScriptedAnswer = (call: LanguageModelV4CallOptions) => ScriptedTurn | Promise<ScriptedTurn>;

/** An AI SDK model that follows a script. */
export interface ScriptedModel extends LanguageModelV4 {
  /** What it was sent, oldest first. */
  readonly calls: readonly LanguageModelV4CallOptions[];
  /** Goes back to the start of the script, and forgets its calls. */
  reset(): void;
}

type Script = readonly (ScriptedTurn | ScriptedAnswer)[];

const callId = (position: number, index: number): string => `call-${position}-${index}`;
const words = (text: string): string[] => text.match(/\s*\S+\s*|\s+/g) ?? [];
const tokens = (value: unknown): number => Math.ceil(JSON.stringify(value).length / 4);

function toFailure({ error, retryable }: ScriptedTurn): unknown {
  const failure = typeof error === "string" ? new Error(error) : error;
  return retryable === undefined ? failure : Object.assign(failure as object, { isRetryable: retryable });
}

async function* play(turn: ScriptedTurn, position: number, call: LanguageModelV4CallOptions): Answer {
  const { reasoning = "", text = turn.object === undefined ? "" : JSON.stringify(turn.object), toolCalls = [] } = turn;
  const texts = { reasoning: words(reasoning), text: typeof text === "string" ? words(text) : text };
  for (const type of ["reasoning", "text"] as const) {
    if (texts[type].length === 0) continue;
    yield { type: `${type}-start`, id: type };
    for (const delta of texts[type]) {
      if (turn.delayMs) await sleep(turn.delayMs, undefined, { signal: call.abortSignal });
      yield { type: `${type}-delta`, id: type, delta };
    }
    yield { type: `${type}-end`, id: type };
  }
  yield* toolCalls.map(
    ({ name, input = {}, id }, index): LanguageModelV4StreamPart => ({
      type: "tool-call",
      toolCallId: id ?? callId(position, index),
      toolName: name,
      input: JSON.stringify(input),
    }),
  );
  if (turn.error !== undefined) return yield { type: "error", error: toFailure(turn) };
  const unified = turn.finishReason ?? (toolCalls.length ? "tool-calls" : "stop");
  const usage = turn.usage ?? { inputTokens: tokens(call.prompt), outputTokens: tokens([reasoning, text, toolCalls]) };
  yield { type: "finish", finishReason: { unified, raw: unified }, usage: toModelUsage(usage) };
}

/** Where a tool loop stands that an earlier process began with the same script. */
function positionIn(script: Script, prompt: LanguageModelV4Prompt): number {
  const asked = prompt.at(-1)?.role === "tool" ? prompt.at(-2) : undefined;
  const call = asked?.role === "assistant" ? asked.content.find((part) => part.type === "tool-call") : undefined;
  const isMaker = (turn: Script[number], position: number): boolean => {
    const first = typeof turn === "function" ? undefined : turn.toolCalls?.[0];
    return (
      first !== undefined && first.name === call?.toolName && (first.id ?? callId(position, 0)) === call.toolCallId
    );
  };
  return script.findIndex(isMaker) + 1;
}

/**
 * A model that gives the script's answers in order, or that asks one function for every answer. Recovery does not put
 * it out of step: a call that a crash or a shutdown cut off gets the same answer when it is made again.
 */
export function scriptedModel(
  script: readonly (ScriptedTurn | ScriptedAnswer)[] | ScriptedAnswer,
  { provider = "scripted", modelId = "scripted" }: { provider?: string; modelId?: string } = {},
): ScriptedModel {
  const calls: LanguageModelV4CallOptions[] = [];
  const latest = new Map<number, LanguageModelV4CallOptions>();
  let next = 0;

  const positionOf = (turns: Script, call: LanguageModelV4CallOptions): number => {
    for (const [position, { abortSignal, prompt }] of latest) {
      const wasCut = abortSignal?.aborted && abortSignal.reason?.code !== "timeout";
      if (wasCut && JSON.stringify(prompt) === JSON.stringify(call.prompt)) return position;
    }
    if (next === 0) next = positionIn(turns, call.prompt);
    return next++;
  };

  const model = streamingModel(provider, modelId, async (call) => {
    calls.push(call);
    if (typeof script === "function") return play(await script(call), call.prompt.length, call);
    const position = positionOf(script, call);
    const turn = script[position];
    if (!turn) {
      const message = `The scripted model was asked for answer ${position + 1}, and its script has ${script.length}.`;
      throw Object.assign(new Error(message), { isRetryable: false });
    }
    latest.set(position, call);
    return play(typeof turn === "function" ? await turn(call) : turn, position, call);
  });

  const reset = (): void => {
    calls.length = 0;
    latest.clear();
    next = 0;
  };
  return { ...model, calls, reset };
}
