import { AsyncLocalStorage } from "node:async_hooks";
import type { Block, Context, Scope, SequencerScope, SessionScope } from "@millrace/core";
import { assertName, type Definition, definitionOf, escapeName, type SuspendOptions } from "@millrace/core/internal";
import { digest } from "../ids.ts";
import { Effects } from "./effects.ts";
import type { Frame } from "./frame.ts";
import type { Reach } from "./ports.ts";
import { sequencerScope, sessionScope, storedScope } from "./scopes.ts";
import { runStep } from "./step.ts";
import { sleep, suspend } from "./suspension.ts";
import { checkedValue } from "./values.ts";

/**
 * Inside a function given to `ctx.step`, the outer context is still the one in hand. What is done through it there
 * belongs to the step, since a later entry skips it together with the step.
 */
const insideStep = new AsyncLocalStorage<{ outer: BlockContext; inner: BlockContext }>();

/** What users' functions get as `ctx`. Its parts are made on first use, and its methods need no `this`. */
export class BlockContext implements Context {
  readonly #frame: Frame;
  #effects: Effects | undefined;
  #session: SessionScope | undefined;
  #user: Scope | undefined;
  #project: Scope | undefined;
  #sequencer: SequencerScope | undefined;

  constructor(frame: Frame) {
    this.#frame = frame;
  }

  /** Waits for the writes that the function left running, if there are any. */
  static settle(context: BlockContext): Promise<void> | undefined {
    return context.#effects?.unsettled ? context.#effects.settle() : undefined;
  }

  get session(): SessionScope {
    this.#session ??= sessionScope(this.#reach());
    return this.#session;
  }

  get user(): Scope {
    this.#user ??= storedScope(this.#reach(), "user");
    return this.#user;
  }

  get project(): Scope {
    this.#project ??= storedScope(this.#reach(), "project");
    return this.#project;
  }

  get sequencer(): SequencerScope {
    this.#sequencer ??= sequencerScope(this.#reach());
    return this.#sequencer;
  }

  get signal(): AbortSignal {
    return this.#frame.signal;
  }

  get attempt(): number {
    return this.#frame.attempt;
  }

  get idempotencyKey(): string {
    return digest(`${this.requestId}/${this.#frame.key}`);
  }

  get requestId(): string {
    return this.#frame.run.requestId;
  }

  get emitMessage(): Context["emitMessage"] {
    return (given) => {
      const text = String(given);
      this.#current().emit(
        "!message",
        text,
        "message",
        (id) => ({ id, role: "assistant", text, status: "completed" }) as const,
      );
    };
  }

  get emitStatus(): Context["emitStatus"] {
    return (text) => void this.#current().emit("!status", String(text), "status", (id) => ({ id, text: String(text) }));
  }

  get emitComponent(): Context["emitComponent"] {
    return (name, data) => {
      assertName(name, "The name of a component");
      return this.#current().emitComponent(name, data, () => this.#current());
    };
  }

  get run(): Context["run"] {
    return <Input, Output>(child: Block<Input, Output>, given: Input) => {
      const effects = this.#current();
      const block = definitionOf(child, `The first argument of ctx.run in block "${this.#frame.block.name}"`);
      return effects.call(escapeName(block.name), given, async (segment) => {
        const what = `The input of block "${block.name}"`;
        const output = await runStep(effects.frame, { block, segment, input: checkedValue(given, what) });
        // The block's type says what its output is.
        return checkedValue(output, what) as Output;
      });
    };
  }

  get step(): Context["step"] {
    return <Result>(name: string, work: () => Result | Promise<Result>) => {
      assertName(name, `The first argument of ctx.step in block "${this.#frame.block.name}"`);
      const effects = this.#current();
      const execute = (_: unknown, inner: Context): unknown =>
        insideStep.run({ outer: this, inner: inner as BlockContext }, work);
      const block: Definition = { kind: "handler", name, execute };
      return effects.call(`${escapeName(name)}()`, undefined, async (segment) => {
        const output = await runStep(effects.frame, { block, segment, input: undefined, kind: "step" });
        // What was recorded is what the function gave.
        return checkedValue(output, name) as Result;
      });
    };
  }

  get suspend(): Context["suspend"] {
    return <Answer>(options: SuspendOptions<Answer>) => {
      const effects = this.#current();
      // The answer has passed the schema that gives it this type.
      return effects.call("!question", options?.prompt, (key) =>
        suspend(effects.frame, key, options ?? {}),
      ) as Promise<Answer>;
    };
  }

  get sleep(): Context["sleep"] {
    return (ms) => {
      const effects = this.#current();
      return effects.call("!timer", undefined, (key) => sleep(effects.frame, key, ms));
    };
  }

  #reach(): Reach {
    return { frame: this.#frame, effects: () => this.#current() };
  }

  #current(): Effects {
    const step = insideStep.getStore();
    const context = step?.outer === this ? step.inner : this;
    context.#effects ??= new Effects(context.#frame);
    return context.#effects;
  }
}
