import type { CacheOptions } from "@millrace/core";
import { deserialize, getOwn, serialize } from "@millrace/core/internal";
import { ownerId, scopeKey } from "../state/documents.ts";
import { cacheKey } from "./cache-key.ts";
import type { Frame } from "./frame.ts";
import { openResource, versionFingerprint } from "./resource.ts";
import type { Run } from "./run.ts";
import { fingerprint, type Read, type Replayable, Tracker } from "./tracker.ts";

const PREFIX = "cache/";
/** A request trims as it ends, and a long one also after this many entries. */
const TRIM_EVERY = 500;

/** A stored result, good while each read still gives a value with its fingerprint. */
interface Entry {
  at: number;
  reads: [read: string, fingerprint: string][];
  output: unknown;
  transformed?: true;
  shown: Replayable[];
}

/** The cache's part in one attempt of a step. */
export interface CacheUse {
  hit?: Pick<Entry, "output" | "transformed">;
  /** Puts a hit's items on the stream. */
  replay(): void;
  /** Stores the result, in the same commit as the step's end. */
  keep(output: unknown, transformed: true | undefined): void;
}

async function currentFingerprint({ run, sequencer }: Frame, read: Read): Promise<string> {
  if (read.of === "identity") return fingerprint(ownerId(run.session, read.scope));
  if (read.of === "sequencer") return fingerprint(sequencer && getOwn(sequencer.head.state, read.key));
  if (read.of === "field") {
    await run.cells.load([read]);
    return fingerprint(getOwn(run.cells.get(read.scope, read.resource).head.state, read.key));
  }
  const reader = await openResource(run, read.scope, read.resource);
  if (read.of === "file") return fingerprint((await reader.file(read.path))?.hash);
  if (read.of === "version") return versionFingerprint(run, read.scope, reader);
  return fingerprint((await reader.contents()).files.map((file) => file.path));
}

async function lookUp(
  frame: Frame,
  key: { scope: string; name: string },
  ttlMs: number = Infinity,
): Promise<Entry | undefined> {
  const [data] = await frame.run.engine.log.store.readDocuments([key]);
  const entry = data === undefined ? undefined : (deserialize(data) as Entry);
  if (!entry || Date.now() - entry.at >= ttlMs) return undefined;
  const reads = entry.reads.map(([read, value]) => ({ read: JSON.parse(read) as Read, value }));
  for (const { read, value } of reads) if ((await currentFingerprint(frame, read)) !== value) return undefined;
  // A cached block around this one depends on them too.
  for (const { read, value } of reads)
    frame.tracker?.read(read, value, read.of === "sequencer" ? frame.sequencer : undefined);
  return entry;
}

function replay(frame: Frame, shown: Replayable[]): void {
  for (const item of shown) {
    const { type, sequenceNumber: _number, requestId: _request, at: _at, effect: _effect, ...fields } = item;
    frame.emit(type, { ...fields, ...frame.place, blockName: item.blockName, id: frame.run.newId() });
  }
}

function isBelow(frame: Frame | undefined, ancestor: Frame): boolean {
  return frame !== undefined && (frame === ancestor || isBelow(frame.parent, ancestor));
}

/** Finds a stored result, or starts following the block's reads. Identical calls in this process take turns. */
export async function consultCache(frame: Frame, options: CacheOptions, input: unknown): Promise<CacheUse | undefined> {
  // What it read in its earlier entry is not known.
  if (frame.record?.hasProgress || frame.record?.asked.size) return undefined;
  const { run } = frame;
  const { flights, models, log } = run.engine;
  // A generator that is an action's block may be asked the action's message, and not its input.
  const message = frame.block.kind === "generator" && frame.parent === run.root ? run.userMessage : undefined;
  const asked = message && fingerprint([message.text, message.files]);
  const name = PREFIX + cacheKey(frame.block, input, [frame.hidden, models.defaultModel, asked]);
  const key = { scope: scopeKey(run.session, options.scope), name };
  const flightKey = `${key.scope}\n${name}`;

  for (let ahead = flights.get(flightKey); ahead; ahead = flights.get(flightKey)) {
    if (isBelow(frame, ahead.frame)) return undefined;
    await ahead.landed;
  }
  frame.assertOpen();
  const { promise: landed, resolve } = Promise.withResolvers<void>();
  const land = (): void => {
    if (flights.get(flightKey)?.frame === frame) flights.delete(flightKey);
    resolve();
  };
  flights.set(flightKey, { frame, landed });
  // In a microtask, by when a successful step has written its entry.
  frame.onClose(() => queueMicrotask(() => void run.writer.commit().then(land, land)));

  const hit = await lookUp(frame, key, options.ttlMs);
  if (hit) {
    land();
    return { hit, replay: () => replay(frame, hit.shown), keep: () => {} };
  }
  const tracker = new Tracker(frame.tracker, frame.sequencer, land);
  frame.tracker = tracker;
  return {
    replay: () => {},
    keep(output, transformed) {
      if (tracker.spoiled) return;
      const shown = tracker.replayable(frame.callId, frame.hidden);
      const data = serialize({ at: Date.now(), reads: [...tracker.reads], output, transformed, shown } satisfies Entry);
      if (data.length > log.limits.itemBytes) return;
      run.writer.pushDocument({ ...key, data });
      const written = (run.cacheWrites.get(key.scope) ?? 0) + 1;
      run.cacheWrites.set(key.scope, written);
      if (written % TRIM_EVERY === 0) trimCaches(run).catch((error: unknown) => run.abandon(error));
    },
  };
}

/** Brings the scopes that a request has added to back within `limits.cacheEntries`. */
export async function trimCaches({ engine: { log }, cacheWrites, writer }: Run): Promise<void> {
  if (cacheWrites.size === 0 || log.limits.cacheEntries === Infinity) return;
  await writer.commit();
  for (const scope of cacheWrites.keys()) await log.store.trimDocuments(scope, PREFIX, log.limits.cacheEntries);
}
