import type { Item } from "@millrace/core";
import { changedFiles, isEnded, serialize } from "@millrace/core/internal";
import { assertWhole, notFound, randomId } from "../ids.ts";
import { blobName, readBlobs } from "../log/blobs.ts";
import { decodeRow } from "../log/rows.ts";
import { FIRST_HEAD, type Head, headKey, nextHead, versionWrites } from "../state/documents.ts";
import { type DocumentWrite, type RequestRecord, type SessionRecord, sessionScope } from "../stores/store.ts";
import { writeCancelled } from "./cancel.ts";
import type { Core } from "./core.ts";

/** The session's state and resources after these items, apart from the files' contents. */
function rebuildDocuments(scope: string, items: Item[]): { documents: DocumentWrite[]; hashes: string[] } {
  const heads = new Map<string | undefined, Head>();
  const documents = new Map<string, DocumentWrite>();
  const hashes = new Set<string>();
  for (const item of items) {
    if ((item.type !== "state" && item.type !== "resource") || item.scope !== "session") continue;
    const name = item.type === "resource" ? item.name : undefined;
    heads.set(name, nextHead(heads.get(name) ?? FIRST_HEAD, item.change));
    if (item.type !== "resource") continue;
    const { version, at, requestId, change } = item;
    const entry = { version, at, requestId, blockName: item.blockName ?? "", change };
    for (const write of versionWrites(scope, item.name, entry)) documents.set(write.name, write);
    for (const [, file] of changedFiles(change)) if (file) hashes.add(file.hash);
  }
  const written = Array.from(heads, ([name, head]) => ({ ...headKey(scope, name), data: serialize(head) }));
  return { documents: [...documents.values(), ...written], hashes: [...hashes] };
}

/** A request's record, from its items. */
function rebuildRequest({ sessionId, userId, flowKind }: SessionRecord, items: Item[]): RequestRecord | undefined {
  const statuses = items.filter((item) => item.type === "request");
  const [first, latest] = [statuses[0], statuses.at(-1)];
  if (!first || !latest) return undefined;
  const settled = new Set(items.map((item) => item.type === "resumption" && item.id));
  const open = items.filter((item) => item.type === "suspension").filter(({ id }) => !settled.has(id));
  return {
    ...{ requestId: first.requestId, sessionId, userId, flowKind, action: first.action, status: latest.status },
    ...{ createdAt: first.at, updatedAt: latest.at, first: first.sequenceNumber, statusAt: latest.sequenceNumber },
    last: items.at(-1)?.sequenceNumber ?? latest.sequenceNumber,
    waits: open.map(({ id, kind, sequenceNumber }) => ({ id, kind, sequenceNumber })),
    token: 0,
    parallel: false,
  };
}

/**
 * Copies a prefix of a session's log into a new session, which shares nothing with the old. Items keep their sequence
 * numbers and requests get new ids. A request that was unfinished at the cursor is cancelled in the copy: letting both
 * go on would repeat its effects.
 */
export async function forkSession({ log }: Core, sourceId: string, at: number | undefined): Promise<string> {
  const { store } = log;
  const source = await store.readSession(sourceId);
  if (!source) throw notFound("session");
  assertWhole(at, "cursor", 0, source.cursor);
  const cursor = at ?? source.cursor;
  const sessionId = randomId("ses");
  const scope = sessionScope(sessionId);

  const ids = new Map<string, string>();
  const rows = (await store.readRows(sourceId, { after: 0, through: cursor })).map((row) => {
    const requestId = ids.get(row.requestId) ?? randomId("req");
    ids.set(row.requestId, requestId);
    return { ...row, requestId };
  });
  const blobs = await readBlobs(
    store,
    sourceId,
    rows.map((row) => row.data),
  );
  const items = rows.map((row) => decodeRow(row, blobs));
  const { documents, hashes } = rebuildDocuments(scope, items);
  const contents = await store.readDocuments(
    hashes.map((hash) => ({ scope: sessionScope(sourceId), name: blobName(hash) })),
  );
  if (rows.length < cursor || contents.includes(undefined)) throw notFound("session");
  for (const [index, hash] of hashes.entries()) blobs.set(hash, contents[index] ?? "");

  await log.change(sessionId, {}, (transaction) => {
    const { now } = transaction;
    const { title, ...kept } = source.session;
    const named =
      title !== undefined && items.some((item) => item.type === "message" && item.role === "user") ? { title } : {};
    const session = {
      ...kept,
      ...named,
      sessionId,
      createdAt: now,
      updatedAt: now,
      forkedFrom: { sessionId: sourceId, cursor },
    };
    transaction.saveSession(session);
    for (const { requestId, type, data } of rows) transaction.rows.push({ requestId, type, data });
    for (const document of documents) transaction.documents.push(document);
    for (const [hash, content] of blobs) transaction.blobs.set(hash, content);
    for (const own of Map.groupBy(items, (item) => item.requestId).values()) {
      const request = rebuildRequest(session, own);
      if (!request) continue;
      transaction.save(request);
      if (!isEnded(request.status))
        writeCancelled(transaction, request, "The session was forked while the request was unfinished.", own);
    }
  });
  return sessionId;
}
