import type { ItemType, RequestStatus } from "@millrace/core";
import type { DocumentWrite, Lease, NewRow, RequestRecord, SessionChange, SessionView } from "../stores/store.ts";
import type { Blobs } from "./blobs.ts";
import { blobWrites, encodeItem, type Fields } from "./rows.ts";

/** A change to a session under its lock: the items, and the requests' records that follow from them. */
export class Transaction {
  readonly view: SessionView;
  readonly now: number = Date.now();
  readonly blobs: Blobs = new Map();
  readonly rows: NewRow[] = [];
  readonly documents: DocumentWrite[] = [];
  readonly #changed = new Set<RequestRecord>();
  #sessionChanged = false;

  constructor(view: SessionView) {
    this.view = view;
  }

  /** The sequence number of the last row so far. */
  get cursor(): number {
    return this.view.cursor + this.rows.length;
  }

  find(requestId: string): RequestRecord | undefined {
    return this.view.requests.find((request) => request.requestId === requestId);
  }

  /** The request, if the lease is still its own. */
  held({ requestId, token }: Lease): RequestRecord | undefined {
    const request = this.find(requestId);
    return request?.token === token ? request : undefined;
  }

  /** Whether a request has to wait for one that is running, or whose turn has come. */
  isBehind(request: RequestRecord): boolean {
    const isAhead = (other: RequestRecord): boolean =>
      other.status === "running" || (other.status === "queued" && other.dueAt !== undefined);
    return (
      !request.parallel && this.view.requests.some((other) => other !== request && !other.parallel && isAhead(other))
    );
  }

  saveSession(session: NonNullable<SessionView["session"]>): void {
    this.view.session = session;
    this.#sessionChanged = true;
  }

  save(request: RequestRecord): void {
    this.#changed.add(request);
  }

  /** Gives the item's sequence number. */
  add<Type extends ItemType>(request: RequestRecord, type: Type, fields: Fields<Type>): number {
    this.rows.push({ requestId: request.requestId, type, data: encodeItem(this.now, "", fields, this) });
    request.last = this.cursor;
    this.save(request);
    return request.last;
  }

  /** Every change of status takes a new token, which fences off whoever held the request. */
  setStatus(request: RequestRecord, status: RequestStatus, fields: Partial<Fields<"request">> = {}): void {
    request.statusAt = this.add(request, "request", { status, action: request.action, ...fields });
    request.status = status;
    request.token++;
    request.updatedAt = this.now;
    request.dueAt = undefined;
    request.ticket = undefined;
    if (this.view.session) this.view.session.updatedAt = this.now;
  }

  /** Settles a request's open suspensions, other than those to keep. */
  withdrawWaits(request: RequestRecord, keep: (id: string) => boolean = () => false): void {
    for (const { id } of request.waits) if (!keep(id)) this.add(request, "resumption", { id, outcome: "withdrawn" });
    request.waits = request.waits.filter(({ id }) => keep(id));
  }

  finish(): SessionChange | undefined {
    const { session } = this.view;
    if (!session || (this.#changed.size === 0 && !this.#sessionChanged)) return undefined;
    this.#advanceQueue();
    const documents = this.documents.concat(blobWrites(session.sessionId, this.blobs));
    return { session, requests: [...this.#changed], rows: this.rows, documents };
  }

  /** The queue's invariant: a queued request is due unless it is behind another, or a cancel is under way. */
  #advanceQueue(): void {
    // Even a parallel request waits for one that it has cancelled.
    if (this.view.requests.some(({ stopping }) => stopping !== undefined)) return;
    let turnTaken = false;
    for (const request of this.view.requests) {
      if (request.status !== "queued" || request.dueAt !== undefined) continue;
      if (!request.parallel) {
        const behind = turnTaken || this.isBehind(request);
        turnTaken = true;
        if (behind) continue;
      }
      request.dueAt = this.now;
      this.save(request);
    }
  }
}
