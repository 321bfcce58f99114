import type { FoldedItem, Item, RequestItem, SessionSnapshot, SuspensionItem } from "@millrace/core";
import { applyStateChange, Transcript } from "@millrace/core/internal";
import type { SessionView } from "./types.ts";

type Content = Omit<SessionView, "connection" | "isLoading" | "error">;

const STATE_OF = { session: "state", user: "userState", project: "projectState" } as const;

/** A snapshot, and the items that followed it. */
export class SessionState {
  readonly #transcript = new Transcript();
  /** The requests held, each with whether it came with a page of older turns. */
  readonly #requests = new Map<string, boolean>();
  readonly #scopes: Pick<Content, "state" | "userState" | "projectState">;
  #suspensions: SuspensionItem[] = [];
  cursor: number;
  olderCursor: number | undefined;

  constructor(snapshot: Partial<SessionSnapshot> = {}) {
    const { state = {}, userState = {}, projectState = {}, items = [], cursor = 0 } = snapshot;
    this.#scopes = { state, userState, projectState };
    for (const item of items) this.add(item);
    this.cursor = cursor;
    this.olderCursor = snapshot.olderCursor;
  }

  /** Whether the item revives a turn that the snapshot left out, so that only a new snapshot has all of it. */
  revives(item: Item): boolean {
    return item.type === "request" && item.retried === true && this.#requests.get(item.requestId) !== false;
  }

  add(item: Item): void {
    this.cursor = item.sequenceNumber;
    this.#requests.set(item.requestId, false);
    this.#transcript.add(item);
    if (item.type === "state" && item.scope !== "sequencer") {
      const field = STATE_OF[item.scope];
      this.#scopes[field] = applyStateChange(this.#scopes[field], item.change);
    }
  }

  /** A turn that is held already follows the stream, and the page may be ahead of that. */
  addOlder({ items, olderCursor }: SessionSnapshot): void {
    for (const item of items.filter(({ requestId }) => !this.#requests.has(requestId))) {
      this.#requests.set(item.requestId, true);
      this.#transcript.add(item);
    }
    this.olderCursor = olderCursor;
  }

  content(): Content {
    const items: FoldedItem[] = this.#transcript.items;
    const statuses = items.filter((item): item is RequestItem => item.type === "request").map(({ status }) => status);
    const open = items.filter(
      (item): item is SuspensionItem => item.type === "suspension" && item.kind !== "timer" && !item.outcome,
    );
    const before = this.#suspensions;
    if (open.length !== before.length || open.some((item, index) => item !== before[index])) this.#suspensions = open;
    return {
      ...this.#scopes,
      items,
      status: (["running", "queued"] as const).find((one) => statuses.includes(one)) ?? statuses.at(-1) ?? "idle",
      suspensions: this.#suspensions,
      cursor: this.cursor,
      hasOlder: this.olderCursor !== undefined,
    };
  }
}
