import { setImmediate as nextTurn } from "node:timers/promises";
import type { ComponentHandle, ItemType } from "@millrace/core";
import { escapeName } from "@millrace/core/internal";
import type { Fields } from "../log/rows.ts";
import type { Author } from "../state/cell.ts";
import { Calls, type Earlier, hintOf } from "./calls.ts";
import { naming } from "./errors.ts";
import { type Frame, PARKED } from "./frame.ts";
import { checkedValue } from "./values.ts";

const ignore = (): void => {};

/** The abort that ended an entry may have cut its write off, and the next entry can begin before that is known. */
async function wasMade({ written }: Earlier): Promise<boolean> {
  try {
    await written;
    return true;
  } catch {
    return false;
  }
}

/** A write's promise, which knows whether anyone has looked at it. */
class Watched extends Promise<undefined> {
  observed = false;

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  override then<Done = void, Failed = never>(
    onDone?: ((value: undefined) => Done | PromiseLike<Done>) | null,
    onFailed?: ((reason: unknown) => Failed | PromiseLike<Failed>) | null,
  ): Promise<Done | Failed> {
    this.observed = true;
    return super.then(onDone, onFailed);
  }
}

/** What one function does through its context, each thing once over all of its entries. */
export class Effects {
  readonly frame: Frame;
  readonly #calls: Calls;
  readonly #writing = new Set<Promise<void>>();
  readonly #failed: { promise: Watched; error: unknown }[] = [];

  constructor(frame: Frame) {
    this.frame = frame;
    this.#calls = new Calls(frame);
  }

  get unsettled(): boolean {
    return this.#writing.size + this.#failed.length > 0;
  }

  /** Waits for the writes that nobody awaited, and throws if one of them failed. */
  async settle(): Promise<void> {
    while (this.#writing.size) await Promise.all(this.#writing);
    const lost = this.#failed.find(({ promise }) => !promise.observed);
    if (lost) throw lost.error;
  }

  /** Gives the item's id. */
  emit<Type extends ItemType>(
    name: string,
    argument: unknown,
    type: Type,
    fields: (id: string) => Fields<Type>,
  ): string {
    const { frame } = this;
    const { effect, earlier } = this.#claim(name, argument);
    const id = earlier?.id ?? frame.run.newId();
    try {
      if (!earlier) frame.emit(type, { ...fields(id), effect });
    } catch (error) {
      throw naming(error, `What block "${frame.block.name}" emitted`);
    }
    return id;
  }

  emitComponent<Data>(component: string, initial: Data, current: () => Effects): ComponentHandle<Data> {
    const what = `Component "${component}" of block "${this.frame.block.name}"`;
    let data = checkedValue(initial, what);
    let done = false;
    const id = this.emit(`!component:${escapeName(component)}`, data, "component", (id) => ({
      id,
      component,
      data,
      done,
    }));
    const send = (): void =>
      void current().emit(`!update:${id}`, [data, done], "component", () => ({ id, component, data, done }));
    return {
      update(next) {
        data = checkedValue(next, what);
        send();
      },
      done() {
        if (done) return;
        done = true;
        send();
      },
    };
  }

  /** `perform` applies the write before it returns, unless it has to read first. */
  write(name: string, argument: unknown, blockName: string, perform: (author: Author) => Promise<void>): Promise<void> {
    const { frame } = this;
    if (frame.closed) return this.#refuse();
    const { effect, earlier } = this.#claim(`!${escapeName(name)}`, argument);
    const work = async (): Promise<void> => {
      if (earlier) {
        if (await wasMade(earlier)) return;
        frame.assertOpen();
      }
      await perform({ requestId: frame.run.requestId, blockName, header: frame.header, effect });
    };
    const written = work();
    if (frame.recording) {
      frame.ensureRecord().effects.set(effect, { sequenceNumber: earlier?.began ?? frame.run.nextOrder(), written });
    }
    const result = this.#calls.deliver(frame.hold(written), earlier);
    const promise = new Watched((resolve, reject) => {
      const writing: Promise<void> = result
        .then(
          () => resolve(undefined),
          (error: unknown) => {
            const named = naming(error, `What block "${blockName}" wrote`);
            this.#failed.push({ promise, error: named });
            reject(named);
          },
        )
        .finally(() => this.#writing.delete(writing));
      this.#writing.add(writing);
    });
    Promise.prototype.then.call(promise, undefined, ignore);
    return promise;
  }

  /** A child or a suspension. `start` gets its key, and consults the journal itself. */
  call<Result>(name: string, argument: unknown, start: (key: string) => Promise<Result>): Promise<Result> {
    if (this.frame.closed) return this.#refuse();
    const { key, earlier } = this.#calls.claim(name, () => hintOf(argument));
    const result = this.#calls.deliver(start(key), earlier);
    // One that is left behind is aborted when the function ends, which must not take the process down.
    result.catch(ignore);
    return result;
  }

  #claim(name: string, argument: unknown): { effect: string; earlier?: Earlier } {
    const hint = hintOf(argument);
    const { key, earlier } = this.#calls.claim(name, () => hint);
    return { effect: earlier?.key ?? `${key}~${hint}`, earlier };
  }

  /** In a later turn, so that a loop which swallows errors cannot starve the process. */
  #refuse(): Promise<never> {
    if (this.frame.closed?.reason === PARKED) return new Promise(ignore);
    const refusal = nextTurn().then(() => this.frame.assertOpen()) as Promise<never>;
    refusal.catch(ignore);
    return refusal;
  }
}
