import {
  type ItemType,
  MillraceError,
  type RequestStatus,
  type RequestSummary,
  type SessionSummary,
  type SuspensionItem,
} from "@millrace/core";

/*
 * What the runtime needs of a database. A store knows nothing of blocks: it keeps rows, and runs the runtime's
 * synchronous callbacks inside its transactions. Ids never hold control characters, and all other text is JSON.
 */

/** An item on its way into the log. `data` is opaque to the store. */
export interface NewRow {
  requestId: string;
  type: ItemType;
  data: string;
}

/** An item in the log. A session's numbers run from 1 without a gap. */
export interface Row extends NewRow {
  sequenceNumber: number;
}

export type SessionRecord = SessionSummary;

/** An open suspension. */
export interface Wait {
  id: string;
  kind: SuspensionItem["kind"];
  sequenceNumber: number;
  expiresAt?: number;
}

/** A request's row. Stores index some fields, and give all of them back as they got them. */
export interface RequestRecord extends RequestSummary {
  /** The fencing token. It grows whenever the request is given to a worker or taken from one. */
  token: number;
  /** When a worker should next look at it, if ever. While it runs under a lease, the end of the lease. */
  dueAt?: number;
  /** The ticket of the dispatcher's delivery that runs it. */
  ticket?: string;
  /** The sequence number of its first item. */
  first: number;
  /** The sequence number of its latest `request` item. Unless it is active, none of its rows lies beyond `last`. */
  statusAt: number;
  last: number;
  waits: Wait[];
  /** Whether it may run beside the session's other requests. */
  parallel: boolean;
  /** Why it is being cancelled, between the loss of its worker and its last item. */
  stopping?: string;
  /** Tells a repeat of the same start from another one under the same idempotency key. */
  fingerprint?: string;
}

/** Documents hold what is derived from the log: state, files, journals and the cache. */
export interface DocumentKey {
  /** `session:<sessionId>`, `user:<userId>` or `project:<projectId>`. */
  scope: string;
  name: string;
}

export interface DocumentWrite extends DocumentKey {
  /** `undefined` deletes it. */
  data: string | undefined;
}

export interface Writes {
  rows: NewRow[];
  documents?: DocumentWrite[];
}

/** What one request has to add to its session's log. */
export interface Append {
  sessionId: string;
  requestId: string;
  token: number;
  /** Locked against every other writer, whether they exist or not, and then read. */
  reads: DocumentKey[];
  /** Gets the documents of `reads`, with what earlier appends of the group wrote. May be called more than once. */
  build(documents: (string | undefined)[]): Writes;
}

/** A session as it is while its lock is held. The records are copies, which `decide` may change. */
export interface SessionView {
  session: SessionRecord | undefined;
  /** The last sequence number, or 0. */
  cursor: number;
  /** Those of this session that the {@link ViewQuery} asks for, oldest first. */
  requests: RequestRecord[];
  /** How many queued and running requests `ViewQuery.countUser` has, in all sessions. Else 0. */
  activeForUser: number;
}

/** A view always has the session's queued and running requests. */
export interface ViewQuery {
  requestId?: string;
  /** Also the suspended and blocked ones. */
  paused?: boolean;
  countUser?: string;
  /** What that count will be held against. Well below it, the count may leave out changes that are under way. */
  userLimit?: number;
}

/** One transaction on a session. Its rows get the numbers after the view's `cursor`. */
export interface SessionChange extends Writes {
  /** Inserted or replaced. */
  session: SessionRecord;
  /** Inserted or replaced. An id that another session has fails the change with `idempotency_conflict`. */
  requests: RequestRecord[];
}

export interface RowQuery {
  after: number;
  /** Inclusive. */
  through?: number;
  requestId?: string;
  types?: readonly ItemType[];
  limit?: number;
}

/** Sessions, the most recently updated first, and by descending id among equals. */
export interface SessionQuery {
  userId?: string;
  flowKind?: string;
  /** Only those that come after this one. */
  before?: { updatedAt: number; sessionId: string };
  limit: number;
}

/** Requests, newest first: by `first` within a session, else by `createdAt` and then by id. */
export interface RequestQuery {
  sessionId?: string;
  userId?: string;
  statuses?: readonly RequestStatus[];
  /** Only those that come after this one. */
  before?: Pick<RequestRecord, "first" | "createdAt" | "requestId">;
  limit: number;
}

export interface RequestRef {
  sessionId: string;
  requestId: string;
}

export interface Lease extends RequestRef {
  token: number;
}

export interface CronJob {
  id: string;
  cron: string;
  timezone: string;
  /** Idempotent for one `time`, which names the firing: every instance and every delivery must give the same one. */
  fire(time: Date): Promise<void>;
}

/** The runtime, as a dispatcher sees it. */
export interface Worker {
  /** The kinds of flow that it can run. A registry may gain more at any time. */
  flowKinds(): string[];
  cronJobs(): CronJob[];
  /** How many more requests it would take now. */
  capacity(): number;
  /** The requests that it is running. */
  leases(): Lease[];
  /** Tells it that a request is no longer its own. */
  lose(lease: Lease): void;
  /**
   * Runs the request if it is due, and resolves once it has stopped or is not for this delivery to run. It rejects
   * where the request has to be delivered again. A running request is taken over only past its `dueAt`, or by a
   * delivery with the `ticket` that it runs under.
   */
  work(request: RequestRef, ticket?: string): Promise<void>;
  report(error: unknown): void;
}

/** Hands a worker the requests that are due, and fires its schedules. */
export interface Dispatcher {
  /** Set where workers hold leases: a worker may then take a request as it creates it, due this much later. */
  readonly leaseMs?: number;
  /** A hint that something is due now. */
  wake(): void;
  /** Stops delivering. The worker has handed its requests back before this is called. */
  close(): Promise<void>;
}

/** Tells that a session, or with no argument any session, may have changed through another runtime. */
export type StoreListener = (sessionId?: string) => void;

/**
 * Where sessions are kept. Every method sets the store up on first use, and fails with `store_unavailable` where the
 * database does. What a callback throws rolls its transaction back and is thrown on unchanged.
 */
export interface Store {
  /**
   * Commits a group in one transaction. For each append, it gives the sequence number before its first row, or
   * `undefined` where its token is not the request's own; nothing of that append is then built or written.
   */
  append(group: Append[]): Promise<(number | undefined)[]>;
  /** Locks a session, existing or not, and commits what `decide` returns. `decide` may be called more than once. */
  change(sessionId: string, query: ViewQuery, decide: (view: SessionView) => SessionChange | undefined): Promise<void>;

  /** A session, its cursor and some documents, all as of one instant. */
  readSession(
    sessionId: string,
    keys?: DocumentKey[],
  ): Promise<{ session: SessionRecord; cursor: number; documents: (string | undefined)[] } | undefined>;
  readRequest(requestId: string): Promise<RequestRecord | undefined>;
  /** In order. */
  readRows(sessionId: string, query: RowQuery): Promise<Row[]>;
  /** The cursor of each session, or `undefined` for one that does not exist. */
  readCursors(sessionIds: string[]): Promise<(number | undefined)[]>;
  readDocuments(keys: DocumentKey[]): Promise<(string | undefined)[]>;
  /** In no given order. */
  listDocuments(scope: string, prefix: string): Promise<{ name: string; data: string }[]>;
  listSessions(query: SessionQuery): Promise<SessionRecord[]>;
  listRequests(query: RequestQuery): Promise<RequestRecord[]>;

  /** Deletes all but the `keep` most recently written documents with this prefix. */
  trimDocuments(scope: string, prefix: string, keep: number): Promise<void>;
  /**
   * Deletes a session with its requests, rows and documents, and says whether it did. With `finishedBefore`, only if
   * it was last updated before then and has no unfinished request.
   */
  deleteSession(sessionId: string, options?: { finishedBefore?: number }): Promise<boolean>;
  deleteDocuments(scope: string): Promise<void>;

  /** Notices may be lost or needless: the runtime also polls. */
  subscribe(listener: StoreListener): () => void;
  dispatch(worker: Worker): Dispatcher;
  /** Gives up connections. The store opens again if it is used again, since several runtimes may share it. */
  close(): Promise<void>;
}

export const sessionScope = (sessionId: string): string => `session:${sessionId}`;

export const ACTIVE: readonly RequestStatus[] = ["queued", "running"];
export const UNFINISHED: readonly RequestStatus[] = ["queued", "running", "suspended", "blocked"];

/** What `change` throws for a request whose id another session has. */
export function requestIdTaken(): MillraceError {
  return new MillraceError("idempotency_conflict", "This idempotency key was used in another session.");
}
