import type { ErrorInfo } from "../errors.ts";
import type { FileVersion, ResourceChange } from "./changes.ts";
import type { FoldedItem } from "./fold.ts";
import type { Usage } from "./model.ts";
import type { RequestStatus, ScopeName, SuspensionItem } from "./types.ts";

interface ResultBase {
  requestId: string;
  sessionId: string;
  /** The open suspensions. */
  suspensions: SuspensionItem[];
  /** Over every model call so far, those of sub-agents included. */
  usage: Usage;
}

/** Where a request stands. Testing `status` narrows `output` and `error`. */
export type RequestResult<Output = unknown> = ResultBase &
  (
    | { status: "completed"; output: Output; error?: undefined }
    | { status: "failed" | "blocked" | "cancelled"; output?: undefined; error: ErrorInfo }
    | { status: "queued" | "running" | "suspended"; output?: undefined; error?: undefined }
  );

/** A request, as lists show it. */
export interface RequestSummary {
  requestId: string;
  sessionId: string;
  userId: string;
  flowKind: string;
  action: string;
  status: RequestStatus;
  createdAt: number;
  updatedAt: number;
}

/** A session, as lists show it. */
export interface SessionSummary {
  sessionId: string;
  userId: string;
  projectId?: string;
  flowKind: string;
  flowId: string;
  /** The start of its first user message, unless one was given. */
  title?: string;
  createdAt: number;
  /** When one of its requests last changed its status. */
  updatedAt: number;
  forkedFrom?: { sessionId: string; cursor: number };
}

/** A session at one moment. Stream from `cursor` to follow it with no gap and no repeat. */
export interface SessionSnapshot<State = Record<string, unknown>> extends SessionSummary {
  state: State;
  userState: Record<string, unknown>;
  projectState: Record<string, unknown>;
  /** The newest turns and every unfinished one, folded. */
  items: FoldedItem[];
  cursor: number;
  /** Set where there are older turns: pass it as `before` to get them. */
  olderCursor?: number;
}

/** A file of a resource. */
export interface FileInfo extends FileVersion {
  path: string;
}

/** A resource at one version. Version 0 is the resource before any change. */
export interface ResourceSnapshot<State = Record<string, unknown>> {
  name: string;
  scope: ScopeName;
  version: number;
  state: State;
  files: FileInfo[];
}

/** One entry of a resource's journal. */
export interface ResourceVersion {
  version: number;
  at: number;
  requestId: string;
  blockName: string;
  change: ResourceChange;
}

/** What differs between two versions of a resource. */
export interface ResourceDiff {
  state: { key: string; before: unknown; after: unknown }[];
  files: { path: string; change: "added" | "changed" | "deleted" }[];
}
