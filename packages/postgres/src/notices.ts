import { randomUUID } from "node:crypto";
import type { Socket } from "node:net";
import type { Database } from "./database.ts";
import { Client } from "./pools.ts";

/** A hint. Whoever acts on one also polls, so it may be lost, late or needless. */
export type Notice =
  | [type: "session", sessionId: string]
  | [type: "due", flowKind: string, inMs: number]
  | [type: "fenced", requestId: string]
  /** Notices may have been missed. */
  | [type: "anything"];

/** `isOwn` says that it came through this very store. */
export type NoticeListener = (notice: Notice, isOwn: boolean) => void;

/** NOTIFY takes less than 8,000. */
const PAYLOAD_BYTES = 7500;
/** How often listeners are told to look for themselves while nothing can be heard. */
const DEAF_POLL_MS = 150;
/** How often it makes sure that it can hear, by sending an empty message. */
const PROBE_MS = 5000;
const RECONNECT_MS = 1000;

/**
 * Carries notices between instances, over one connection. They are sent after the commit and in batches: inside a
 * transaction, NOTIFY holds a lock on the whole server until the disk has answered, so commits would take turns.
 */
export class Notices {
  readonly #db: Database;
  readonly #channel: string;
  readonly #origin = randomUUID();
  readonly #listeners = new Set<NoticeListener>();
  readonly #outbox = new Set<string>();
  #sending: Promise<void> | undefined;
  #timer: NodeJS.Timeout | undefined;
  #client: Client | undefined;
  #connectedAt = 0;
  #probedAt = 0;
  #heardAt = 0;

  constructor(db: Database) {
    this.#db = db;
    this.#channel = `millrace_${db.settings.schema}`;
  }

  listen(listener: NoticeListener): () => void {
    this.#listeners.add(listener);
    this.#timer ??= setInterval(() => this.#tend(), DEAF_POLL_MS).unref();
    return () => {
      this.#listeners.delete(listener);
      if (this.#listeners.size) return;
      clearInterval(this.#timer);
      this.#timer = undefined;
      this.#hangUp();
    };
  }

  publish(notices: Notice[]): void {
    for (const notice of notices) {
      this.#outbox.add(JSON.stringify(notice));
      this.#tell(notice, true);
    }
    if (this.#outbox.size) this.#sending ??= this.#send();
  }

  /** Waits for what is being sent. It listens again once the store is used again. */
  async close(): Promise<void> {
    this.#hangUp();
    await this.#sending;
  }

  #tell(notice: Notice, isOwn: boolean): void {
    for (const listener of this.#listeners) listener(notice, isOwn);
  }

  async #send(): Promise<void> {
    do {
      const payloads: string[][] = [[]];
      let bytes = 0;
      for (const notice of this.#outbox) {
        const size = Buffer.byteLength(notice) + 1;
        if (bytes + size > PAYLOAD_BYTES) {
          payloads.push([]);
          bytes = 0;
        }
        payloads.at(-1)?.push(notice);
        bytes += size;
      }
      this.#outbox.clear();
      const values = [this.#channel, payloads.map((notices) => `${this.#origin}[${notices.join()}]`)];
      await this.#db
        .background((query) => query("SELECT pg_notify($1, payload) FROM unnest($2::text[]) AS payload", values))
        .catch(() => {});
    } while (this.#outbox.size);
    this.#sending = undefined;
  }

  #tend(): void {
    const now = Date.now();
    const deaf = now - this.#heardAt > 1.5 * PROBE_MS;
    if (deaf) this.#tell(["anything"], false);
    const { listen } = this.#db.settings;
    if (listen === false || !this.#db.isOpen) return;
    // The connection may have died without a word.
    if (deaf && now - this.#connectedAt > 3 * PROBE_MS) this.#hangUp();
    if (!this.#client && now - this.#connectedAt > RECONNECT_MS) void this.#connect(listen);
    else if (this.#client && now - Math.max(this.#probedAt, this.#heardAt) > PROBE_MS) this.#probe();
  }

  #probe(): void {
    this.#probedAt = Date.now();
    this.#sending ??= this.#send();
  }

  async #connect(connectionString: string): Promise<void> {
    this.#connectedAt = this.#probedAt = Date.now();
    let client: Client | undefined;
    const lost = (): void => {
      if (this.#client === client) this.#hangUp();
    };
    try {
      client = this.#client = new Client({ connectionString });
      client.on("error", lost).on("notification", ({ payload = "" }) => this.#hear(payload));
      await client.connect();
      await client.query(`LISTEN "${this.#channel}"`);
      // Under Node, the driver's stream is a socket.
      (client.connection.stream as Socket).unref();
      if (this.#client === client) this.#probe();
    } catch {
      lost();
    }
  }

  #hear(payload: string): void {
    if (Date.now() - this.#heardAt > 1.5 * PROBE_MS) this.#tell(["anything"], false);
    this.#heardAt = Date.now();
    if (payload.startsWith(this.#origin)) return;
    try {
      for (const notice of JSON.parse(payload.slice(this.#origin.length)) as Notice[]) this.#tell(notice, false);
    } catch {
      // Anyone may send on a channel, and what is not ours means nothing.
    }
  }

  #hangUp(): void {
    this.#client?.end().catch(() => {});
    this.#client = undefined;
    this.#heardAt = 0;
  }
}
