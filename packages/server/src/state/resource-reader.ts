import { type FileInfo, MillraceError, type ResourceDiff, type ResourceVersion } from "@millrace/core";
import { changedFiles, deserialize, type FileVersion, getOwn, serialize } from "@millrace/core/internal";
import { assertWhole } from "../ids.ts";
import { blobName } from "../log/blobs.ts";
import type { Store } from "../stores/store.ts";
import { FIRST_HEAD, filePrefix, type Head, headKey, journalPrefix, nextHead, parseHead } from "./documents.ts";
import type { State } from "./fit.ts";

export interface ResourceContents extends Head {
  /** Sorted by path. */
  files: FileInfo[];
}

const sorted = (files: Iterable<FileInfo>): FileInfo[] =>
  [...files].sort((first, second) => (first.path < second.path ? -1 : 1));

/** Reads what is committed of one resource. */
export class ResourceReader {
  readonly #store: Store;
  readonly #scope: string;
  readonly #name: string;

  constructor(store: Store, scope: string, name: string) {
    this.#store = store;
    this.#scope = scope;
    this.#name = name;
  }

  async head(): Promise<Head> {
    return parseHead(await this.#read(headKey(this.#scope, this.#name).name));
  }

  async history(): Promise<ResourceVersion[]> {
    const entries = await this.#store.listDocuments(this.#scope, journalPrefix(this.#name));
    return entries
      .map(({ data }) => deserialize(data) as ResourceVersion)
      .sort((first, second) => first.version - second.version);
  }

  /** By default, the latest version. */
  async contents(version?: number): Promise<ResourceContents> {
    return version === undefined ? this.#latest() : this.#rebuild(version);
  }

  async file(path: string, version?: number): Promise<FileVersion | undefined> {
    if (version !== undefined) return (await this.#rebuild(version)).files.find((file) => file.path === path);
    const data = await this.#read(filePrefix(this.#name) + path);
    return data === undefined ? undefined : (JSON.parse(data) as FileVersion);
  }

  async content(file: FileVersion | undefined): Promise<string | Uint8Array | undefined> {
    const data = file && (await this.#read(blobName(file.hash)));
    return data === undefined ? undefined : (deserialize(data) as string | Uint8Array);
  }

  /** `show` gives a stored state as its schema reads it. */
  async diff(from: number, to: number | undefined, show: (state: State) => State): Promise<ResourceDiff> {
    const [first, second] = await Promise.all([this.#rebuild(from), this.contents(to)]);
    const [before, after] = [show(first.state), show(second.state)];
    const state = Object.keys({ ...before, ...after })
      .map((key) => ({ key, before: getOwn(before, key), after: getOwn(after, key) }))
      .filter((field) => serialize(field.before) !== serialize(field.after));
    const had = new Set(first.files.map((file) => file.path));
    const files = fileChanges(first.files, second.files).map(([path, file]): ResourceDiff["files"][number] => ({
      path,
      change: !file ? "deleted" : had.has(path) ? "changed" : "added",
    }));
    return { state, files };
  }

  async #read(name: string): Promise<string | undefined> {
    return (await this.#store.readDocuments([{ scope: this.#scope, name }]))[0];
  }

  async #latest(): Promise<ResourceContents> {
    const prefix = filePrefix(this.#name);
    const head = await this.head();
    const documents = await this.#store.listDocuments(this.#scope, prefix);
    // A write came between the reads, and the journal has the exact answer.
    if ((await this.head()).version !== head.version) return this.#rebuild(head.version);
    const files = documents.map(({ name, data }) => ({
      path: name.slice(prefix.length),
      ...(JSON.parse(data) as FileVersion),
    }));
    return { ...head, files: sorted(files) };
  }

  async #rebuild(version: number): Promise<ResourceContents> {
    assertWhole(version ?? null, "version");
    const journal = await this.history();
    if (version > journal.length) {
      throw new MillraceError(
        "not_found",
        `Resource "${this.#name}" has no version ${version}. Its latest is ${journal.length}.`,
      );
    }
    let head = FIRST_HEAD;
    const files = new Map<string, FileInfo>();
    for (const { change } of journal.slice(0, version)) {
      head = nextHead(head, change);
      for (const [path, file] of changedFiles(change)) {
        if (file) files.set(path, { path, ...file });
        else files.delete(path);
      }
    }
    return { ...head, files: sorted(files.values()) };
  }
}

/** What turns one list of files into another, sorted by path, with `null` for a file to remove. */
export function fileChanges(from: FileInfo[], to: FileInfo[]): [path: string, file: FileVersion | null][] {
  const hashes = new Map(from.map(({ path, hash }) => [path, hash]));
  const changes = new Map<string, FileVersion | null>(from.map(({ path }) => [path, null]));
  for (const { path, ...file } of to) {
    if (hashes.get(path) === file.hash) changes.delete(path);
    else changes.set(path, file);
  }
  return [...changes].sort(([first], [second]) => (first < second ? -1 : 1));
}
