import { MillraceError, type Model } from "@millrace/core";
import { hasPlainerForm } from "@millrace/core/internal";
import { isRejection, isTooLong, nextDelay, type ProviderError, toModelError } from "../../model/failures.ts";
import { type LanguageModel, resolveModel } from "../../model/resolve.ts";
import type { Frame } from "../frame.ts";
import { delay } from "../retry.ts";
import { Attempts, type Concessions, type Reply, type Round, type Setup } from "./attempt.ts";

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

/** The last failure, which also tells what was wrong with the models before. */
function together(last: MillraceError, earlier: MillraceError[]): MillraceError {
  if (earlier.length === 0) return last;
  const { code, message, cause, publicMessage = message } = last;
  const all = [...earlier, last].map((failure) => failure.message).join("\n");
  return new MillraceError(code, all, { cause, publicMessage });
}

/** Gets an answer for each round, through retries and down the list of models. */
export class Caller {
  readonly #setup: Setup;
  readonly #models: readonly Model[];
  readonly #attempts: Attempts;
  readonly #resolved = new Map<Model, LanguageModel>();
  readonly #concessions = new Map<LanguageModel, Concessions>();
  /** The place in the list of the model that answered last. It is asked first, since only it can read its reasoning. */
  #current: number | undefined;

  constructor(setup: Setup, models: readonly Model[]) {
    this.#setup = setup;
    this.#models = models;
    this.#attempts = new Attempts(setup);
  }

  async ask(round: Round): Promise<Reply> {
    const { transcript, block } = this.#setup;
    const failures: MillraceError[] = [];
    const { length } = this.#models;
    for (let position = this.#current ?? (await this.#lastUsed()); ; position = (position + 1) % length) {
      // The position stays within the list.
      const given = this.#models[position] as Model;
      try {
        const reply = await this.#askModel(await this.#resolve(given), round);
        this.#current = position;
        return reply;
      } catch (thrown) {
        transcript.frame.assertOpen();
        const modelId = typeof given === "string" ? given : given?.modelId;
        const failure = toModelError(thrown, modelId, block.name);
        if (failure.code === "budget_exceeded" || failures.length === length - 1) throw together(failure, failures);
        failures.push(failure);
        this.#warn("A model failed, so the next is tried.", { modelId, code: failure.code });
      }
    }
  }

  async #resolve(given: Model): Promise<LanguageModel> {
    const { models } = this.#setup.transcript.frame.run.engine;
    const model = this.#resolved.get(given) ?? (await resolveModel(given, models));
    this.#resolved.set(given, model);
    return model;
  }

  /** The place in the list of the model that an earlier entry ended with. */
  async #lastUsed(): Promise<number> {
    const last = this.#setup.transcript.recorded.at(-1);
    if (!last) return 0;
    for (const [position, given] of this.#models.entries()) {
      const model = await this.#resolve(given).catch(() => undefined);
      if (model?.provider === last.provider && model.modelId === last.modelId) return position;
    }
    return 0;
  }

  async #askModel(model: LanguageModel, round: Round): Promise<Reply> {
    const { transcript, block } = this.#setup;
    for (let failed = 0; ; ) {
      transcript.frame.assertOpen();
      assertWithinBudgets(transcript.frame);
      const made = this.#concessions.get(model) ?? {};
      const result = await this.#attempts.make(model, round, made);
      if (!(result instanceof Error)) return result;
      const more = isRejection(result) && this.#concede(model, round, result, made);
      if (more) {
        this.#concessions.set(model, { ...made, ...more });
        this.#warn("A model rejected its prompt, and gets less of it.", { modelId: model.modelId, ...more });
        continue;
      }
      const wait = nextDelay(block.retry, ++failed, result);
      if (wait === undefined) throw result;
      this.#attempts.retractFailed();
      await delay(transcript.frame, wait);
    }
  }

  /** What more can be left out. Whatever a provider objects to in the stored turns would else fail every later one. */
  #concede(model: LanguageModel, { steps }: Round, error: ProviderError, made: Concessions): Concessions | undefined {
    const { history, user } = this.#setup.prompt;
    const { historyFrom = 0, plain } = made;
    if (isTooLong(error) && historyFrom < history.length) {
      const half = (historyFrom + history.length) / 2;
      const turn = history.findIndex(({ role }, index) => index >= half && role === "user");
      return { historyFrom: turn < 0 ? history.length : turn };
    }
    const sent = [...history.slice(historyFrom), ...steps];
    return !plain && hasPlainerForm(sent, user, model.provider) ? { plain: true } : undefined;
  }

  #warn(message: string, fields: Record<string, unknown>): void {
    const { run, block } = this.#setup.transcript.frame;
    run.engine.logger.warn(message, { requestId: run.requestId, blockName: block.name, ...fields });
  }
}
