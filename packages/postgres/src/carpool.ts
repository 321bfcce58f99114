/** The most calls that share a connection at once, and how many waiting ones are looked at to find them. */
const SEATS = 64;
const LOOKAHEAD = 256;

export interface Rider<Call, Result> extends PromiseWithResolvers<Result> {
  call: Call;
}

/**
 * Lets calls that wait for a connection go with the first of them that gets one. A busy process hears from a connection
 * once in each turn of its event loop, so at one call each, ten connections would serve a few hundred calls a second.
 */
export class Carpool<Call, Result> {
  readonly #waiting = new Set<Rider<Call, Result>>();
  readonly #claims: (call: Call) => string[];

  /** Two calls with a claim in common never go together. */
  constructor(claims: (call: Call) => string[] = () => []) {
    this.#claims = claims;
  }

  /**
   * `drive` gets a connection, calls `board`, and settles the riders. There are none if its call has left with another.
   * What it throws fails those that it has not settled.
   */
  join(call: Call, drive: (board: () => Rider<Call, Result>[]) => Promise<unknown>): Promise<Result> {
    const own = { call, ...Promise.withResolvers<Result>() };
    this.#waiting.add(own);
    let riders: Rider<Call, Result>[] | undefined;
    drive(() => (riders ??= this.#board(own))).catch((error: unknown) => {
      for (const { reject } of riders ?? (this.#waiting.delete(own) ? [own] : [])) reject(error);
    });
    return own.promise;
  }

  #board(own: Rider<Call, Result>): Rider<Call, Result>[] {
    if (!this.#waiting.delete(own)) return [];
    const riders = [own];
    const claimed = new Set(this.#claims(own.call));
    let looked = 0;
    for (const other of this.#waiting) {
      if (riders.length === SEATS || looked++ === LOOKAHEAD) break;
      const claims = this.#claims(other.call);
      if (claims.some((claim) => claimed.has(claim))) continue;
      for (const claim of claims) claimed.add(claim);
      this.#waiting.delete(other);
      riders.push(other);
    }
    return riders;
  }
}
