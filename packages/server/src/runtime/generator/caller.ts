import { MillraceError, type Model, type RecordedPrompt } from "@millrace/core";
import {
  assemblePrompt,
  type CallSettings,
  type GeneratorDefinition,
  hasPlainerForm,
  type Prompt,
} from "@millrace/core/internal";
import type { ModelMessage } from "ai";
import { type ModelRequest, streamModel } from "../../model/adapter.ts";
import { toUsage } from "../../model/cost.ts";
import { brokenStream, isRejection, nextDelay, type ProviderError, toModelError } from "../../model/failures.ts";
import { enforcesSchema, optionsFor, takesSchemaWithTools } from "../../model/providers.ts";
import { type LanguageModel, resolveModel } from "../../model/resolve.ts";
import { describeError, toError } from "../errors.ts";
import type { Frame } from "../frame.ts";
import { delay } from "../retry.ts";
import { Answer } from "./answer.ts";
import { readState, type ShownFields } from "./state.ts";
import type { Toolbox } from "./tools.ts";
import type { Call, Transcript } from "./transcript.ts";
import { describeWarnings } from "./warnings.ts";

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

const NO_TOKENS = { inputTokens: 0, outputTokens: 0, totalTokens: 0 };

/** What stays the same for all the calls of one entry of a generator. */
export interface Setup {
  transcript: Transcript;
  block: GeneratorDefinition;
  models: readonly Model[];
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

/** A whole answer, whose `model-call` is yet to be emitted. */
export interface Reply {
  answer: Answer;
  call: Omit<Call, "type">;
  /** Whether the provider was asked to hold the answer to the output's schema. */
  wasHeld: boolean;
}

/** A budget covers everything below its generator, so a sub-agent stops for that of any generator above it. */
function assertWithinBudgets(frame: Frame): void {
  for (let above: Frame | undefined = frame; above?.parent; above = above.parent) {
    const { block, key } = above;
    if (block.kind !== "generator" || !block.budget) continue;
    const { totalTokens = 0 } = frame.run.usage.total(key);
    if (totalTokens < block.budget.maxTokens) continue;
    const message = `Generator "${block.name}" has used ${totalTokens} tokens, and its budget is ${block.budget.maxTokens}.`;
    throw new MillraceError("budget_exceeded", message);
  }
}

function assertFinished({ end, parts }: Answer): void {
  const { finishReason = "interrupted", rawFinishReason } = end ?? {};
  const isUnexplained = finishReason === "other" && (rawFinishReason === undefined || parts.length === 0);
  if (finishReason !== "interrupted" && finishReason !== "error" && !isUnexplained) return;
  throw brokenStream(
    `The stream ended before the answer was finished${rawFinishReason ? ` (${rawFinishReason})` : ""}.`,
  );
}

/** Gets an answer for each round, through retries and down the list of models. */
export class Caller {
  readonly #setup: Setup;
  readonly #settings: CallSettings;
  readonly #resolved = new Map<Model, LanguageModel>();
  readonly #providerCalls = new Map<string, string>();
  /** The model that answered last. It is asked first, since only it can read its own reasoning. */
  #current = 0;
  /** The models that reject the prompt unless it is plain. */
  readonly #needPlain = new Set<LanguageModel>();
  #attempt = 0;
  #hasStarted = false;
  #hadTools = false;
  /** What the latest failed try has on the screen. If no other follows, that stays, marked as incomplete. */
  #stale: string[] = [];

  constructor(setup: Setup) {
    const { block, transcript } = setup;
    this.#setup = setup;
    this.#settings = Object.fromEntries(
      SETTINGS.filter((name) => block[name] !== undefined).map((name) => [name, block[name]]),
    );
    for (const part of transcript.recorded.flatMap(({ parts = [] }) => parts)) {
      if (part.type === "tool-call" && transcript.index.calls.get(part.id)?.providerExecuted)
        this.#providerCalls.set(part.toolCallId, part.id);
    }
  }

  async ask(round: Round): Promise<Reply> {
    const { transcript, models, block } = this.#setup;
    const { frame } = transcript;
    const failures: MillraceError[] = [];
    this.#attempt = 0;
    const first = this.#hasStarted ? this.#current : await this.#lastUsed();
    for (const [position, given] of [...models.slice(first), ...models.slice(0, first)].entries()) {
      try {
        const reply = await this.#askModel(await this.#resolve(given), round);
        this.#current = (first + position) % models.length;
        return reply;
      } catch (thrown) {
        frame.assertOpen();
        const modelId = typeof given === "string" ? given : given?.modelId;
        const failure = toModelError(thrown, modelId, block.name);
        if (failure.code === "budget_exceeded" || position === models.length - 1) throw together(failure, failures);
        failures.push(failure);
        const { requestId, engine } = frame.run;
        engine.logger.warn("A model failed, so the next is tried.", {
          requestId,
          blockName: block.name,
          modelId,
          code: failure.code,
        });
      }
    }
    throw new Error("A generator has at least one model.");
  }

  async #resolve(given: Model): Promise<LanguageModel> {
    const model =
      this.#resolved.get(given) ?? (await resolveModel(given, this.#setup.transcript.frame.run.engine.models));
    this.#resolved.set(given, model);
    return model;
  }

  /** The place in the list of the model that an earlier entry ended with. */
  async #lastUsed(): Promise<number> {
    const { models, transcript } = this.#setup;
    const last = models.length > 1 ? transcript.recorded.at(-1) : undefined;
    for (const [position, given] of last ? models.entries() : []) {
      const model = await this.#resolve(given).catch(() => undefined);
      if (model?.provider === last?.provider && model?.modelId === last?.modelId) return position;
    }
    return 0;
  }

  async #askModel(model: LanguageModel, round: Round): Promise<Reply> {
    const { transcript, block, prompt } = this.#setup;
    for (let failed = 0; ; ) {
      transcript.frame.assertOpen();
      assertWithinBudgets(transcript.frame);
      const result = await this.#try(model, round);
      if (!(result instanceof Error)) return result;
      // Whatever the provider objects to in the stored turns must not fail this turn and every later one.
      const canSimplify = !this.#needPlain.has(model) && isRejection(result);
      if (canSimplify && hasPlainerForm([...prompt.history, ...round.steps], prompt.user, model.provider)) {
        this.#needPlain.add(model);
        continue;
      }
      const wait = nextDelay(block.retry, ++failed, result);
      if (wait === undefined) throw result;
      transcript.retract(this.#stale.splice(0));
      await delay(transcript.frame, wait);
    }
  }

  /** Emits the call's `model-start`. */
  #start(id: string, model: LanguageModel, { round, steps, isRepair }: Round): ModelRequest {
    const { transcript, block, toolbox, fields, prompt, unrecorded } = this.#setup;
    const { provider, modelId } = model;
    const isCombined = takesSchemaWithTools(model);
    const hasTools = toolbox.names.length > 0 && (isCombined || !isRepair || !prompt.outputSchema);
    const outputSchema = hasTools && !isCombined ? undefined : prompt.outputSchema;
    const schemaInPrompt = (prompt.outputSchema !== undefined && !(outputSchema && enforcesSchema(model))) || undefined;
    const plain = this.#needPlain.has(model) || undefined;
    const { shown, recorded } = readState(transcript.frame, fields);
    const isNew = !this.#hasStarted;
    transcript.emit("model-start", "model", {
      ...{ id, provider, modelId, round, attempt: ++this.#attempt, state: recorded, schemaInPrompt, plain },
      prompt: isNew ? unrecorded : undefined,
      tools: isNew || hasTools !== this.#hadTools ? (hasTools ? toolbox.names : []) : undefined,
    });
    this.#hasStarted = true;
    this.#hadTools = hasTools;
    return {
      ...assemblePrompt(prompt, steps, { provider, modelId, plain, schemaInPrompt, state: shown }),
      model,
      outputSchema,
      tools: hasTools ? toolbox.forModel : undefined,
      toolChoice: hasTools && round === 0 ? block.toolChoice : undefined,
      providerOptions: optionsFor(model, block.providerOptions, outputSchema),
      settings: this.#settings,
      stallTimeoutMs: block.stallTimeoutMs ?? 120_000,
    };
  }

  /** One call. Its failure is recorded, and given rather than thrown. */
  async #try(model: LanguageModel, round: Round): Promise<Reply | ProviderError> {
    const { transcript, block, prompt } = this.#setup;
    const { frame } = transcript;
    const { engine } = frame.run;
    transcript.retract(this.#stale.splice(0));
    const id = frame.run.newId();
    const request = this.#start(id, model, round);
    const answer = new Answer(transcript, prompt.outputSchema !== undefined, this.#providerCalls);
    const controller = new AbortController();
    frame.onClose((reason) => void (reason instanceof Error && controller.abort(reason)));
    const startedAt = Date.now();
    let error: ProviderError | undefined;
    try {
      await streamModel(request, controller, (part) => answer.take(part));
      assertFinished(answer);
    } catch (thrown) {
      error = toError(thrown);
    }
    frame.assertOpen();
    const { end } = answer;
    const call = {
      ...{
        id,
        provider: model.provider,
        modelId: model.modelId,
        round: round.round,
        durationMs: Date.now() - startedAt,
      },
      finishReason: end?.rawFinishReason === "pause_turn" ? "pause" : end?.finishReason,
      usage: end && toUsage(end.usage, model, engine.models.prices),
      warnings: describeWarnings(answer.warnings, model, engine.logger),
    };
    if (!error) return { answer, call, wasHeld: request.outputSchema !== undefined };
    // A request that was turned away used nothing. Of one that broke off, nobody knows.
    const wasTurnedAway = answer.parts.length === 0 && (error.statusCode ?? 0) >= 400;
    transcript.emit("model-call", "model", {
      ...call,
      usage: call.usage
        ? { ...call.usage, ...(end?.finishReason === "interrupted" && { incomplete: true }) }
        : wasTurnedAway
          ? NO_TOKENS
          : undefined,
      error: describeError(toModelError(error, model.modelId, block.name)),
      rejected: isRejection(error) || undefined,
    });
    this.#stale = answer.shown;
    return error;
  }
}

/** The last failure, which also tells what was wrong with the models before. */
function together(last: MillraceError, earlier: MillraceError[]): MillraceError {
  if (earlier.length === 0) return last;
  const { code, message, cause, publicMessage = message } = last;
  return new MillraceError(code, [...earlier, last].map((failure) => failure.message).join("\n"), {
    cause,
    publicMessage,
  });
}
