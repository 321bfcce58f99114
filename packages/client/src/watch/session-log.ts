import type { Item, RequestStatus, SessionSnapshot, SuspensionItem } from "@millrace/core";
import { applyStateChange, Transcript } from "@millrace/core/internal";
import type { SessionView } from "./types.ts";

type Content = Omit<SessionView, "connection" | "isLoading" | "error">;

/** A snapshot, and the items that followed it. */
export interface SessionLog {
  /** Refuses an item that revives a turn from before the snapshot, since only a new snapshot has all of that. */
  add(item: Item): boolean;
  /** Adds the page before the oldest turn. */
  extend(read: (before: number) => Promise<SessionSnapshot>): Promise<void>;
  view(): Content;
}

export function createSessionLog(snapshot: Partial<SessionSnapshot> = {}): SessionLog {
  let { cursor = 0, olderCursor } = snapshot;
  const { state = {}, userState = {}, projectState = {}, items: newest = [] } = snapshot;
  const scopes = { state, userState, projectState };
  const transcript = new Transcript();
  /** Each request that is held, with the cursor that it is known up to. A page of older turns may be ahead of the stream. */
  const knownTo = new Map<string, number>();
  let resourceVersions: Record<string, number> = {};
  let suspensions: SuspensionItem[] = [];

  function addTurns(items: Item[], asOf: number): void {
    for (const item of items.filter(({ requestId }) => !knownTo.has(requestId))) {
      knownTo.set(item.requestId, asOf);
      transcript.add(item);
    }
  }

  addTurns(newest, cursor);

  return {
    add(item) {
      const known = knownTo.get(item.requestId);
      if (item.type === "request" && item.retried && !known) return false;
      if (item.type === "resource") resourceVersions = { ...resourceVersions, [item.name]: item.version };
      if (item.type === "state" && item.scope !== "sequencer") {
        const field = item.scope === "session" ? "state" : (`${item.scope}State` as const);
        scopes[field] = applyStateChange(scopes[field], item.change);
      }
      cursor = item.sequenceNumber;
      if (cursor <= (known ?? 0)) return true;
      knownTo.set(item.requestId, cursor);
      transcript.add(item);
      return true;
    },

    async extend(read) {
      const before = olderCursor;
      if (before === undefined) return;
      const page = await read(before);
      if (before !== olderCursor) return;
      olderCursor = page.olderCursor;
      addTurns(page.items, page.cursor);
    },

    view() {
      const { items } = transcript;
      const open: SuspensionItem[] = [];
      let status: RequestStatus | "idle" = "idle";
      for (const item of items) {
        if (item.type === "suspension" && item.kind !== "timer" && !item.outcome) open.push(item);
        if (item.type !== "request" || status === "running") continue;
        if (status !== "queued" || item.status === "running") status = item.status;
      }
      if (open.length !== suspensions.length || open.some((item, index) => item !== suspensions[index])) {
        suspensions = open;
      }
      return { ...scopes, items, status, suspensions, resourceVersions, cursor, hasOlder: olderCursor !== undefined };
    },
  };
}
