import { MillraceError } from "@millrace/core";
import { invalidDefinition } from "@millrace/core/internal";
import type { Client, Transport } from "@modelcontextprotocol/client";
import type { ClientSdk } from "./sdk.ts";

/** How to reach an MCP server: a command, a URL, or a transport of the official client or a function that makes one. */
export type McpTransport =
  | { command: string; args?: string[]; env?: Record<string, string>; cwd?: string }
  | { url: string | URL; headers?: Record<string, string> }
  | Transport
  | (() => Transport | Promise<Transport>);

const CLIENT_INFO = { name: "millrace", version: "0.1.0" };

async function makeTransport(sdk: ClientSdk, given: McpTransport): Promise<Transport> {
  if (typeof given === "function") return given();
  if (typeof given === "object" && given !== null) {
    if ("send" in given) return given;
    if ("url" in given) {
      return new sdk.StreamableHTTPClientTransport(new URL(given.url), { requestInit: { headers: given.headers } });
    }
    if ("command" in given) return new (await import("@modelcontextprotocol/client/stdio")).StdioClientTransport(given);
  }
  throw invalidDefinition("Give mcpTools { command, args }, { url }, a transport, or a function that makes one.");
}

/** The code of the error that stands in for an answer which can no longer come. */
export const STREAM_ENDED = -31_000;

/** The SDK waits out its timeout for a request whose HTTP stream has broken. This fails the request at once. */
function failWithStream(transport: Transport): void {
  const send = transport.send.bind(transport);
  transport.send = (message, options) => {
    if (!("method" in message && "id" in message)) return send(message, options);
    const error = {
      code: STREAM_ENDED,
      message: "The connection broke, so the call may or may not have taken effect.",
    };
    // After a real answer, the client no longer knows the id and drops this one.
    const onRequestStreamEnd = (): void => transport.onmessage?.({ jsonrpc: "2.0", id: message.id, error });
    return send(message, { ...options, onRequestStreamEnd: options?.onRequestStreamEnd ?? onRequestStreamEnd });
  };
}

/** A client that connects again when it is next needed, after its server has exited or has forgotten the session. */
export class Connection {
  readonly #sdk: ClientSdk;
  readonly #given: McpTransport;
  #client: Promise<Client> | undefined;
  /** The latest handshake that replaced a session, shared by all the calls that found that session gone. */
  #renewal: { lost: string; done: Promise<void> } | undefined;
  #closed = false;

  constructor(sdk: ClientSdk, given: McpTransport) {
    this.#sdk = sdk;
    this.#given = given;
  }

  /** `work` runs a second time only where the server refused the first unread. */
  async use<Result>(work: (client: Client) => Promise<Result>): Promise<Result> {
    const client = await this.#open();
    const lost = client.transport?.sessionId;
    try {
      return await work(client);
    } catch (error) {
      // The protocol says 404 for a session that is gone, and many servers say 400.
      const isRefused = error instanceof this.#sdk.SdkHttpError && (error.status === 404 || error.status === 400);
      if (!isRefused || lost === undefined) throw error;
      if (this.#renewal?.lost !== lost) this.#renewal = { lost, done: this.#renew(client) };
      await this.#renewal.done;
      return work(client);
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    const client = await this.#client?.catch(() => undefined);
    await client?.close();
  }

  #open(): Promise<Client> {
    if (this.#closed) throw new MillraceError("mcp_unavailable", "The connection to the MCP server was closed.");
    if (this.#client) return this.#client;
    const forget = (): void => {
      if (this.#client === opening) this.#client = undefined;
    };
    const opening = this.#connect().then((client) => Object.assign(client, { onclose: forget }));
    opening.catch(forget);
    this.#client = opening;
    return opening;
  }

  async #connect(probe = false): Promise<Client> {
    const transport = await makeTransport(this.#sdk, this.#given);
    // Asking a command which revision it speaks starts it twice, so that waits until it has refused the older one.
    const mode = probe || !("pid" in transport) ? "auto" : "legacy";
    const client = new this.#sdk.Client(CLIENT_INFO, { versionNegotiation: { mode }, listMaxPages: 1000 });
    try {
      await client.connect(transport);
      if (transport.hasPerRequestStream) failWithStream(transport);
      return client;
    } catch (error) {
      await client.close().catch(() => {});
      if (mode === "legacy" && error instanceof this.#sdk.ProtocolError) return this.#connect(true);
      throw error;
    }
  }

  /** On the same transport, since one that the application made cannot be made again. */
  async #renew(client: Client): Promise<void> {
    const protocolVersion = client.getNegotiatedProtocolVersion();
    try {
      await client.request({
        method: "initialize",
        params: { protocolVersion, capabilities: {}, clientInfo: CLIENT_INFO },
      });
      await client.notification({ method: "notifications/initialized" });
    } catch (error) {
      this.#renewal = undefined;
      throw error;
    }
  }
}
