import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { tempFolder } from "../../../test/support/folders.ts";
import { Library } from "../src/library/library.ts";
import { readFolder } from "../src/library/read-folder.ts";
import { suggestQuestions } from "../src/library/suggestions.ts";
import { APP, converse, DOCS } from "./support/setup.ts";

describe("research", () => {
  test("quotes the best passage, shows a report and keeps the topic", async () => {
    const { ask, session } = converse();
    const answer = await ask("How long does an opened packet stay fresh?");
    expect(answer).toBe(
      "**[Storage › Tins](care/storage.md#L9)**\n\n" +
        "> Keep leaves in an airtight tin, away from light and spices. An opened packet stays fresh for six months.",
    );
    await ask("airtight tins");
    const { items, state } = await session().snapshot();
    expect(state.coveredTopics).toEqual(["Storage › Tins"]);
    expect(items.find((item) => item.type === "component")).toMatchObject({
      component: "report",
      done: true,
      data: { confidence: "high", sources: [{ path: "care/storage.md", line: 9 }] },
    });
    expect(await ask("What have we covered?")).toContain("- [Storage › Tins]");
  });

  test("quotes only the row that answers, under its table's head", async () => {
    const answer = await converse().ask("Sencha?");
    expect(answer).toContain("> | Tea | Degrees | Minutes |\n> | --- | --- | --- |\n> | Sencha | 70 | 1 |");
    expect(answer).not.toContain("Assam");
  });

  test.each([
    ["airtight", ["Searching for airtight"], "airtight tin"],
    ["airtihgt", ["Searching for airtihgt", "Searching for airtihgt/airtight"], "airtight tin"],
    ["price", ["Searching for price", "Searching for price/cost"], "costs 4 €"],
  ])("refines %j only until it is confident", async (question, rounds, fact) => {
    const { ask, session } = converse();
    expect(await ask(question)).toContain(fact);
    const { items } = await session().snapshot();
    expect(items.filter((item) => item.type === "status").map(({ text }) => text)).toEqual(rounds);
  });

  test("says so when nothing matches, or only part", async () => {
    const { ask } = converse();
    expect(await ask("Who won the marathon?")).toMatch(/^I found nothing.*“won” or “marathon”/);
    expect(await ask('"*" AND (')).toMatch(/^I found nothing/);
    expect(await ask("Is green tea bitter on Mars?")).toMatch(
      /^Only part of that matches. No document mentions “mars”/,
    );
  });

  test("finds words in a script that has no spaces", async () => {
    const docsDir = tempFolder({ "a.txt": "東京は日本の首都です。\n\n緑茶は低い温度で淹れます。" });
    const answer = await converse({ docsDir }).ask("緑茶の温度");
    expect(answer).toContain("緑茶は低い温度");
  });

  test.each([DOCS, join(APP, "../../docs")])("every suggestion for %s gets an answer", async (docsDir) => {
    const suggestions = suggestQuestions(new Library(readFolder(docsDir)));
    expect(suggestions).toHaveLength(4);
    const { ask } = converse({ docsDir });
    for (const suggestion of suggestions) expect(await ask(suggestion)).toMatch(/^(\*\*\[|I drafted)/);
  });
});

describe("reading", () => {
  test("goes on from the best source, a page at a time, to the end", async () => {
    const paragraphs = Array.from({ length: 30 }, (_, index) => `Part${index} ${"filler ".repeat(40)}`);
    const { ask } = converse({ docsDir: tempFolder({ "long.md": paragraphs.join("\n\n") }) });
    await ask("part2");
    const pages = (await ask("Tell me more")) + (await ask("more"));
    expect(pages.match(/Part\d+/g)).toEqual(paragraphs.slice(2).map((text) => text.split(" ")[0]));
    expect(await ask("more")).toBe("That was the end of **long**.");
  });

  test("reads only what is in the index", async () => {
    const { ask } = converse();
    expect(await ask("Read STORAGE.md")).toContain("airtight tin");
    expect(await ask("Read ../../../README.md")).toContain('There is no document "../../../README.md"');
  });
});

describe("saving a draft", () => {
  async function save({ start }: ReturnType<typeof converse>, approved: boolean) {
    const request = await start("Please save the draft.");
    const { suspensions } = await request.result();
    await request.resume(suspensions[0].id, { approved });
    return (await request.result()).output;
  }

  test("writes nothing without a draft, or when it is denied", async () => {
    const chat = converse();
    expect(await chat.ask("Save it")).toContain("no draft yet");
    expect(await chat.ask("Draft a note on marathons")).toContain("I found nothing");
    await chat.ask("Write a short summary of tins");
    expect(await save(chat, false)).toContain("was denied");
    expect(existsSync(chat.exportDir)).toBe(false);
  });

  test("never replaces a file, and never makes the same one twice", async () => {
    const chat = converse();
    await chat.ask("Draft a note on tins");
    await save(chat, true);
    await save(chat, true);
    await chat.ask("Add timers to the draft");
    expect(await chat.ask("Add timers to the draft")).toContain("already has");
    expect(await save(chat, true)).toContain("tins-2.md");
    expect(readdirSync(chat.exportDir).sort()).toEqual(["tins-2.md", "tins.md"]);
    expect(readFileSync(join(chat.exportDir, "tins.md"), "utf8")).not.toContain("startTimer");
    expect(readFileSync(join(chat.exportDir, "tins-2.md"), "utf8")).toMatch(/^# Tins\n.*airtight.*startTimer/s);
  });
});
