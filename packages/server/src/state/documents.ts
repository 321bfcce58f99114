import type { ResourceChange, ResourceVersion, ScopeName, SessionSummary } from "@millrace/core";
import { applyStateChange, changedFiles, deserialize, serialize } from "@millrace/core/internal";
import type { DocumentKey, DocumentWrite } from "../stores/store.ts";
import { EMPTY, type State } from "./fit.ts";

/*
 * The documents of a scope, each an index over `state` and `resource` items:
 *   state                          the scope's Head
 *   resource/NAME                  a resource's Head
 *   resource/NAME/file/PATH        the FileVersion of a file
 *   resource/NAME/journal/VERSION  a ResourceVersion
 *   blob/HASH                      a file's content, in the codec's JSON
 */

/** A state, and how many changes led to it. */
export interface Head {
  version: number;
  state: State;
}

export const FIRST_HEAD: Head = { version: 0, state: EMPTY };

export type Owners = Pick<SessionSummary, "sessionId" | "userId" | "projectId">;

export function ownerId(owners: Owners, scope: ScopeName): string {
  return scope === "session" ? owners.sessionId : scope === "user" ? owners.userId : (owners.projectId ?? "default");
}

export const scopeKey = (owners: Owners, scope: ScopeName): string => `${scope}:${ownerId(owners, scope)}`;

/** Without a resource's name: the scope's own state. */
export function headKey(scope: string, resource?: string): DocumentKey {
  return { scope, name: resource === undefined ? "state" : `resource/${resource}` };
}

export const filePrefix = (resource: string): string => `resource/${resource}/file/`;
export const journalPrefix = (resource: string): string => `resource/${resource}/journal/`;

export function parseHead(data: string | undefined): Head {
  return data === undefined ? FIRST_HEAD : (deserialize(data) as Head);
}

export function nextHead({ version, state }: Head, change: ResourceChange): Head {
  return { version: version + 1, state: applyStateChange(state, change) };
}

/** What one new version of a resource writes beside its head and its files' contents. */
export function versionWrites(scope: string, resource: string, entry: ResourceVersion): DocumentWrite[] {
  return [
    { scope, name: journalPrefix(resource) + entry.version, data: serialize(entry) },
    ...changedFiles(entry.change).map(([path, file]) => ({
      scope,
      name: filePrefix(resource) + path,
      data: file ? JSON.stringify(file) : undefined,
    })),
  ];
}
