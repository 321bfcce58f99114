import { setImmediate as nextTurn } from "node:timers/promises";
import { resultCode } from "./connection.ts";
import type { ItemTable } from "./items.ts";

/** Looks at the database without changing it, and gives what writes. It may be run more than once. */
export type Plan = () => (() => void) | undefined;

interface Member extends PromiseWithResolvers<void> {
  plan: Plan;
}

/**
 * Commits the changes of one turn of the event loop together. Each touches a dozen pages, most of them the same ones,
 * so the busier the process is, the less a change costs.
 */
export class Groups {
  readonly #items: ItemTable;
  readonly #flushes = new Set<Promise<void>>();
  #waiting: Member[] = [];

  constructor(items: ItemTable) {
    this.#items = items;
  }

  /** A plan that throws fails alone. A write that throws fails the whole group, so only the database's own may. */
  commit(plan: Plan): Promise<void> {
    const member = { plan, ...Promise.withResolvers<void>() };
    if (this.#waiting.push(member) === 1) {
      const flush: Promise<void> = this.#flush().then(() => void this.#flushes.delete(flush));
      this.#flushes.add(flush);
    }
    return member.promise;
  }

  /** Waits for the changes that have been given so far. */
  async drained(): Promise<void> {
    await Promise.all(this.#flushes);
  }

  async #flush(): Promise<void> {
    await nextTurn();
    const group = this.#waiting;
    this.#waiting = [];
    try {
      const settlers = await this.#items.transaction("write", () => group.map(attempt));
      for (const settle of settlers) settle();
    } catch (error) {
      for (const { reject } of group) reject(error);
    }
  }
}

/** Gives what tells the member its outcome, which stands only once the group is committed. */
function attempt({ plan, resolve, reject }: Member): () => void {
  let write: ReturnType<Plan>;
  try {
    write = plan();
  } catch (error) {
    if (resultCode(error) !== undefined) throw error;
    return () => reject(error);
  }
  write?.();
  return resolve;
}
