import { MillraceError } from "@millrace/core";
import type { SessionChange, SessionRecord, SessionView } from "@millrace/server/internal";
import { Carpool, type Rider, type Trip } from "./carpool.ts";
import type { Database, Plan } from "./database.ts";
import { Draft } from "./draft.ts";
import type { Notice } from "./notices.ts";
import type { Query } from "./pools.ts";
import { planRequests, putSessions, type RequestWrites, saveRequests } from "./records.ts";
import { type Locked, lockSessions, parseRequest, type Wanted } from "./views.ts";

interface Change extends Wanted {
  decide(view: SessionView): SessionChange | undefined;
}

type Member = Rider<Change, Notice[]>;

type Found = (Locked | undefined)[];

/** Tells a member its outcome, which stands only once the transaction is over. */
type Settle = () => void;

function claimsOf({ sessionId, view: { requestId, countUser } }: Change): string[] {
  const claims = [`session ${sessionId}`];
  if (requestId !== undefined) claims.push(`request ${requestId}`);
  if (countUser !== undefined) claims.push(`user ${countUser}`);
  return claims;
}

function viewOf({ session, requests, activeForUser }: Locked): SessionView {
  return {
    session: session && (JSON.parse(session.data) as SessionRecord),
    cursor: Number(session?.cursor ?? 0),
    requests: requests.map(({ data }) => parseRequest(data)),
    activeForUser,
  };
}

/** Commits changes to sessions. Those that have to wait for a connection share one transaction. */
export class Changes {
  readonly #db: Database;
  readonly #carpool = new Carpool<Change, Notice[]>(claimsOf);

  constructor(db: Database) {
    this.#db = db;
  }

  /** Gives what other instances should hear of it. */
  make(change: Change): Promise<Notice[]> {
    return this.#carpool.join(change, (trip) => this.#commit(trip));
  }

  async #commit({ board, hasLeft }: Trip<Change, Notice[]>): Promise<void> {
    try {
      const settlers = await this.#db.transaction<Found, Settle[]>({
        lane: "changes",
        skip: () => (hasLeft() ? { result: [] } : undefined),
        read: (query) =>
          lockSessions(
            this.#db,
            query,
            board().map(({ call }) => call),
          ),
        write: (query, found) => this.#write(query, board(), found),
      });
      for (const settle of settlers) settle();
    } catch (error) {
      // A request's id was taken, and nothing was kept. Only by themselves do they show whose it was.
      const isTaken = error instanceof MillraceError && error.code === "idempotency_conflict";
      if (!isTaken || board().length === 1) throw error;
      for (const member of board()) this.#commitAlone(member);
    }
  }

  #commitAlone(member: Member): void {
    this.#commit({ board: () => [member], hasLeft: () => false }).catch(member.reject);
  }

  async #write(query: Query, members: Member[], found: Found): ReturnType<Plan<Found, Settle[]>["write"]> {
    const db = this.#db;
    const draft = new Draft();
    const sessions: SessionRecord[] = [];
    const writes: RequestWrites[] = [];
    const result = members.map((member, index): Settle => {
      const { call, resolve, reject } = member;
      const locked = found[index];
      if (!locked) return () => this.#commitAlone(member);
      try {
        const view = viewOf(locked);
        const change = call.decide(view);
        if (!change) return () => resolve([]);
        const planned = planRequests(change, locked);
        writes.push(planned);
        sessions.push(change.session);
        draft.add(call.sessionId, view.cursor, change);
        return () => resolve(planned.notices);
      } catch (thrown) {
        return () => reject(thrown);
      }
    });
    if (sessions.length === 0) return { result };
    await saveRequests(db, query, writes);
    return { result, commit: () => Promise.all([putSessions(db, query, sessions), draft.send(query, db.schema)]) };
  }
}
