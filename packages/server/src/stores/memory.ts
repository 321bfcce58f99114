import { LeaseDispatcher, type LeaseTable } from "./leases.ts";
import { Listeners } from "./listeners.ts";
import { MemoryTables, type StoredSession } from "./memory-tables.ts";
import {
  ACTIVE,
  type Append,
  type Dispatcher,
  type DocumentKey,
  type RequestQuery,
  type RequestRecord,
  type Row,
  type RowQuery,
  requestIdTaken,
  type SessionChange,
  type SessionQuery,
  type SessionRecord,
  type SessionView,
  type Store,
  type StoreListener,
  sessionScope,
  UNFINISHED,
  type ViewQuery,
  type Worker,
  type Writes,
} from "./store.ts";

const copyOf = (request: RequestRecord): RequestRecord => ({
  ...request,
  waits: request.waits.map((wait) => ({ ...wait })),
});

const stagedKey = ({ scope, name }: DocumentKey): string => `${scope}\n${name}`;

type Position = [number, string];
const descending = (first: Position, second: Position): number =>
  second[0] - first[0] || (first[1] === second[1] ? 0 : first[1] < second[1] ? 1 : -1);

function page<Entry>(
  entries: Entry[],
  positionOf: (entry: Entry) => Position,
  limit: number,
  before?: Position,
): Entry[] {
  return entries
    .filter((entry) => !before || descending(before, positionOf(entry)) < 0)
    .sort((first, second) => descending(positionOf(first), positionOf(second)))
    .slice(0, limit);
}

class MemoryStore implements Store {
  readonly #tables = new MemoryTables();
  readonly #listeners = new Listeners();

  async append(group: Append[]): Promise<(number | undefined)[]> {
    // Built in full before anything is written, since a build that throws takes the whole group back.
    const staged = group.length > 1 ? new Map<string, string | undefined>() : undefined;
    const built = group.map((append) => this.#build(append, staged));
    return built.map((each) => each && this.#write(each.stored, each.writes));
  }

  async change(
    sessionId: string,
    query: ViewQuery,
    decide: (view: SessionView) => SessionChange | undefined,
  ): Promise<void> {
    const tables = this.#tables;
    const stored = tables.sessions.get(sessionId);
    const requests = [...(stored?.unfinished.values() ?? [])].filter(
      ({ status }) => query.paused || ACTIVE.includes(status),
    );
    const named = tables.requests.get(query.requestId ?? "");
    if (named?.sessionId === sessionId && !requests.includes(named)) requests.push(named);
    const change = decide({
      session: stored && { ...stored.session },
      cursor: stored?.rows.length ?? 0,
      requests: requests.sort((first, second) => first.first - second.first).map(copyOf),
      activeForUser: tables.activeByUser.get(query.countUser ?? "") ?? 0,
    });
    if (!change) return;
    if (
      change.requests.some(({ requestId }) => (tables.requests.get(requestId)?.sessionId ?? sessionId) !== sessionId)
    ) {
      throw requestIdTaken();
    }
    const target = tables.putSession({ ...change.session });
    for (const request of change.requests) tables.putRequest(target, copyOf(request));
    this.#write(target, change);
  }

  async readSession(sessionId: string, keys: DocumentKey[] = []): ReturnType<Store["readSession"]> {
    const stored = this.#tables.sessions.get(sessionId);
    const documents = keys.map((key) => this.#tables.readDocument(key));
    return stored && { session: { ...stored.session }, cursor: stored.rows.length, documents };
  }

  async readRequest(requestId: string): Promise<RequestRecord | undefined> {
    const request = this.#tables.requests.get(requestId);
    return request && copyOf(request);
  }

  async readRows(sessionId: string, query: RowQuery): Promise<Row[]> {
    return this.#tables.sessions.get(sessionId)?.rows.read(query) ?? [];
  }

  async readCursors(sessionIds: string[]): Promise<(number | undefined)[]> {
    return sessionIds.map((sessionId) => this.#tables.sessions.get(sessionId)?.rows.length);
  }

  async readDocuments(keys: DocumentKey[]): Promise<(string | undefined)[]> {
    return keys.map((key) => this.#tables.readDocument(key));
  }

  async listDocuments(scope: string, prefix: string): Promise<{ name: string; data: string }[]> {
    return this.#tables.listDocuments(scope, prefix);
  }

  async listSessions({ userId, flowKind, before, limit }: SessionQuery): Promise<SessionRecord[]> {
    const sessions = Array.from(this.#tables.sessions.values(), ({ session }) => session).filter(
      (session) => (userId ?? session.userId) === session.userId && (flowKind ?? session.flowKind) === session.flowKind,
    );
    const positionOf = (session: NonNullable<typeof before>): Position => [session.updatedAt, session.sessionId];
    return page(sessions, positionOf, limit, before && positionOf(before)).map((session) => ({ ...session }));
  }

  async listRequests({ sessionId, userId, statuses, before, limit }: RequestQuery): Promise<RequestRecord[]> {
    const wanted = (request: RequestRecord): boolean =>
      (userId ?? request.userId) === request.userId && (statuses?.includes(request.status) ?? true);
    if (sessionId === undefined) {
      const positionOf = (request: NonNullable<typeof before>): Position => [request.createdAt, request.requestId];
      const requests = [...this.#tables.requests.values()].filter(wanted);
      return page(requests, positionOf, limit, before && positionOf(before)).map(copyOf);
    }
    const found: RequestRecord[] = [];
    const onlyUnfinished = statuses?.every((status) => UNFINISHED.includes(status)) ?? false;
    for (const request of this.#tables.newestFirst(sessionId, onlyUnfinished)) {
      if (found.length === limit) break;
      if (request.first < (before?.first ?? Infinity) && wanted(request)) found.push(copyOf(request));
    }
    return found;
  }

  async trimDocuments(scope: string, prefix: string, keep: number): Promise<void> {
    const documents = this.#tables.listDocuments(scope, prefix);
    for (const { name } of documents.slice(0, Math.max(documents.length - keep, 0))) {
      this.#tables.writeDocument({ scope, name, data: undefined });
    }
  }

  async deleteSession(sessionId: string, { finishedBefore }: { finishedBefore?: number } = {}): Promise<boolean> {
    const stored = this.#tables.sessions.get(sessionId);
    if (!stored) return false;
    if (finishedBefore !== undefined && (stored.unfinished.size || stored.session.updatedAt >= finishedBefore))
      return false;
    this.#tables.deleteSession(stored);
    this.#tables.documents.delete(sessionScope(sessionId));
    this.#listeners.wrote(sessionId);
    return true;
  }

  async deleteDocuments(scope: string): Promise<void> {
    this.#tables.documents.delete(scope);
  }

  subscribe(listener: StoreListener): () => void {
    return this.#listeners.add(listener);
  }

  dispatch(worker: Worker): Dispatcher {
    const { requests, due } = this.#tables;
    const table: LeaseTable = {
      due: async (flowKinds, by, limit) =>
        Array.from(due.values(), ({ sessionId, requestId, flowKind, dueAt = Infinity }) => ({
          sessionId,
          requestId,
          flowKind,
          dueAt,
        }))
          .filter(({ flowKind, dueAt }) => dueAt <= by && flowKinds.includes(flowKind))
          .sort((first, second) => first.dueAt - second.dueAt)
          .slice(0, limit),
      renew: async (leases, until) =>
        leases.filter(({ requestId, token }) => {
          const request = requests.get(requestId);
          if (request?.token !== token) return true;
          request.dueAt = until ?? request.dueAt;
          return false;
        }),
    };
    return new LeaseDispatcher(table, worker);
  }

  async close(): Promise<void> {}

  /** `staged` holds the documents that earlier appends of the group wrote. */
  #build(
    { sessionId, requestId, token, reads, build }: Append,
    staged: Map<string, string | undefined> | undefined,
  ): { stored: StoredSession; writes: Writes } | undefined {
    const tables = this.#tables;
    const stored = tables.sessions.get(sessionId);
    if (!stored || tables.requests.get(requestId)?.token !== token) return undefined;
    const writes = build(
      reads.map((key) => (staged?.has(stagedKey(key)) ? staged.get(stagedKey(key)) : tables.readDocument(key))),
    );
    if (staged && writes.documents) for (const write of writes.documents) staged.set(stagedKey(write), write.data);
    return { stored, writes };
  }

  #write(stored: StoredSession, { rows, documents }: Writes): number {
    const before = stored.rows.length;
    stored.rows.add(rows);
    if (documents) for (const document of documents) this.#tables.writeDocument(document);
    this.#listeners.wrote(stored.session.sessionId);
    return before;
  }
}

/** A store that lasts as long as its process. Runtimes that are given the same one share its sessions. */
export function memoryStore(): Store {
  return new MemoryStore();
}
