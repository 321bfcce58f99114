import type {
  FileInfo,
  FoldedItem,
  RequestStatus,
  ResourceVersion,
  SessionSummary,
  SuspensionItem,
} from "@millrace/core";
import type { ApiError } from "../errors.ts";

/** A value that changes, in the form that `useSyncExternalStore` and its like take. */
export interface Watcher<View> {
  /** Gives a function that removes the listener. */
  subscribe(listener: () => void): () => void;
  /** The same object until something changes. */
  getSnapshot(): View;
  close(): void;
}

/** What every view has. */
export interface Loading {
  /** Until the first answer, or the first failure. */
  isLoading: boolean;
  /** Why the view may be out of date. It goes once the server answers again. */
  error?: ApiError;
}

/** A session as a screen shows it. A part that did not change keeps its identity. */
export interface SessionView<State = Record<string, unknown>> extends Loading {
  /** `"refused"`: the session does not exist or is not the caller's. The watcher keeps asking, now and then. */
  connection: "connecting" | "open" | "reconnecting" | "refused";
  items: FoldedItem[];
  /** `"running"` or `"queued"` while any request is; otherwise the status of the latest, or `"idle"` with none. */
  status: RequestStatus | "idle";
  /** The open suspensions that wait on a person. */
  suspensions: SuspensionItem[];
  /** The exposed fields. Empty until the session has loaded. */
  state: Partial<State>;
  /** As loaded, plus what this session has written since. */
  userState: Record<string, unknown>;
  projectState: Record<string, unknown>;
  /** The version of each exposed resource that has changed since the session was loaded. */
  resourceVersions: Record<string, number>;
  /** The last sequence number that the view holds. */
  cursor: number;
  hasOlder: boolean;
}

/** Follows a session. */
export interface SessionWatcher<State = Record<string, unknown>> extends Watcher<SessionView<State>> {
  /** Puts the next page of older turns in front of `items`. */
  loadOlder(): Promise<void>;
}

/** The caller's sessions, the most recently updated first. */
export interface SessionListView extends Loading {
  sessions: SessionSummary[];
  hasMore: boolean;
}

/** Follows the list of sessions. */
export interface SessionListWatcher extends Watcher<SessionListView> {
  loadMore(): Promise<void>;
  /** Reads the list again, for changes that were made elsewhere. */
  refresh(): Promise<void>;
}

/** A resource at one version. */
export interface ResourceView<State = Record<string, unknown>> extends Loading {
  version: number;
  /** Empty until it has loaded. */
  state: Partial<State>;
  files: FileInfo[];
  /** The whole journal, oldest first. */
  versions: ResourceVersion[];
  /** Of the file at `path`: text or bytes, whichever was written, or `undefined` if there is none. */
  content?: string | Uint8Array;
}

/** Which version of a resource to follow, and which of its files to read. */
export interface ResourceOptions {
  /** By default the latest, whichever that is. */
  version?: number;
  /** The file whose `content` the view holds. It is read again only when it changes. */
  path?: string;
}
