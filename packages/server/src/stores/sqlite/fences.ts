import type { Lease } from "../store.ts";
import type { Connection } from "./connection.ts";

export const FENCE = "SELECT session FROM requests WHERE id = ? AND token = ?";

/**
 * Checks tokens, and remembers those that passed, since a stream shows the same one twenty times a second. Whoever
 * writes a request has it forgotten, and all are forgotten once another connection has committed anything.
 */
export class Fences {
  readonly #db: Connection;
  readonly #passed = new Map<string, { token: number; session: number }>();

  constructor(db: Connection) {
    this.#db = db;
  }

  /** The key of the request's session, if the token is the request's own. */
  check({ requestId, token }: Lease): number | undefined {
    const known = this.#passed.get(requestId);
    if (known?.token === token) return known.session;
    const session = this.#db.get<[number]>(FENCE, requestId, token)?.[0];
    if (session !== undefined) this.#passed.set(requestId, { token, session });
    return session;
  }

  forget(requestId: string): void {
    this.#passed.delete(requestId);
  }

  forgetAll(): void {
    this.#passed.clear();
  }
}
