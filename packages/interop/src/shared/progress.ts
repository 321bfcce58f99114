import type { Item, RequestItem, SuspensionItem, ToolCallItem } from "@millrace/core";
import { isActive } from "@millrace/core/internal";
import type { RequestHandle } from "@millrace/server";

/** What a reader is told when its stream ends before the request has stopped, as it does when a server shuts down. */
export const CUT_SHORT = "The connection ended before the answer did. The request goes on, so connect again.";

/** Where a request stands, as far as its items have been read. */
export class Progress {
  readonly #open = new Map<string, SuspensionItem>();
  #latest: RequestItem | undefined;
  #cursor = 0;

  add(item: Item): void {
    this.#cursor = item.sequenceNumber;
    if (item.type === "request") this.#latest = item;
    else if (item.type === "suspension" && item.kind !== "timer") this.#open.set(item.id, item);
    else if (item.type === "resumption") this.#open.delete(item.id);
  }

  /** The suspensions that wait for a person. */
  get asked(): SuspensionItem[] {
    return [...this.#open.values()];
  }

  /** The item with which the request ended, was blocked or came to wait for a person. A timer is no stop. */
  get stop(): RequestItem | undefined {
    const latest = this.#latest;
    if (!latest || isActive(latest.status)) return undefined;
    return latest.status === "suspended" && this.#open.size === 0 ? undefined : latest;
  }

  /** The items that have not been added yet, through the request's next stop. Each is added before it is given. */
  async *follow(request: RequestHandle, signal: AbortSignal): AsyncGenerator<Item, void> {
    // The runtime knows which of the stops in the log is the current one.
    for await (const item of request.items({ cursor: this.#cursor, signal })) {
      this.add(item);
      yield item;
    }
    if (this.stop || this.#latest?.status !== "suspended") return;
    for await (const item of request.items({ cursor: this.#cursor, until: "end", signal })) {
      this.add(item);
      yield item;
      if (this.stop) return;
    }
  }
}

export async function itemsSoFar(source: Pick<RequestHandle, "items">): Promise<Item[]> {
  const items: Item[] = [];
  for await (const item of source.items({ until: "now" })) items.push(item);
  return items;
}

/** Whether the suspension asks if this very call may run, and not about something further inside it. */
export function isGateOf({ kind, stepKey, parentCallId }: SuspensionItem, call: ToolCallItem): boolean {
  return (
    kind === "approval" && parentCallId === call.id && stepKey?.slice(0, stepKey.lastIndexOf("/")) === call.stepKey
  );
}
