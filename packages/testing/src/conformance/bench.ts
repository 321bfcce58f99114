import { AssertionError } from "node:assert";
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { type AnyBlock, defineFlow } from "@millrace/core";
import { createRuntime, type Runtime, type RuntimeOptions, type StartedRequest, type Store } from "@millrace/server";
import type {
  Append,
  DocumentWrite,
  NewRow,
  RequestRecord,
  SessionRecord,
  SessionView,
  ViewQuery,
} from "@millrace/server/internal";

/** Cases by the sentence that they prove. */
export type Cases = Record<string, (bench: Bench) => Promise<void>>;

/** Long enough for a queue that polls, on a busy machine. */
const PATIENCE_MS = 30_000;

/** What one case works with. Its ids are its own, so that cases can share a database. */
export class Bench {
  readonly store: Store;
  readonly #suffix = randomUUID().slice(0, 13);
  readonly #runtimes: Runtime[] = [];

  constructor(store: Store) {
    this.store = store;
  }

  id(name: string): string {
    return `${name}-${this.#suffix}`;
  }

  session(name = "s", fields: Partial<SessionRecord> = {}): SessionRecord {
    const owners = { sessionId: this.id(name), userId: this.id("user"), flowKind: this.id("flow") };
    return { ...owners, flowId: "default", createdAt: 1000, updatedAt: 1000, ...fields };
  }

  request(
    { sessionId, userId, flowKind }: SessionRecord,
    name = "r",
    fields: Partial<RequestRecord> = {},
  ): RequestRecord {
    return {
      ...{ requestId: this.id(name), sessionId, userId, flowKind, action: "go", status: "running" },
      ...{ createdAt: 1000, updatedAt: 1000, token: 1, first: 1, statusAt: 1, last: 1, waits: [], parallel: false },
      ...fields,
    };
  }

  put(
    session: SessionRecord,
    requests: RequestRecord[] = [],
    rows: NewRow[] = [],
    documents?: DocumentWrite[],
  ): Promise<void> {
    return this.store.change(session.sessionId, {}, () => ({ session, requests, rows, documents }));
  }

  /** A stored session with one running request. */
  async running(name = "s"): Promise<{ session: SessionRecord; request: RequestRecord }> {
    const session = this.session(name);
    const request = this.request(session, `${name}-r`);
    await this.put(session, [request]);
    return { session, request };
  }

  async view(sessionId: string, query: ViewQuery = {}): Promise<SessionView> {
    const views: SessionView[] = [];
    await this.store.change(sessionId, query, (view) => void views.push(view));
    const view = views.at(-1);
    if (!view) throw new AssertionError({ message: "change() resolved without calling its function." });
    return view;
  }

  /** A runtime on the store, whose flow has this block as the action "go". */
  serve(
    block: AnyBlock,
    options: RuntimeOptions = {},
  ): { runtime: Runtime; start(input?: unknown, session?: string): Promise<StartedRequest> } {
    const flow = defineFlow({ kind: this.id("flow"), actions: { go: { block } } });
    const runtime = createRuntime({ flows: [flow], store: this.store, logger: false, ...options });
    this.#runtimes.push(runtime);
    const owners = { flowKind: flow.kind, userId: this.id("user"), projectId: this.id("project") };
    return {
      runtime,
      start: (input, session = "s") => runtime.start({ ...owners, action: "go", sessionId: this.id(session), input }),
    };
  }

  async close(): Promise<void> {
    for (const runtime of this.#runtimes) await runtime.close();
    await this.store.close();
  }
}

export function row({ requestId }: RequestRecord, data: unknown, type: NewRow["type"] = "status"): NewRow {
  return { requestId, type, data: JSON.stringify(data) };
}

export function append(
  { sessionId, requestId, token }: RequestRecord,
  rows: NewRow[],
  documents?: DocumentWrite[],
): Append {
  return { sessionId, requestId, token, reads: [], build: () => ({ rows, documents }) };
}

/** Without the members that are `undefined`, which a store may keep or drop. */
export const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

export async function eventually(what: string, holds: () => boolean | Promise<boolean>): Promise<void> {
  for (const deadline = Date.now() + PATIENCE_MS; !(await holds()); await sleep(10)) {
    if (Date.now() > deadline) throw new AssertionError({ message: `Waited ${PATIENCE_MS} ms in vain for ${what}.` });
  }
}

/** Text that databases and codecs are known to damage. */
export const ODD_TEXTS: readonly string[] = ["a\0b", "half \ud83d", "\\u0000", "__proto__", "'; --%_\\", "é😀\u2028"];
