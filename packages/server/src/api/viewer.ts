import type { Item } from "@millrace/core";
import type { FlowDefinition } from "@millrace/core/internal";
import type { Core } from "../control/core.ts";
import { isOwnedBy } from "../control/sessions.ts";
import { isStorable, notFound } from "../ids.ts";
import { PUBLIC_TYPES, project } from "../log/projection.ts";
import { findFlow } from "../registry.ts";
import type { RequestRecord, RowQuery, SessionRecord } from "../stores/store.ts";
import type { Lifetime } from "./lifetime.ts";
import type { Identity, ViewOptions } from "./types.ts";

/** One view of one session's log. */
export interface Lens {
  full: boolean;
  flow: FlowDefinition | undefined;
  /** Spares the store from reading what `show` would drop. */
  types: RowQuery["types"];
  show(item: Item): Item | undefined;
}

/** Who is asking: a client, or with no identity the server's own code. Every read and write begins here. */
export class Viewer {
  readonly core: Core;
  readonly lifetime: Lifetime;
  readonly identity: Identity | undefined;

  constructor(core: Core, lifetime: Lifetime, identity?: Identity) {
    this.core = core;
    this.lifetime = lifetime;
    this.identity = identity;
  }

  mayOpen(session: SessionRecord): boolean {
    return !this.identity || isOwnedBy(session, this.identity);
  }

  async session(
    sessionId: string,
    what: "session" | "request" = "session",
  ): Promise<{ session: SessionRecord; cursor: number }> {
    const found = isStorable(sessionId) ? await this.core.log.store.readSession(sessionId) : undefined;
    if (!found || !this.mayOpen(found.session)) throw notFound(what);
    return found;
  }

  /** The record is at least as new as the cursor: if it is active, the request's next stop lies beyond that. */
  async request(
    requestId: string,
    sessionId?: string,
  ): Promise<{ request: RequestRecord; session: SessionRecord; cursor: number }> {
    const read = async (): Promise<RequestRecord> => {
      const request = isStorable(requestId) ? await this.core.log.store.readRequest(requestId) : undefined;
      if (!request) throw notFound("request");
      return request;
    };
    const found = await this.session(sessionId ?? (await read()).sessionId, "request");
    let request = await read();
    if (request.status === "blocked") request = await this.lifetime.booting.then(read);
    if (request.sessionId !== found.session.sessionId) throw notFound("request");
    return { session: found.session, cursor: found.cursor, request };
  }

  lens({ flowKind, flowId }: SessionRecord, { trace }: ViewOptions = {}): Lens {
    const flow = findFlow(this.core.flows(), flowKind, flowId);
    if (!this.identity || (trace === true && this.identity.trace === true))
      return { full: true, flow, types: undefined, show: (item) => item };
    return { full: false, flow, types: PUBLIC_TYPES, show: (item) => project(item, flow) };
  }
}
