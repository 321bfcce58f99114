import assert from "node:assert/strict";
import { type Append, type DocumentKey, type RequestRecord, sessionScope } from "@millrace/server/internal";
import { append, type Bench, type Cases, ODD_TEXTS, row } from "./bench.ts";

function increment(request: RequestRecord, keys: DocumentKey[]): Append {
  return {
    ...append(request, []),
    reads: keys,
    build: (found) => ({
      rows: [],
      documents: keys.map((key, index) => ({ ...key, data: `${Number(found[index] ?? 0) + 1}` })),
    }),
  };
}

async function names({ store }: Bench, scope: string, prefix: string): Promise<string[]> {
  return (await store.listDocuments(scope, prefix)).map(({ name }) => name).sort();
}

export const documentCases: Cases = {
  async "documents are written, replaced and deleted, and the last write of a commit wins"(bench) {
    const { session, request } = await bench.running();
    const key = (name: string): DocumentKey => ({ scope: bench.id("scope"), name });
    await bench.put(
      session,
      [],
      [],
      ["a", "b", "c"].map((name) => ({ ...key(name), data: "1" })),
    );
    const writes = [
      { ...key("a"), data: "2" },
      { ...key("b"), data: undefined },
      { ...key("a"), data: "3" },
      { ...key("c"), data: undefined },
      { ...key("c"), data: "4" },
    ];
    await bench.store.append([append(request, [], writes)]);
    const keys = ["c", "b", "a", "c"].map(key);
    assert.deepEqual(await bench.store.readDocuments(keys), ["4", undefined, "3", "4"]);
    assert.deepEqual((await bench.store.readSession(session.sessionId, keys))?.documents, ["4", undefined, "3", "4"]);
  },

  async "an append reads what earlier appends of its group wrote"(bench) {
    const keys = [{ scope: bench.id("scope"), name: "count" }];
    const requests = [(await bench.running("a")).request, (await bench.running("b")).request];
    await bench.store.append(requests.map((request) => increment(request, keys)));
    assert.deepEqual(await bench.store.readDocuments(keys), ["2"]);
  },

  async "documents are locked against other sessions, in any order, even before they exist"(bench) {
    const keys = ["a", "b"].map((name) => ({ scope: bench.id("scope"), name }));
    const all = await Promise.all(Array.from({ length: 12 }, (_, index) => bench.running(`s${index}`)));
    await Promise.all(
      all.map(({ request }, index) => bench.store.append([increment(request, index % 2 ? keys : keys.toReversed())])),
    );
    assert.deepEqual(await bench.store.readDocuments(keys), ["12", "12"]);
  },

  async "a session's cursor and documents are read as of one instant"(bench) {
    const { session, request } = await bench.running();
    const key = { scope: sessionScope(session.sessionId), name: "state" };
    const write = async (): Promise<void> => {
      for (let count = 1; count <= 20; count++)
        await bench.store.append([append(request, [row(request, count)], [{ ...key, data: `${count}` }])]);
    };
    const read = async (): Promise<void> => {
      for (let round = 0; round < 20; round++) {
        const found = await bench.store.readSession(session.sessionId, [key]);
        assert.equal(Number(found?.documents[0] ?? 0), found?.cursor);
      }
    };
    await Promise.all([write(), read()]);
  },

  async "a prefix is plain text, and lists one scope"(bench) {
    const scope = bench.id("scope");
    const all = ["a%/1", "a_/1", "a\\/1", "ab/1", "ab/é😀", "ab0", "AB/1"];
    await bench.put(
      bench.session(),
      [],
      [],
      [...all.map((name) => ({ scope, name, data: "1" })), { scope: `${scope}x`, name: "ab/2", data: "1" }],
    );
    for (const prefix of ["", "a%", "a_", "a\\", "ab/", "ab/é", "z"]) {
      assert.deepEqual(await names(bench, scope, prefix), all.filter((name) => name.startsWith(prefix)).sort());
    }
  },

  async "trimming keeps the most recently written"(bench) {
    const scope = bench.id("scope");
    for (const name of ["other", "c/1", "c/2", "c/3", "c/1"])
      await bench.put(bench.session(), [], [], [{ scope, name, data: "1" }]);
    await bench.store.trimDocuments(scope, "c/", 2);
    assert.deepEqual(await names(bench, scope, ""), ["c/1", "c/3", "other"]);
    await bench.store.deleteDocuments(scope);
    assert.deepEqual(await names(bench, scope, ""), []);
  },

  async "the text of rows and documents is kept to the letter"(bench) {
    const { session, request } = await bench.running();
    const texts = [
      '{"b":1.0, "a":1,"a":2}',
      ...[...ODD_TEXTS, "x".repeat(2_000_000)].map((text) => JSON.stringify({ [text.slice(0, 20)]: text })),
    ];
    const documents = texts.map((data, index) => ({ scope: bench.id("scope"), name: `${index}`, data }));
    await bench.store.append([
      append(
        request,
        texts.map((data) => ({ ...row(request, 0), data })),
        documents,
      ),
    ]);
    const rows = await bench.store.readRows(session.sessionId, { after: 0 });
    const stored = await bench.store.readDocuments(documents);
    for (const [index, text] of texts.entries()) {
      assert.ok(rows[index]?.data === text && stored[index] === text, `This text was changed: ${text.slice(0, 40)}`);
    }
  },
};
