import { getOwn, setOwn } from "../codec.ts";

type State = Readonly<Record<string, unknown>>;

/** One write to a state. Applying it takes no schema, so that the log alone can rebuild any state. */
export type StateChange =
  | { op: "patch"; fields: Record<string, unknown> }
  | { op: "push"; key: string; value: unknown }
  | { op: "set-record"; key: string; id: string; value: unknown }
  | { op: "delete-record"; key: string; id: string };

/** A file's content, by reference. */
export interface FileVersion {
  hash: string;
  /** In bytes. */
  size: number;
  /** Whether it was written as bytes rather than as a string. */
  binary: boolean;
}

/** One change to a resource. A revert lists the files that it changed, with `null` for one that it removed. */
export type ResourceChange =
  | StateChange
  | ({ op: "write-file"; path: string } & FileVersion)
  | { op: "delete-file"; path: string }
  | { op: "revert"; to: number; state: Record<string, unknown>; files: Record<string, FileVersion | null> };

/** The state after a change. The given state is left as it is. */
export function applyStateChange(state: State, change: ResourceChange): State {
  switch (change.op) {
    case "patch":
      return { ...state, ...change.fields };
    case "push":
      return { ...state, [change.key]: [...((getOwn(state, change.key) ?? []) as unknown[]), change.value] };
    case "set-record":
    case "delete-record": {
      const record = { ...(getOwn(state, change.key) as State | undefined) };
      if (change.op === "set-record") setOwn(record, change.id, change.value);
      else delete record[change.id];
      return { ...state, [change.key]: record };
    }
    case "revert":
      return change.state;
    default:
      return state;
  }
}

/** The files that a change touches, with `null` for one that it removes. */
export function changedFiles(change: ResourceChange): [path: string, file: FileVersion | null][] {
  if (change.op === "write-file")
    return [[change.path, { hash: change.hash, size: change.size, binary: change.binary }]];
  if (change.op === "delete-file") return [[change.path, null]];
  return change.op === "revert" ? Object.entries(change.files) : [];
}
