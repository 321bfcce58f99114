import { basename, extname } from "node:path";
import { lexer, type MarkedToken, type Token } from "marked";
import { escapeMarkdown } from "../markdown.ts";
import { isMarkdown } from "../overview.ts";

/** The length past which a paragraph, a list or a listing is cut into several passages. */
const MAX_LENGTH = 1100;

/** What is searched and quoted: a paragraph, a list, a listing, or one row of a table. */
export interface Passage {
  /** Stays the same for as long as its document does. */
  id: string;
  path: string;
  /** Its position in its document. */
  index: number;
  /** The nearest heading above it. Empty in a document's opening. */
  heading: string;
  line: number;
  kind: "prose" | "code" | "row";
  /** As Markdown, whatever the format of its document. */
  text: string;
  /** For a row, the first two lines of its table. */
  tableHead?: string;
}

type Piece = Pick<Passage, "line" | "kind" | "text" | "tableHead">;
type Outline = { title?: string; pieces: (Piece & { heading: string })[] };

const plain = (token: Token): string =>
  "tokens" in token && token.tokens ? token.tokens.map(plain).join("") : "text" in token ? token.text : "";
const breaksIn = (text: string): number => text.split("\n").length - 1;

/** Tokens with the lines that they start on. Each holds its own source, so the lines can be counted. */
function* located(tokens: Token[], firstLine: number): Generator<[MarkedToken, number]> {
  let line = firstLine;
  for (const token of tokens) {
    // Only an extension makes any other kind of token, and none is used.
    yield [token as MarkedToken, line];
    line += breaksIn(token.raw);
  }
}

/** Cuts at the end of a line where it can, else of a sentence, else of a word. */
function cut(text: string, firstLine: number): { text: string; line: number }[] {
  const parts = [];
  for (let at = 0, line = firstLine; at < text.length; ) {
    const window = text.slice(at, at + MAX_LENGTH);
    const ends = text.length - at > MAX_LENGTH ? ["\n", ". ", " "].map((mark) => window.lastIndexOf(mark) + 1) : [];
    const part = window.slice(
      0,
      ends.find((end) => end > MAX_LENGTH / 2),
    );
    if (part.trim()) parts.push({ text: part.trimEnd().toWellFormed(), line });
    at += part.length;
    line += breaksIn(part);
  }
  return parts;
}

function piecesOf(token: MarkedToken, line: number): Piece[] {
  if (token.type === "hr" || token.type === "def") return [];
  if (token.type === "html" && /^<!--.*-->\s*$/s.test(token.raw)) return [];
  if (token.type === "code") {
    const fence = token.text.includes("```") ? "~~~~~~" : "```";
    const fenced = (code: string): string => `${fence}${token.lang ?? ""}\n${code}\n${fence}`;
    return cut(token.text, line).map((part) => ({ kind: "code", line: part.line, text: fenced(part.text) }));
  }
  if (token.type === "table" && token.rows.length > 0) {
    const [head, , ...rows] = token.raw.trim().replace(/ +/g, " ").split("\n");
    const tableHead = `${head}\n|${" --- |".repeat(token.header.length)}`;
    return rows.map((text, index) => ({ kind: "row", line: line + 2 + index, text, tableHead }));
  }
  if (token.type === "list" && token.raw.length > MAX_LENGTH / 2) {
    let end = 0;
    return token.items.flatMap((item) => {
      const start = Math.max(end, token.raw.indexOf(item.raw.trim(), end));
      end = start + item.raw.trim().length;
      return piecesOf(item, line + breaksIn(token.raw.slice(0, start)));
    });
  }
  return cut(token.raw, line).map((part) => ({ kind: "prose", ...part }));
}

function outlineMarkdown(text: string): Outline {
  // Front matter becomes blank lines, so that the others keep their numbers.
  const source = text.replace(/^---\n\w+:.*?\n---(?=\n)/s, (matter) => "\n".repeat(breaksIn(matter)));
  const outline: Outline = { pieces: [] };
  let heading = "";
  for (const [token, line] of located(lexer(source), 1)) {
    if (token.type !== "heading") for (const piece of piecesOf(token, line)) outline.pieces.push({ ...piece, heading });
    else if (token.depth === 1 && outline.title === undefined) outline.title = plain(token);
    else heading = plain(token);
  }
  return outline;
}

function outlineText(text: string): Outline {
  const pieces: Outline["pieces"] = [];
  let line = 1;
  for (const paragraph of text.split(/(?<=\n[ \t]*\n)/)) {
    for (const part of cut(paragraph, line)) {
      pieces.push({ kind: "prose", heading: "", line: part.line, text: escapeMarkdown(part.text.trim()) });
    }
    line += breaksIn(paragraph);
  }
  return { pieces };
}

/** A document's title and passages. Without a first-level heading, the title is the file's name. */
export function splitDocument(path: string, text: string): { title: string; passages: Passage[] } {
  const { title, pieces } = isMarkdown(path) ? outlineMarkdown(text) : outlineText(text);
  return {
    title: title || basename(path, extname(path)).replace(/[-_]+/g, " "),
    passages: pieces.map((piece, index) => ({ id: `${path}#${index}`, path, index, ...piece })),
  };
}

/** Passages of one document, in order, as Markdown. Rows of one table share its head, and other gaps are marked. */
export function joinPassages(passages: readonly Passage[]): string {
  const parts = passages.map(({ text, tableHead, index }, at) => {
    const previous = passages[at - 1];
    if (tableHead) return tableHead === previous?.tableHead ? `\n${text}` : `\n\n${tableHead}\n${text}`;
    return previous && previous.index < index - 1 ? `\n\n…\n\n${text}` : `\n\n${text}`;
  });
  return parts.join("").trim();
}
