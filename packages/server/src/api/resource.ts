import { MillraceError, type ScopeName } from "@millrace/core";
import { SCOPE_NAMES } from "@millrace/core/internal";
import { isStorable } from "../ids.ts";
import { isExposed } from "../log/projection.ts";
import { scopeKey } from "../state/documents.ts";
import { bestReading, type State } from "../state/fit.ts";
import { normalPath } from "../state/paths.ts";
import { ResourceReader } from "../state/resource-reader.ts";
import type { ResourceHandle, ViewOptions } from "./types.ts";
import type { Viewer } from "./viewer.ts";

interface Opened {
  scope: ScopeName;
  reader: ResourceReader;
  show(state: State): Record<string, unknown>;
}

async function open(viewer: Viewer, sessionId: string, name: string, options: ViewOptions): Promise<Opened> {
  const { session } = await viewer.session(sessionId);
  const { flow, full } = viewer.lens(session, options);
  for (const scope of isStorable(name) && !name.includes("/") ? SCOPE_NAMES : []) {
    const definition = flow?.scopes[scope].resources.get(name);
    const reader = new ResourceReader(viewer.core.log.store, scopeKey(session, scope), name);
    // The flow does not know the resources of blocks that are chosen at run time, but the store does.
    const visible = full ? definition || (await reader.head()).version > 0 : definition && isExposed(flow, scope, name);
    if (!visible) continue;
    const schemas = definition?.stateSchema ? [definition.stateSchema] : [];
    return { scope, reader, show: (state) => structuredClone(bestReading(schemas, state, definition?.migrate)) };
  }
  throw new MillraceError("not_found", "The session has no such resource, or its flow does not expose it.");
}

export function resourceHandle(
  viewer: Viewer,
  sessionId: string,
  name: string,
  options: ViewOptions = {},
): ResourceHandle {
  const read = <Result>(work: (opened: Opened) => Promise<Result>): Promise<Result> =>
    viewer.lifetime.during(async () => work(await open(viewer, sessionId, name, options)));
  return {
    snapshot: ({ version } = {}) =>
      read(async ({ scope, reader, show }) => {
        const contents = await reader.contents(version);
        return { name, scope, version: contents.version, state: show(contents.state), files: contents.files };
      }),
    readFile: (path, { version } = {}) =>
      read(async ({ reader }) => reader.content(await reader.file(normalPath(path), version))),
    history: () => read(({ reader }) => reader.history()),
    diff: (from, to) => read(({ reader, show }) => reader.diff(from, to, show)),
  };
}
