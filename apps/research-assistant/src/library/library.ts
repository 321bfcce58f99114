import { DatabaseSync } from "node:sqlite";
import type { Skipped } from "../overview.ts";
import { type Passage, splitDocument } from "./passages.ts";
import type { Folder, TextFile } from "./read-folder.ts";
import { isTypoOf, spaceOut, wordsInNames, wordsOf } from "./words.ts";

export interface Document extends TextFile {
  title: string;
  passages: Passage[];
}

export type Field = "title" | "heading" | "body";

/** What to look for. Its words are only ever data: none of them can be an operator of FTS5. */
export interface Query {
  /** A group is found where any of its words is. */
  groups: string[][];
  /** Whether a passage needs `"any"` group, `"all"` of them, or two neighbouring groups `"near"` each other. */
  match: "any" | "all" | "near";
  fields?: Field[];
}

const quoted = (word: string): string => `"${spaceOut(wordsOf(word).join(" "))}"`;

function expression({ groups, match, fields = ["title", "heading", "body"] }: Query): string | undefined {
  const quotedGroups = groups.filter((words) => words.length > 0).map((words) => words.map(quoted));
  const nearNext = (words: string[], index: number): string[] =>
    words.flatMap((word) => quotedGroups[index + 1]?.map((next) => `NEAR(${word} ${next}, 3)`) ?? []);
  const parts =
    match === "near" ? quotedGroups.flatMap(nearNext) : quotedGroups.map((words) => `(${words.join(" OR ")})`);
  return parts.length ? `{${fields.join(" ")}} : (${parts.join(match === "all" ? " AND " : " OR ")})` : undefined;
}

/** A folder's documents, with a full-text index of their passages in memory. */
export class Library {
  readonly documents: Document[];
  readonly skipped: Skipped[];
  readonly #db = new DatabaseSync(":memory:");
  readonly #byPath: Map<string, Document>;
  readonly #passages = new Map<string, Passage>();
  /** How often each word occurs, as it is spelled. The index itself holds only stems. */
  readonly #spellings = new Map<string, number>();

  constructor({ files, skipped }: Folder) {
    this.skipped = skipped;
    this.documents = files.map((file) => ({ ...file, ...splitDocument(file.path, file.text) }));
    this.#byPath = new Map(this.documents.map((document) => [document.path, document]));
    this.#db.exec(`
      CREATE VIRTUAL TABLE passages USING fts5(
        title, heading, body, id UNINDEXED, tokenize = 'porter unicode61 remove_diacritics 2'
      );
      BEGIN`);
    const insert = this.#db.prepare("INSERT INTO passages VALUES (?, ?, ?, ?)");
    for (const { title, passages } of this.documents) {
      for (const passage of passages) {
        // Where a link leads is not what the passage says.
        const body = passage.text.replace(/\]\([^\s)]*\)/g, "]");
        const parts = wordsInNames(`${passage.heading} ${body}`);
        insert.run(spaceOut(title), spaceOut(passage.heading), spaceOut(`${body} ${parts}`), passage.id);
        this.#passages.set(passage.id, passage);
        for (const word of wordsOf(`${title} ${passage.heading} ${body}`)) {
          this.#spellings.set(word, (this.#spellings.get(word) ?? 0) + 1);
        }
      }
    }
    this.#db.exec("COMMIT");
  }

  get passageCount(): number {
    return this.#passages.size;
  }

  document(path: string): Document | undefined {
    return this.#byPath.get(path);
  }

  passage(id: string): Passage | undefined {
    return this.#passages.get(id);
  }

  /** The ids of the passages that match, the best by BM25 first. By default, all of them. */
  search(query: Query, limit = -1): string[] {
    const match = expression(query);
    if (!match) return [];
    const sql = "SELECT id FROM passages WHERE passages MATCH ? ORDER BY bm25(passages, 2, 3, 1), rowid LIMIT ?";
    const rows = this.#db.prepare(sql).all(match, limit);
    return rows.map((row) => String(row.id));
  }

  /** The commonest word of the documents that this one may be a misspelling of. */
  respell(typed: string): string | undefined {
    // Short words and numbers are too often one slip away from something unrelated.
    if (typed.length < 5 || /\d/.test(typed)) return undefined;
    const near = [...this.#spellings].filter(([word]) => isTypoOf(typed, word));
    return near.sort(([, first], [, second]) => second - first)[0]?.[0];
  }
}
