import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Browser, BrowserContextOptions } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchBrowser, noBrowser } from "../../../test/support/browser.ts";
import { tempFolder } from "../../../test/support/folders.ts";
import { launch, serve } from "./support/setup.ts";

const QUESTION = "Why is green tea bitter?";

// The app serves its page as it is built, which `npm test` sees to.
describe.skipIf(noBrowser)("the page", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  async function open(url: string, options: BrowserContextOptions = {}) {
    const page = await browser.newPage({ viewport: { width: 1360, height: 800 }, ...options });
    const errors: Error[] = [];
    page.on("pageerror", (error) => errors.push(error));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.goto(url);
    const button = (name: string) => page.getByRole("button", { name, exact: true });
    const turn = (index: number, status: string) =>
      page
        .locator(".turn")
        .nth(index)
        .and(page.locator(`[data-status=${status}]`));
    async function ask(message: string, status = "completed") {
      const index = await page.locator(".turn").count();
      await page.getByRole("textbox", { name: "Message", exact: true }).fill(message);
      await page.keyboard.press("Enter");
      await turn(index, status).waitFor();
      return page.locator(".turn").nth(index);
    }
    return { page, button, turn, ask };
  }

  test("an answer carries on after a reload, and ends as an unbroken one does", async () => {
    const app = await serve();
    const { page, button, turn, ask } = await open(app.url);
    await page.getByText("This is not an LLM.").waitFor();
    const unbroken = await (await ask(QUESTION)).innerText();
    expect(unbroken).toContain("oolong sits between the two");

    await button("New session").click();
    app.holdAfter(10);
    await ask(QUESTION, "running");
    const answer = page.locator(".answer");
    await answer.getByText("Green tea turns").waitFor();
    await page.reload();
    await answer.getByText("Green tea turns").waitFor();
    expect(await answer.innerText()).not.toContain("oolong");
    app.release();
    expect(await turn(0, "completed").innerText()).toBe(unbroken);
  });

  test("Stop keeps what was said, and Regenerate gives the rest", async () => {
    const app = await serve();
    const { page, button, turn, ask } = await open(app.url);
    app.holdAfter(10);
    await ask(QUESTION, "running");
    await page.locator(".answer").getByText("Green tea turns").waitFor();
    await button("Stop").click();
    await turn(0, "cancelled").waitFor();
    app.release();
    await page.reload();
    const stopped = await turn(0, "cancelled").innerText();
    expect(stopped).toMatch(/Green tea turns.*Stopped/s);
    expect(stopped).not.toContain("oolong");
    await button("Regenerate").click();
    expect(await turn(0, "completed").innerText()).toContain("oolong");
  });

  test("a tool is approved after the server was killed and started again", async () => {
    const DATA_DIR = tempFolder();
    const first = launch({ DATA_DIR });
    const url = await first.url();
    const { page, button, turn, ask } = await open(url);
    await ask("Draft a note on tins");
    await button("Save").click();
    await turn(1, "suspended").waitFor();

    await first.kill("SIGKILL");
    await page.getByText("Reconnecting").waitFor();
    await launch({ DATA_DIR, PORT: new URL(url).port }).url();
    const file = join(DATA_DIR, "exports/tins.md");
    expect(existsSync(file)).toBe(false);
    await button("Approve").click();
    expect(await turn(1, "completed").innerText()).toMatch(/Approved.*Saved to/s);
    expect(readFileSync(file, "utf8")).toContain("airtight tin");
  });

  test("a draft grows beside the chat, and an old version can be read and reverted to", async () => {
    const { page, button, ask } = await open((await serve()).url);
    const draft = page.getByRole("complementary", { name: "Draft" });
    const timers = draft.getByRole("heading", { name: "Timers" });
    await ask("Draft a note on tins");
    await draft.getByText("airtight tin").waitFor();
    await ask("Add timers to the draft");
    await timers.waitFor();

    await button("Version 1").click();
    await timers.waitFor({ state: "detached" });
    await button("Revert to v1").click();
    await draft.getByText("Reverted to version 1").waitFor();
    await page.reload();
    await draft.getByText("airtight tin").waitFor();
    expect(await button("Version 3").getAttribute("aria-pressed")).toBe("true");
    expect(await timers.count()).toBe(0);
    await button("Version 2").click();
    await timers.waitFor();
  });

  test("editing an earlier message branches from there, and keeps the original", async () => {
    const { page, button, turn, ask } = await open((await serve()).url);
    const questions = () => page.locator(".question p").allInnerTexts();
    for (const message of [QUESTION, "airtight tins", "timers"]) await ask(message);

    await button("Edit this message").nth(1).click();
    await page.getByLabel("Edited message").fill("When does the café open?");
    await page.keyboard.press("Enter");
    await turn(1, "completed").locator(".answer").getByText("opens at seven").waitFor();
    expect(await questions()).toEqual([QUESTION, "When does the café open?"]);
    expect(await page.locator(".topics li").allInnerTexts()).toEqual(["Water temperature", "cafe"]);
    await page.locator(".sessions li").nth(1).waitFor();

    await page.goBack();
    await turn(2, "completed").waitFor();
    expect(await questions()).toEqual([QUESTION, "airtight tins", "timers"]);
  });

  test("markup in a question or a document stays text", async () => {
    const { page, ask } = await open((await serve()).url);
    const turn = await ask("<b>label</b> pixel");
    await turn.locator(".source").first().click();
    await page.locator(".cited").waitFor();
    expect(await turn.locator(".question p").innerText()).toBe("<b>label</b> pixel");
    for (const shown of [turn.locator(".answer"), page.locator(".cited")]) {
      expect(await shown.innerText()).toContain("<script>document.title='ran'</script>");
      expect(await shown.locator("img, script, a[href^=javascript], a[href='']").count()).toBe(0);
    }
    expect(await (await ask("spoons")).innerText()).toContain("Ask for *two* spoons.");
  });

  test("it works by keyboard at the width of a phone", async () => {
    const { page, button, turn } = await open((await serve()).url, { viewport: { width: 360, height: 700 } });
    const focused = page.locator(":focus");
    await page.locator("textarea:focus").waitFor();
    await page.keyboard.type("timers\n");
    await turn(0, "completed").waitFor();
    expect(await page.locator(".transcript").evaluate((box) => box.scrollWidth)).toBe(360);

    await page.locator(".source").first().press("Enter");
    expect(await page.locator(".cited").innerText()).toContain("when the leaves are wet");
    await page.keyboard.press("Escape");
    expect(await focused.innerText()).toContain("Brewing › Timers");

    await button("Sessions").press("Enter");
    await page.keyboard.press("Tab");
    expect(await focused.innerText()).toContain("New session");
    page.once("dialog", (dialog) => dialog.accept());
    await button("Delete “timers”").press("Enter");
    await page.getByText("Your questions are kept here.").waitFor();
  });
});
