import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { tempFolder } from "../../../test/support/folders.ts";
import { decode } from "../src/library/decode.ts";
import { Library } from "../src/library/library.ts";
import { splitDocument } from "../src/library/passages.ts";
import { readFolder } from "../src/library/read-folder.ts";
import { converse, DOCS } from "./support/setup.ts";

const CP1252 = { "€": "\x80", "–": "\x96", "“": "\x93", "”": "\x94" };
const savedAs = {
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "no-break spaces": (text) => Buffer.from(text.replaceAll(" ", "\u00a0")),
  "coloured terminal output": (text) => Buffer.from(`\x1b[32m${text}\x1b[0m`),
  "decomposed accents": (text) => Buffer.from(text.normalize("NFD")),
  "UTF-16 LE with CRLF": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "UTF-16 BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16 LE with no mark": (text) => Buffer.from(text, "utf16le"),
  "UTF-16 BE with no mark": (text) => Buffer.from(text, "utf16le").swap16(),
  "Windows-1252": (text) =>
    Buffer.from(
      text.replace(/[€–“”]/g, (sign) => CP1252[sign]),
      "latin1",
    ),
};

test.each(Object.entries(savedAs))("files saved as %s give the same answers", async (_, save) => {
  const paths = ["brewing.md", "cafe.txt", "care/storage.md"];
  const docsDir = tempFolder(
    Object.fromEntries(paths.map((path) => [path, save(readFileSync(join(DOCS, path), "utf8"))])),
  );
  const [clean, other] = [converse(), converse({ docsDir })];
  for (const [question, fact] of [
    ["What does a creme brulee cost?", "costs 4 € – “the best in town”, says Zoë"],
    ["Why is green tea bitter?", "above 80 °C"],
    ["airtight tin", "[Storage › Tins](care/storage.md#L9)"],
  ]) {
    const answer = await other.ask(question);
    expect(answer).toContain(fact);
    expect(answer).toBe(await clean.ask(question));
  }
});

test("one stray byte in a UTF-8 file is read as Windows-1252", () => {
  expect(decode(Buffer.concat([Buffer.from("crème brûlée "), Buffer.of(0xe9)]))?.text).toBe("crème brûlée é");
});

test("what cannot be read is named and skipped, and a loop of links ends", () => {
  const folder = tempFolder({
    "good.MD": "Fine.",
    "image.md": Buffer.from(Array.from({ length: 512 }, (_, index) => (index * 37) % 256)),
    "empty.txt": " \n",
    "other.pdf": "Not ours.",
    ".hidden/secret.md": "Left out.",
  });
  symlinkSync(join(folder, "gone"), join(folder, "link.md"));
  symlinkSync(folder, join(folder, "loop"));
  const { files, skipped } = readFolder(folder);
  expect(files.map(({ path }) => path)).toEqual(["good.MD"]);
  expect(skipped).toEqual([
    { path: "empty.txt", reason: "it is empty" },
    { path: "image.md", reason: "it is not text in UTF-8, UTF-16 or Windows-1252" },
    { path: "link.md", reason: "it does not exist, or is a link to nothing" },
  ]);
});

test("a folder that is missing, is a file, or has no document says so", () => {
  const folder = tempFolder({ "a.pdf": "x", "b.md": "" });
  expect(() => readFolder(join(folder, "nope"))).toThrow(/nope: it does not exist.*Set DOCS_DIR/);
  expect(() => readFolder(join(folder, "a.pdf"))).toThrow(/it is not a folder/);
  expect(() => readFolder(folder)).toThrow(/no \.md or \.txt file.*\nSkipped b\.md: it is empty/);
});

test("passages know their heading and their line", () => {
  const { title, passages } = splitDocument("brewing.md", readFileSync(join(DOCS, "brewing.md"), "utf8"));
  expect(title).toBe("Brewing");
  expect(passages.map(({ heading, kind, line }) => `${line} ${kind} ${heading}`)).toEqual([
    "3 prose ",
    "7 prose Water temperature",
    "12 row Water temperature",
    "13 row Water temperature",
    "17 prose Timers",
    "19 code Timers",
  ]);
  const long = splitDocument("a.md", `[a]: /b\n\n${"- word ".padEnd(200, "x").concat("\n\n").repeat(4)}End.`);
  expect(long.passages.map(({ line }) => line)).toEqual([3, 5, 7, 9, 11]);
});

test("a text with no line breaks is cut into passages and loses no word", () => {
  const words = Array.from({ length: 2000 }, (_, index) => `w${index}`);
  const { passages } = splitDocument("a.txt", words.join(" "));
  expect(passages.length).toBeGreaterThan(5);
  expect(passages.flatMap(({ text }) => text.split(" "))).toEqual(words);
});

test.each(['tin"', "tin*", "-tin", "^tin", "(tin", "{tin}:", "tin\0"])("%j is a word, not query syntax", (word) => {
  const library = new Library(readFolder(DOCS));
  const groups = [[word, "NOT", "NEAR(", '"'], ["airtight"]];
  for (const match of ["any", "all", "near"] as const) {
    expect(library.search({ groups, match })).toEqual(["care/storage.md#0"]);
  }
});
