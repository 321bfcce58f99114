import type { ModelStartItem, RecordedPrompt, Usage } from "@millrace/core";
import { assemblePrompt, type CallSettings, type GeneratorDefinition, type Prompt } from "@millrace/core/internal";
import type { ModelMessage } from "ai";
import { type ModelRequest, streamModel } from "../../model/adapter.ts";
import { toUsage } from "../../model/cost.ts";
import { brokenStream, isRejection, type ProviderError, toModelError } from "../../model/failures.ts";
import { enforcesSchema, optionsFor, takesSchemaWithTools } from "../../model/providers.ts";
import type { LanguageModel } from "../../model/resolve.ts";
import { describeError, toError } from "../errors.ts";
import type { Frame } from "../frame.ts";
import { Answer } from "./answer.ts";
import { readState, type ShownFields } from "./state.ts";
import type { Toolbox } from "./tools.ts";
import type { Call, Transcript } from "./transcript.ts";
import { describeWarnings } from "./warnings.ts";

const DEFAULT_STALL_MS = 120_000;

const SETTINGS = [
  "maxOutputTokens",
  "temperature",
  "topP",
  "topK",
  "presencePenalty",
  "frequencyPenalty",
  "stopSequences",
  "seed",
  "reasoning",
  "headers",
] as const satisfies (keyof CallSettings)[];

/** What stays the same for all the calls of one entry of a generator. */
export interface Setup {
  transcript: Transcript;
  block: GeneratorDefinition;
  toolbox: Toolbox;
  fields: ShownFields;
  prompt: Prompt;
  /** Absent where the log has the prompt already. */
  unrecorded?: RecordedPrompt;
}

/** One round of the loop. */
export interface Round {
  round: number;
  /** The steps so far. */
  steps: readonly ModelMessage[];
  /** The model has answered, and is only asked to get the form right. */
  isRepair: boolean;
}

/** What is left out of a prompt that a model has rejected. */
export type Concessions = Pick<ModelStartItem, "plain" | "historyFrom">;

/** A whole answer, whose `model-call` is yet to be emitted. */
export interface Reply {
  answer: Answer;
  call: Omit<Call, "type">;
  /** Whether the provider was asked to hold the answer to the output's schema. */
  wasHeld: boolean;
}

function assertFinished({ end, parts }: Answer): void {
  const { finishReason = "interrupted", rawFinishReason: raw } = end ?? {};
  // Older providers say "other", and nothing more, of a stream that just stopped.
  const isUnexplained = finishReason === "other" && (raw === undefined || parts.length === 0);
  if (finishReason !== "interrupted" && finishReason !== "error" && !isUnexplained) return;
  throw brokenStream(`The stream ended before the answer was finished${raw ? ` (${raw})` : ""}.`);
}

/** A request that was turned away used nothing. Of one that broke off, at most a part is known. */
function usageOfFailed({ parts }: Answer, error: ProviderError, reported: Usage | undefined): Usage | undefined {
  if (reported) return { ...reported, incomplete: true };
  const wasTurnedAway = parts.length === 0 && ((error.statusCode ?? 0) >= 400 || isRejection(error));
  return wasTurnedAway ? { inputTokens: 0, outputTokens: 0, totalTokens: 0 } : undefined;
}

/** In a function of its own, so that the listener keeps nothing of the call alive. */
function abortedWith(frame: Frame): AbortController {
  const controller = new AbortController();
  frame.onClose((reason) => {
    if (reason instanceof Error) controller.abort(reason);
  });
  return controller;
}

/** Makes single calls, and records each one's start and, where it fails, its end. */
export class Attempts {
  readonly #setup: Setup;
  readonly #settings: CallSettings;
  /** Our ids of the calls that the provider runs, by its own. */
  readonly #providerCalls = new Map<string, string>();
  /** Of the previous call, if this entry has made one. */
  #previous: { round: number; attempt: number; hasTools: boolean } | undefined;
  /** What the latest failed call has on the screen. If no other follows, that stays, marked as incomplete. */
  #stale: string[] = [];

  constructor(setup: Setup) {
    const { block, transcript } = setup;
    const given = SETTINGS.filter((name) => block[name] !== undefined);
    this.#setup = setup;
    this.#settings = Object.fromEntries(given.map((name) => [name, block[name]]));
    for (const part of transcript.recorded.flatMap(({ parts = [] }) => parts)) {
      if (part.type !== "tool-call" || !transcript.index.calls.get(part.id)?.providerExecuted) continue;
      this.#providerCalls.set(part.toolCallId, part.id);
    }
  }

  retractFailed(): void {
    this.#setup.transcript.retract(this.#stale.splice(0));
  }

  /** The provider's failure is given rather than thrown. */
  async make(model: LanguageModel, round: Round, concessions: Concessions): Promise<Reply | ProviderError> {
    const { transcript, block, prompt } = this.#setup;
    const { frame } = transcript;
    const { engine } = frame.run;
    this.retractFailed();
    const named = { id: frame.run.newId(), provider: model.provider, modelId: model.modelId, round: round.round };
    const request = this.#start({ ...named, ...concessions }, model, round);
    const answer = new Answer(transcript, prompt.outputSchema !== undefined, this.#providerCalls);
    const startedAt = Date.now();
    let error: ProviderError | undefined;
    try {
      await streamModel(request, abortedWith(frame), (part) => answer.take(part));
      assertFinished(answer);
    } catch (thrown) {
      error = toError(thrown);
    }
    frame.assertOpen();
    const { end } = answer;
    const call = {
      ...named,
      durationMs: Date.now() - startedAt,
      finishReason: end?.rawFinishReason === "pause_turn" ? "pause" : end?.finishReason,
      usage: end && toUsage(end.usage, model, engine.models.prices),
      warnings: describeWarnings(answer.warnings, model, engine.logger),
    };
    if (!error) return { answer, call, wasHeld: request.outputSchema !== undefined };
    transcript.emit("model-call", "model", {
      ...call,
      usage: usageOfFailed(answer, error, call.usage),
      error: describeError(toModelError(error, model.modelId, block.name)),
      rejected: isRejection(error) || undefined,
    });
    this.#stale = answer.shown;
    return error;
  }

  /** Emits the `model-start`, with only what the previous one does not say. */
  #start(
    start: Pick<ModelStartItem, "id" | "provider" | "modelId" | "round"> & Concessions,
    model: LanguageModel,
    { round, steps, isRepair }: Round,
  ): ModelRequest {
    const { transcript, block, toolbox, fields, prompt, unrecorded } = this.#setup;
    const previous = this.#previous;
    const isCombined = takesSchemaWithTools(model);
    const hasTools = toolbox.names.length > 0 && (isCombined || !isRepair || !prompt.outputSchema);
    const outputSchema = hasTools && !isCombined ? undefined : prompt.outputSchema;
    const schemaInPrompt = (prompt.outputSchema !== undefined && !(outputSchema && enforcesSchema(model))) || undefined;
    const attempt = previous?.round === round ? previous.attempt + 1 : 1;
    const state = readState(transcript.frame, fields);
    const offered = hasTools ? toolbox.names : [];
    transcript.emit("model-start", "model", {
      ...start,
      attempt,
      schemaInPrompt,
      state: state.recorded,
      prompt: previous ? undefined : unrecorded,
      tools: previous?.hasTools === hasTools ? undefined : offered,
    });
    this.#previous = { round, attempt, hasTools };
    return {
      ...assemblePrompt(prompt, steps, { ...start, schemaInPrompt, state: state.shown }),
      model,
      outputSchema,
      tools: hasTools ? toolbox.forModel : undefined,
      toolChoice: hasTools && round === 0 ? block.toolChoice : undefined,
      providerOptions: optionsFor(model, block.providerOptions, outputSchema),
      settings: this.#settings,
      stallTimeoutMs: block.stallTimeoutMs ?? DEFAULT_STALL_MS,
    };
  }
}
