/** How a client waits between tries. Each wait is up to twice the last, with jitter. */
export interface ReconnectOptions {
  /** Failed connections in a row before a stream gives up. Default 30. A watcher never does. */
  maxAttempts?: number;
  /** Default 250. */
  baseDelayMs?: number;
  /** Default 5,000. */
  maxDelayMs?: number;
  /** A stream that is silent for this long, heartbeats included, counts as cut. Default 45,000. */
  idleTimeoutMs?: number;
}

/** The options of `createClient`. */
export interface ClientOptions {
  /**
   * Where the API is, its base path included. An origin alone stands for its `/api`; end it with a slash for an API at
   * the root. Default `"/api"`, which works only in a browser.
   */
  baseUrl?: string;
  /** The flow to run. Without it the client only reads, and lists the sessions of every flow. */
  flowKind?: string;
  /** A named instance of the flow. */
  flowId?: string;
  /** Sent as `x-user-id`, which only a server without its own `authenticate` believes. */
  userId?: string;
  /** Sent as `x-project-id`, likewise. */
  projectId?: string;
  /** A function is asked before every call and reconnection, so it can renew a token. */
  headers?: HeadersInit | (() => HeadersInit | undefined | Promise<HeadersInit | undefined>);
  /** `"include"` sends cookies to another origin. */
  credentials?: RequestCredentials;
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Asks for the trace on every read. The server gives it only to an identity that may have it. */
  trace?: boolean;
  reconnect?: ReconnectOptions;
}
