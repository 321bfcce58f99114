import type { Item, Usage } from "@millrace/core";
import { addUsage } from "@millrace/core/internal";

/** Adds up the model calls of a request. */
export class UsageMeter {
  /** By the id of the call. One that began and reported nothing has no usage. */
  readonly #calls = new Map<string, { stepKey: string; usage?: Usage }>();

  constructor(items: Iterable<Item> = []) {
    for (const item of items) this.add(item);
  }

  add(item: Item): void {
    if (item.type === "model-start") this.#calls.set(item.id, { stepKey: item.stepKey ?? "" });
    else if (item.type === "model-call") this.#calls.set(item.id, { stepKey: item.stepKey ?? "", usage: item.usage });
  }

  /** Of the whole request, or of one step with everything below it. */
  total(stepKey?: string): Usage {
    const calls = [...this.#calls.values()].filter((call) => stepKey === undefined || isWithin(call.stepKey, stepKey));
    if (calls.length === 0) return { inputTokens: 0, outputTokens: 0, totalTokens: 0 };
    return calls.reduce<Usage>((total, { usage }) => addUsage(total, usage), {});
  }
}

export function isWithin(stepKey: string | undefined, ancestor: string): boolean {
  return stepKey === ancestor || (stepKey?.startsWith(`${ancestor}/`) ?? false);
}
