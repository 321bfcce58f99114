import { MillraceError, type Resource, type ResourceDefinition, type ScopeName } from "@millrace/core";
import { type FileVersion, serialize } from "@millrace/core/internal";
import { digest } from "../ids.ts";
import { assertSize } from "../limits.ts";
import { blobName } from "../log/blobs.ts";
import { type Port, stateAccess } from "../state/access.ts";
import type { Author, Write } from "../state/cell.ts";
import { scopeKey } from "../state/documents.ts";
import { bestReading, migration, type State } from "../state/fit.ts";
import { assertExtension, normalPath } from "../state/paths.ts";
import { fileChanges, ResourceReader } from "../state/resource-reader.ts";
import { type Reach, storedPort } from "./ports.ts";
import type { Run } from "./run.ts";
import { fingerprint } from "./tracker.ts";

/** Another write came between reading a resource and writing to it. */
const OVERTAKEN: unique symbol = Symbol("overtaken");

/** A reader that also sees this request's own writes, by waiting for their commit. */
export async function openResource(run: Run, scope: ScopeName, name: string): Promise<ResourceReader> {
  await run.cells.load([{ scope, resource: name }]);
  if (run.cells.get(scope, name).dirty) await run.writer.commit();
  return new ResourceReader(run.engine.log.store, scopeKey(run.session, scope), name);
}

/** Names a resource's whole past, for a cache. */
export async function versionFingerprint(run: Run, scope: ScopeName, reader: ResourceReader): Promise<string> {
  return fingerprint([scopeKey(run.session, scope), (await reader.head()).version]);
}

/** A resource, as a block gets it. */
export function resourceAccess(
  reach: Reach,
  scope: ScopeName,
  name: string,
  definition: ResourceDefinition,
): Resource<State> {
  const { frame, effects } = reach;
  const { run } = frame;
  const { stateSchema, allowedExtensions, writable, migrate } = definition;
  const schemas = stateSchema ? [stateSchema] : [];
  const show = (state: State): State => bestReading(schemas, state, migrate);
  const stored = storedPort(reach, { scope, resource: name }, stateSchema);

  const assertWritable = (): void => {
    if (!writable) throw new MillraceError("not_writable", `Resource "${name}" is not writable.`);
  };
  const port: Port = {
    ...stored,
    submit: (effect, argument, write) =>
      stored.submit(effect, argument, {
        ...write,
        plan: (head) => {
          assertWritable();
          return write.plan(head);
        },
      }),
  };

  const change = (effect: string, argument: unknown, perform: (author: Author) => Promise<void>): Promise<void> =>
    effects().write(`${name}.${scope}.${effect}`, argument, frame.block.name, (author) => {
      frame.tracker?.spoil();
      assertWritable();
      return perform(author);
    });

  const read = <Result>(work: (reader: ResourceReader) => Promise<Result>): Promise<Result> =>
    effects().frame.hold(openResource(run, scope, name).then(work));

  const readPast = <Result>(work: (reader: ResourceReader) => Promise<Result>): Promise<Result> =>
    read(async (reader) => {
      frame.tracker?.read({ of: "version", scope, resource: name }, await versionFingerprint(run, scope, reader));
      return work(reader);
    });

  const fileWrite = (given: string, content: string | Uint8Array): Write => {
    const path = normalPath(given);
    assertExtension(path, allowedExtensions, name);
    if (typeof content !== "string" && !(content instanceof Uint8Array)) {
      throw new MillraceError("invalid_input", `The content of "${path}" must be a string or a Uint8Array.`);
    }
    assertSize(content, `The file "${path}"`, run.engine.log.limits, "fileBytes");
    const data = serialize(content);
    const file: FileVersion = {
      hash: digest(data),
      size: Buffer.byteLength(content),
      binary: typeof content !== "string",
    };
    const document = { scope: scopeKey(run.session, scope), name: blobName(file.hash), data };
    return { plan: () => ({ op: "write-file", path, ...file }), content: document };
  };

  /** For a write that depends on what is stored. `prepare` reads that, and runs again if the resource moves on. */
  const writeAfterReading = async (
    author: Author,
    prepare: (reader: ResourceReader) => Promise<Write>,
  ): Promise<void> => {
    for (;;) {
      const reader = await openResource(run, scope, name);
      const { version } = await reader.head();
      const write = await prepare(reader);
      frame.assertOpen();
      const plan: Write["plan"] = (head) => {
        // This request's own view may be older than the store's. The commit plans again, on the latest.
        if (head.version > version) throw OVERTAKEN;
        return write.plan(head);
      };
      try {
        return await port.cell().write({ ...write, plan }, author);
      } catch (error) {
        if (error !== OVERTAKEN) throw error;
      }
    }
  };

  const revertWrite = async (to: number, reader: ResourceReader): Promise<Write> => {
    const [target, { files }] = await Promise.all([reader.contents(to ?? Number.NaN), reader.contents()]);
    const state = { ...target.state, ...migration(port.what, schemas, target.state, migrate) };
    return { plan: () => ({ op: "revert", to, state, files: Object.fromEntries(fileChanges(files, target.files)) }) };
  };

  return Object.assign(stateAccess(port), {
    writeFile: (path, content) =>
      change("write", path, (author) => port.cell().write(fileWrite(path, content), author)),
    deleteFile: (given) =>
      change("delete", given, (author) => {
        const path = normalPath(given);
        return port.cell().write({ plan: () => ({ op: "delete-file", path }) }, author);
      }),
    updateFile: (path, update) =>
      change("update-file", path, (author) =>
        writeAfterReading(author, async (reader) =>
          fileWrite(path, update(await reader.content(await reader.file(normalPath(path))))),
        ),
      ),
    revert: (to) => change("revert", to, (author) => writeAfterReading(author, (reader) => revertWrite(to, reader))),
    readFile: (given, { version } = {}) =>
      (version === undefined ? read : readPast)(async (reader) => {
        const path = normalPath(given);
        const file = await reader.file(path, version);
        if (version === undefined)
          frame.tracker?.read({ of: "file", scope, resource: name, path }, fingerprint(file?.hash));
        return reader.content(file);
      }),
    listFiles: ({ version } = {}) =>
      (version === undefined ? read : readPast)(async (reader) => {
        const paths = (await reader.contents(version)).files.map((file) => file.path);
        if (version === undefined) frame.tracker?.read({ of: "paths", scope, resource: name }, fingerprint(paths));
        return paths;
      }),
    history: () => readPast((reader) => reader.history()),
    at: (version) =>
      readPast(async (reader) => {
        const { state, files } = await reader.contents(version);
        return { state: show(state), files };
      }),
    diff: (from, to) => readPast((reader) => reader.diff(from, to, show)),
  } satisfies Partial<Resource<State>>);
}
