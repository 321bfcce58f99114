import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import type { Browser, Locator } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchBrowser, noBrowser } from "../../../test/support/browser.ts";
import { startSite } from "./support/site.ts";

const PATIENCE = { timeout: 40_000 };
const shows = (locator: Locator, text: string) => expect.poll(() => locator.innerText(), PATIENCE).toContain(text);

describe.skipIf(noBrowser)("the page, in Chromium", { timeout: 120_000 }, () => {
  let browser: Browser;
  let built: string;

  // Built here, as it is for release, so that the tests never see a stale page.
  beforeAll(async () => {
    built = mkdtempSync(join(tmpdir(), "millrace-devtools-"));
    const vite = join(dirname(createRequire(import.meta.url).resolve("vite/package.json")), "bin/vite.js");
    const options = { cwd: join(import.meta.dirname, ".."), env: { ...process.env, NODE_ENV: "production" } };
    await promisify(execFile)(process.execPath, [vite, "build", "--outDir", built], options);
    browser = await launchBrowser();
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(built, { recursive: true, force: true });
  });

  async function setUp(pause?: Parameters<typeof startSite>[1], authenticate?: Parameters<typeof startSite>[2]) {
    const site = await startSite(built, pause, authenticate);
    const page = await browser.newPage({ viewport: { width: 1360, height: 800 } });
    page.setDefaultTimeout(PATIENCE.timeout);
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (line) => /Content.Security.Policy/i.test(line.text()) && faults.push(line.text()));
    onTestFinished(async () => {
      await page.close();
      await site.close();
      expect(faults).toEqual([]);
    });
    return {
      ...site,
      page,
      open: (query = "") => page.goto(site.url + query),
      button: (name: string) => page.getByRole("button", { name, exact: true }),
      row: (name: string | RegExp) => page.getByRole("treeitem", { name }),
      region: (name: string) => page.getByRole("region", { name, exact: true }),
      status: page.getByLabel("Request status"),
    };
  }

  test("runs an action from its form, lights the graph, and approves", async () => {
    const gate = Promise.withResolvers<void>();
    const { page, open, button, region, status } = await setUp((name) => name === "policy" && gate.promise);
    await open();
    await button("agent, not run").waitFor();
    await button("Run action").click();
    await shows(page.getByRole("form"), "Too small");
    expect(await page.getByLabel("message").getAttribute("aria-invalid")).toBe("true");

    await page.getByLabel("message").fill("<img src=x> is broken");
    await page.getByLabel("order", { exact: true }).fill("7");
    await page.getByLabel("priority").selectOption("high");
    await button("Run action").click();
    await button("policy, running").waitFor();
    await shows(region("Input"), 'order: 7\npriority: "high"');
    await shows(page.getByRole("heading", { level: 1 }), "<img src=x> is broken");
    gate.resolve();

    await button("refund, waiting").waitFor();
    await button("Approve").click();
    await shows(status, "completed");
    await shows(region("Output"), "Your refund is on its way.");
    await button("refund, completed").waitFor();
    await button("escalate, not run").waitFor();
  });

  test("opens a step, with its attempts, cache hit, tokens and prompt, and links to it", async () => {
    const { page, open, start, model, button, row, region } = await setUp();
    await (await start("support", "chat", { message: "First" }, "s0")).result();
    await (await start("support", "chat", { message: "Second" })).result();
    await open("?session=s1");
    await shows(row("policy[policy], completed"), "cached");
    await shows(row("orders[order]"), "1 retry");
    await row("orders[order]").click();
    await shows(region("Input"), '"Second"');
    await shows(region("Output"), "Date(2026-01-05T00:00:00.000Z)");
    await shows(region("Attempts"), "The order service timed out.");

    await button("agent, waiting").click();
    await page.getByRole("tree").press("ArrowDown");
    await shows(page.getByLabel("Inspector"), "338 tokens: 312 in, 26 out");
    await shows(region("Answer"), "call of refund");
    await page.waitForURL(/step=triage%2Fagent%2F/);
    await page.reload();
    const sent = model.calls[1].prompt.flatMap(({ content }) =>
      typeof content === "string" ? content : content.map((part) => part.text),
    );
    expect(sent).toHaveLength(3);
    for (const text of sent) await shows(region("Prompt as sent"), text);
  });

  test("approves with an edited input, denies, and answers a question", async () => {
    const { page, open, start, runtime, button, row, status } = await setUp();
    await start("support", "chat", { message: "Edit" });
    await open("?session=s1");
    await button("Edit input").click();
    expect(await page.getByLabel("amount").inputValue()).toBe("129");
    await page.getByLabel("amount").fill("60");
    await button("Approve with this input").click();
    await shows(status, "completed");
    expect((await runtime.session("s1").snapshot()).state).toEqual({ refunded: [60] });

    await start("support", "chat", { message: "Deny" });
    await page.getByLabel("Reason for denying").fill("Too late.");
    await button("Deny").click();
    await row("refund, failed").click();
    await shows(page.getByLabel("Inspector"), "Reason: Too late.");

    const asked = await start("lab", "ask", undefined, "s2");
    await open("?session=s2");
    await page.getByLabel("count").fill("0");
    await button("Send answer").click();
    await shows(page.getByLabel("Waiting: question"), "0 is less than 1.");
    await page.getByLabel("count").fill("3");
    await page.getByLabel("count").press("Control+Enter");
    await shows(status, "completed");
    expect((await asked.result()).output).toEqual({ count: 3 });
  });

  test("retries a failed request, and cancels a running one", async () => {
    let calls = 0;
    const { open, start, button, row, status, page } = await setUp(() => {
      if (calls++ === 0) throw new Error("The disk is full.");
      return new Promise(() => {});
    });
    const request = await start("lab", "work");
    await open("?session=s1");
    await shows(page.getByLabel("Inspector"), "The disk is full.");
    await button("Retry").click();
    await row("work, running").waitFor();
    await button("Cancel").click();
    await shows(status, "cancelled");
    await row("work, aborted").waitFor();
    expect((await request.result()).status).toBe("cancelled");
  });

  test("shows state and resources at a cursor, and forks from there", async () => {
    const { page, open, start, runtime, button, region } = await setUp();
    await (await start("lab", "note", { text: "early" })).result();
    const { cursor } = await runtime.session("s1").snapshot();
    await (await start("lab", "note", { text: "late" })).result();
    await open("?session=s1&panel=state");
    await shows(region("Session state"), '"late"');
    await page.getByText("note.md").click();
    await shows(region("Resource notes"), "late");

    await page.getByLabel("Cursor").fill(String(cursor));
    await shows(region("Session state"), '"early"');
    await shows(region("Resource notes"), "early");
    await page.getByLabel("Cursor").press("Home");
    await shows(region("Session state"), '"nothing"');
    await shows(region("Resource notes"), "version 0");

    await page.getByLabel("Cursor").fill(String(cursor));
    await button("Fork from here").click();
    await page.getByRole("link", { name: `forked at ${cursor}` }).waitFor();
    await shows(region("Session state"), '"early"');
    const fork = await runtime.session(new URL(page.url()).searchParams.get("session")).snapshot();
    expect(fork).toMatchObject({ forkedFrom: { sessionId: "s1", cursor }, state: { last: "early" } });

    await page.goBack();
    await page.getByRole("main").getByText("s1", { exact: true }).waitFor();
    expect((await runtime.session("s1").snapshot()).state).toEqual({ last: "late" });
  });

  test("shows a shared resource as it was, shared state as it is, and runs again in the session", async () => {
    const { page, open, start, runtime, button, region } = await setUp();
    await (await start("lab", "visit")).result();
    const { cursor } = await runtime.session("s1").snapshot();
    await (await start("lab", "visit", undefined, "s2")).result();
    await open("?session=s1&panel=state");
    await shows(region("Resource tally"), "visits: 2");
    await shows(region("Sequencer state"), "seen: true");
    await page.getByLabel("Cursor").fill(String(cursor - 1));
    await shows(region("Resource tally"), "visits: 1");
    await shows(region("User state"), "total: 2");

    await page.keyboard.press("r");
    await page.getByLabel("Action").selectOption("note");
    await button("JSON").click();
    await page.getByRole("textbox", { name: "Input" }).fill('{ "text": "again" ');
    await button("Run action").click();
    await shows(page.getByRole("form"), "This is not JSON.");
    await page.getByRole("textbox", { name: "Input" }).fill('{ "text": "again" }');
    await button("Fields").click();
    await button("Run action").click();
    await button("note, completed").waitFor();
    expect((await runtime.session("s1").snapshot()).state).toEqual({ last: "again" });
  });

  test("lists one user's sessions and requests by status, in light and dark", async () => {
    const { page, open, start, button } = await setUp();
    await (await start("support", "chat", { message: "Paused one" })).result();
    await (await start("lab", "note", { text: "" }, "done-one")).result();
    await (await start("support", "chat", { message: "Someone else's" }, "s3", "bo")).result();
    const titles = () => expect.poll(() => page.getByLabel("Found").locator("b").allInnerTexts(), PATIENCE);
    await open("?session=s3");
    await shows(page.getByRole("main"), "This session cannot be opened");
    await titles().toSatisfy((found: string[]) => found.sort().join() === "Paused one,done-one");
    await page.getByLabel("Filter by status").selectOption("suspended");
    await titles().toEqual(["Paused one"]);
    await button("requests").click();
    await page.getByLabel("Filter by status").selectOption("completed");
    await titles().toEqual(["lab / note"]);
    await page.getByLabel("Looking as").fill("bo");
    await page.keyboard.press("Enter");
    await titles().toEqual(["Someone else's"]);

    const background = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
    const light = await background();
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await background()).not.toBe(light);
    await button("Switch between light and dark").click();
    expect(await background()).toBe(light);
  });

  test("behind authenticate, a link cannot choose the user", async () => {
    const { page, open, start } = await setUp(undefined, () => ({ userId: "ann", trace: true }));
    await (await start("lab", "note", { text: "" }, "s1", "bo")).result();
    await open("?user=bo&session=s1");
    await shows(page.getByRole("main"), "This session cannot be opened");
    expect(await page.getByLabel("Signed in as").inputValue()).toBe("ann");
  });

  test("stays usable on a request of 10,000 steps, with few rows in the document", async () => {
    const { page, open, start, row, region, button } = await setUp();
    await (await start("lab", "note", { text: "" })).result();
    await open("?session=s1");
    await row("note, completed").waitFor();
    await start("lab", "many", 10_000);
    await row("many, completed").waitFor();
    await shows(button("double, completed"), "×10,000");

    await page.getByRole("tree").press("End");
    await row("double[9999]").waitFor();
    await shows(region("Output"), "19998");
    expect(await page.getByRole("treeitem").count()).toBeLessThan(60);

    await page.keyboard.press("/");
    await page.keyboard.type("[4321]");
    await row("double[4321]").click();
    await shows(region("Output"), "8642");
    await row("many").click();
    await shows(region("Output"), "9,950 left");
    expect(await page.locator("*").count()).toBeLessThan(2000);
  });
});
