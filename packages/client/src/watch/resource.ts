import type { ResourceClient } from "../types.ts";
import { Cell, type Source } from "./cell.ts";
import { reloading } from "./reloading.ts";
import type { SessionSource } from "./session.ts";
import type { FileView, ResourceView } from "./types.ts";

/** What to follow, and until when. */
export interface ResourceTarget {
  resource: ResourceClient<Record<string, unknown>>;
  name: string;
  version: number | undefined;
  signal: AbortSignal;
}

/** Reads a resource after each snapshot of its session, and after each change that the session's stream tells of. */
export function followResource(session: SessionSource, target: ResourceTarget): Source<ResourceView> {
  const { resource, name, version, signal } = target;
  const cell = new Cell<ResourceView>({ isLoading: true, version: 0, state: {}, files: [], versions: [] });
  /** Grown from the stream while that leaves no gap, since a journal can be long. */
  let journal: ResourceView["versions"] | undefined;

  const reload = reloading(cell, signal, async () => {
    const { state, files, version: at } = await resource.snapshot({ version, signal });
    if (!journal || (journal.at(-1)?.version ?? 0) < at) journal = await resource.history({ signal });
    return { version: at, state, files, versions: journal };
  });

  session.listen((item) => {
    if (item && (item.type !== "resource" || item.name !== name)) return;
    const known = journal?.at(-1)?.version ?? 0;
    if (journal && item?.version === known + 1) {
      const { at, requestId, blockName = "", change } = item;
      journal = [...journal, { version: item.version, at, requestId, blockName, change }];
    } else if (!item || item.version > known) journal = undefined;
    void reload();
  }, signal);

  // Until the session has answered, its snapshot is still to come and will ask for the first read.
  const check = (): void => {
    const { connection, error } = session.getSnapshot();
    if (connection === "refused") cell.update({ isLoading: false, error });
  };
  signal.addEventListener("abort", session.subscribe(check));
  if (!session.getSnapshot().isLoading) void reload();
  return { subscribe: cell.subscribe, getSnapshot: cell.getSnapshot };
}

/** Reads a file whenever its hash in the resource's view changes. */
export function followFile(parent: Source<ResourceView>, path: string, target: ResourceTarget): Source<FileView> {
  const { resource, signal } = target;
  const cell = new Cell<FileView>({ isLoading: true });
  let held: string | undefined;

  const reload = reloading(cell, signal, async () => {
    const { files, version } = parent.getSnapshot();
    const file = files.find((one) => one.path === path);
    const wanted = file && `${file.hash} ${file.binary}`;
    if (wanted === held) return {};
    const content = file && (await resource.readFile(path, { version, signal }));
    held = wanted;
    return { content };
  });

  const check = (): void => {
    const { isLoading, error } = parent.getSnapshot();
    if (error) cell.update({ isLoading: false, error });
    else if (!isLoading) void reload();
  };
  signal.addEventListener("abort", parent.subscribe(check));
  check();
  return { subscribe: cell.subscribe, getSnapshot: cell.getSnapshot };
}
