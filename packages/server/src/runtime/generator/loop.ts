import { MillraceError } from "@millrace/core";
import { type GeneratorDefinition, loopMessages } from "@millrace/core/internal";
import type { ModelMessage } from "ai";
import { describeError, invalidValue } from "../errors.ts";
import type { Frame } from "../frame.ts";
import type { Reply } from "./attempt.ts";
import { Caller } from "./caller.ts";
import { buildPrompt, modelsOf, restorePrompt } from "./options.ts";
import { type Expected, expectedOf, feedbackOn, judge } from "./output.ts";
import { shownFields } from "./state.ts";
import { Toolbox } from "./tools.ts";
import { type Call, Transcript } from "./transcript.ts";

const DEFAULT_MAX_STEPS = 20;

/** Whether the model is to be called again after this call. */
function goesOn({ index }: Transcript, { parts = [], feedback, finishReason }: Call): boolean {
  const callsTool = parts.some((part) => part.type === "tool-call" && !index.calls.get(part.id)?.providerExecuted);
  return callsTool || feedback !== undefined || finishReason === "pause";
}

function whyUnusable({ answer, call }: Reply, name: string): MillraceError | undefined {
  if (call.finishReason === "content-filter") {
    return new MillraceError("model_refused", `The model of generator "${name}" refused to answer.`);
  }
  // A call that was cut off is one that the model can make again.
  if (call.finishReason !== "length" || answer.toolCalls.length > 0) return undefined;
  const message = `The answer of generator "${name}" was cut off at the limit of output tokens. Raise maxOutputTokens, or ask for less.`;
  return new MillraceError("output_truncated", message);
}

/** One entry of a generator, from the calls that the log has to the answer. */
class Loop {
  readonly #transcript: Transcript;
  readonly #block: GeneratorDefinition;
  readonly #expected: Expected | undefined;
  readonly #toolbox: Toolbox;
  readonly #calls: Call[] = [];
  readonly #steps: ModelMessage[] = [];

  constructor(transcript: Transcript, block: GeneratorDefinition, expected: Expected | undefined, toolbox: Toolbox) {
    this.#transcript = transcript;
    this.#block = block;
    this.#expected = expected;
    this.#toolbox = toolbox;
  }

  /** Takes a finished call into the conversation, once its tools have their results. */
  async absorb(call: Call, isLatest: boolean): Promise<void> {
    await this.#toolbox.run(call, isLatest);
    this.#calls.push(call);
    this.#steps.push(...loopMessages(this.#transcript.index, call));
  }

  async run(caller: Caller): Promise<unknown> {
    const { frame, firstRound } = this.#transcript;
    const { name, maxSteps = DEFAULT_MAX_STEPS } = this.#block;
    // Asking for the right form is not a step.
    let taken = this.#calls.slice(firstRound).filter((call) => !call.feedback).length;
    for (;;) {
      if (taken >= maxSteps) {
        const message = `Generator "${name}" was still calling tools after ${maxSteps} steps. Raise maxSteps, or retry the request to let it go on.`;
        throw new MillraceError("max_steps", message);
      }
      const isRepair = this.#calls.at(-1)?.feedback !== undefined;
      const { call, output } = await this.#record(
        await caller.ask({ round: this.#calls.length, steps: this.#steps, isRepair }),
      );
      await frame.run.writer.commit();
      if (output) return output.value;
      await this.absorb(call, true);
      if (!call.feedback) taken++;
    }
  }

  /** Emits the call with its messages and its tool calls, which are one commit. Throws for an answer that is no use. */
  async #record(reply: Reply): Promise<{ call: Call; output?: { value: unknown } }> {
    const { answer, wasHeld } = reply;
    const transcript = this.#transcript;
    const { name } = this.#block;
    let error = whyUnusable(reply, name);
    let feedback: Call["feedback"];
    const isFinal = !error && answer.toolCalls.length === 0 && reply.call.finishReason !== "pause";
    const verdict = isFinal ? await judge(this.#expected, answer.text) : undefined;
    transcript.frame.assertOpen();
    if (verdict?.issues && this.#expected) {
      const given = this.#calls.slice(transcript.firstRound).map((call) => call.feedback?.reason);
      const isProse = !wasHeld && !verdict.isJson && !given.includes("prose");
      if (isProse || !given.includes("invalid")) feedback = feedbackOn(this.#expected, verdict.issues, isProse);
      else error = invalidValue("output", name, verdict.issues);
    }
    if (error) {
      // Its text stays on the screen, and is marked as incomplete when the step fails.
      transcript.emit("model-call", "model", { ...reply.call, error: describeError(error) });
      throw error;
    }
    const messageIds = answer.closeTexts();
    this.#toolbox.announce(answer);
    const call = { ...reply.call, parts: answer.parts, feedback };
    transcript.emit("model-call", "model", call);
    if (feedback) transcript.retract(messageIds);
    return { call: { ...call, type: "model-call" }, output: verdict?.issues ? undefined : verdict };
  }
}

/** Calls the model and runs its tools until it answers. No call that the log has is made again. */
export async function runGenerator(frame: Frame, block: GeneratorDefinition, input: unknown): Promise<unknown> {
  const transcript = new Transcript(frame);
  const { recorded, recordedPrompt, index } = transcript;
  const expected = await expectedOf(block);
  const last = recorded.at(-1);
  if (last && !goesOn(transcript, last)) {
    const verdict = await judge(expected, index.textOf(last.parts));
    if (!verdict.issues) return verdict.value;
    // A deploy has changed the schema since.
    recorded.pop();
  }
  transcript.retractUnfinished();

  const toolbox = await Toolbox.open(transcript, block, input);
  const loop = new Loop(transcript, block, expected, toolbox);
  for (const call of recorded) await loop.absorb(call, call === last);

  const outputSchema = expected?.shape?.json;
  const models = await modelsOf(frame, block, input);
  const fields = await shownFields(frame, block, toolbox.blocks);
  const begun = recorded.length > 0 ? recordedPrompt : undefined;
  const { prompt, unrecorded } = begun
    ? await restorePrompt(frame, begun, outputSchema)
    : await buildPrompt(frame, block, input, outputSchema);
  return loop.run(new Caller({ transcript, block, toolbox, fields, prompt, unrecorded }, models));
}
