import { MemoryRows } from "./memory-rows.ts";
import {
  ACTIVE,
  type DocumentKey,
  type DocumentWrite,
  type RequestRecord,
  type SessionRecord,
  UNFINISHED,
} from "./store.ts";

export interface StoredSession {
  session: SessionRecord;
  rows: MemoryRows;
  /** Oldest first. */
  requestIds: string[];
  unfinished: Map<string, RequestRecord>;
}

/** The memory store's data, with the indexes that keep its costs independent of its size. */
export class MemoryTables {
  readonly sessions = new Map<string, StoredSession>();
  readonly requests = new Map<string, RequestRecord>();
  readonly due = new Map<string, RequestRecord>();
  readonly activeByUser = new Map<string, number>();
  /** By scope and name, in the order of their last write. */
  readonly documents = new Map<string, Map<string, string>>();

  putSession(session: SessionRecord): StoredSession {
    const stored = this.sessions.get(session.sessionId) ?? {
      session,
      rows: new MemoryRows(),
      requestIds: [],
      unfinished: new Map(),
    };
    stored.session = session;
    this.sessions.set(session.sessionId, stored);
    return stored;
  }

  deleteSession(stored: StoredSession): void {
    for (const requestId of stored.requestIds) this.#deleteRequest(stored, requestId);
    this.sessions.delete(stored.session.sessionId);
  }

  putRequest(stored: StoredSession, request: RequestRecord): void {
    const { requestId, status } = request;
    if (!this.#deleteRequest(stored, requestId)) stored.requestIds.push(requestId);
    this.requests.set(requestId, request);
    if (request.dueAt !== undefined) this.due.set(requestId, request);
    if (UNFINISHED.includes(status)) stored.unfinished.set(requestId, request);
    this.#count(request, 1);
  }

  *newestFirst(sessionId: string, onlyUnfinished: boolean): Generator<RequestRecord> {
    const { requestIds = [], unfinished } = this.sessions.get(sessionId) ?? {};
    if (onlyUnfinished)
      return yield* [...(unfinished?.values() ?? [])].sort((first, second) => second.first - first.first);
    for (let index = requestIds.length - 1; index >= 0; index--) {
      const request = this.requests.get(requestIds[index] ?? "");
      if (request) yield request;
    }
  }

  readDocument({ scope, name }: DocumentKey): string | undefined {
    return this.documents.get(scope)?.get(name);
  }

  listDocuments(scope: string, prefix: string): { name: string; data: string }[] {
    const found: { name: string; data: string }[] = [];
    for (const [name, data] of this.documents.get(scope) ?? []) if (name.startsWith(prefix)) found.push({ name, data });
    return found;
  }

  writeDocument({ scope, name, data }: DocumentWrite): void {
    const documents = this.documents.get(scope) ?? new Map<string, string>();
    documents.delete(name);
    if (data !== undefined) this.documents.set(scope, documents.set(name, data));
  }

  #deleteRequest(stored: StoredSession, requestId: string): boolean {
    const request = this.requests.get(requestId);
    if (request) this.#count(request, -1);
    this.due.delete(requestId);
    stored.unfinished.delete(requestId);
    return this.requests.delete(requestId);
  }

  #count({ userId, status }: RequestRecord, by: number): void {
    if (!ACTIVE.includes(status)) return;
    const count = (this.activeByUser.get(userId) ?? 0) + by;
    if (count) this.activeByUser.set(userId, count);
    else this.activeByUser.delete(userId);
  }
}
