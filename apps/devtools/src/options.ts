type Caller = { userId: string; trace?: boolean } | null | undefined;

/** Where the devtools are mounted, and who may open them. */
export interface DevtoolsOptions {
  /** The path of the page. Its assets are below it. Default `"/devtools"`. */
  basePath?: string;
  /** The HTTP API, as the browser reaches it: a path, or an http(s) URL. Default `"/api"`. */
  apiUrl?: string;
  /** Whose sessions the page opens with, where the API believes `x-user-id`. Default `"dev"`. */
  userId?: string;
  /**
   * The function that the API was given. The page is served only to a caller whom it admits with `trace: true`.
   * Without it, the devtools are off when `NODE_ENV` is `production`.
   */
  authenticate?: (request: Request) => Caller | Promise<Caller>;
}

/** What the server tells the page. */
export interface PageConfig {
  apiUrl: string;
  userId: string;
  /** `authenticate` says who the caller is, so the page offers no choice of user. */
  signedIn: boolean;
}
