import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchBrowser, noBrowser } from "../../../test/support/browser.ts";
import { listen, startServer } from "../../server/test/http/support/server.ts";
import { bundle } from "./support/bundle.ts";

const html = (body: string) =>
  new Response(`<!doctype html><body>${body}`, { headers: { "content-type": "text/html" } });

describe.skipIf(noBrowser)("in Chromium", () => {
  let browser: Browser;
  let script: string;
  beforeAll(async () => {
    [browser, { code: script }] = await Promise.all([launchBrowser(), bundle("page.tsx")]);
  });
  afterAll(() => browser?.close());

  /** The page and the API on one origin, with Ann signed in as a cookie would have her. */
  async function open() {
    const server = await startServer({ authenticate: () => ({ userId: "ann" }) });
    const { origin } = await listen((request) => {
      const { pathname } = new URL(request.url);
      if (pathname === "/page.js") return new Response(script, { headers: { "content-type": "text/javascript" } });
      return pathname === "/" ? html('<script type="module" src="/page.js"></script>') : server.router.fetch(request);
    });
    await server.call("POST /flows/desk/sessions", { body: { sessionId: "s" } });
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.goto(origin);
    const result = (requestId: string) => server.runtime.request(requestId).result({ until: "end" });
    return { ...server, origin, page, result };
  }

  test("an answer carries on after a reload", async () => {
    const { page, start, driven } = await open();
    await start("talk", { message: "Tides?" }, "s");
    const call = await driven.next();
    call.say("It is ");
    await page.getByText("It is").waitFor();
    await page.reload();
    call.say("the moon.");
    call.finish();
    await page.locator('[data-role="assistant"][data-status="completed"]').waitFor();
    expect(await page.locator('[data-type="message"]').allTextContents()).toEqual(["Tides?", "It is the moon."]);
  });

  test("the card approves by keyboard, with edited arguments, after saying what was wrong with them", async () => {
    const { page, run, result } = await open();
    const { requestId } = await run("pay", { amount: 90 }, "s");
    const card = page.getByRole("form", { name: /pay/ });
    await card.waitFor();
    for (const key of ["Tab", "Enter", "Tab"]) await page.keyboard.press(key);
    const approveWith = async (text: string) => {
      await card.getByLabel("Arguments").fill(text);
      for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
    };
    await approveWith("{ amount");
    await card.getByRole("alert").getByText("JSON").waitFor();
    await approveWith('{ "amount": "nine" }');
    await card.getByRole("alert").getByText("number").waitFor();
    await approveWith('{ "amount": 9 }');
    expect((await result(requestId)).output).toBe("paid 9");
    await page.getByRole("status").getByText("Approved").waitFor();
    expect(await page.evaluate(() => document.activeElement?.tagName)).toBe("FORM");
  });

  test("the card denies, and answers a question", async () => {
    const { page, run, result, paid } = await open();
    const denied = await run("pay", { amount: 1 }, "s");
    await page.getByRole("button", { name: "Deny" }).click();
    expect([(await result(denied.requestId)).error?.code, paid]).toEqual(["approval_denied", []]);

    const { requestId } = await run("ask", undefined, "s");
    await page.getByLabel("Answer").fill('{ "city": "Oslo", "nights": 3, "room": "double" }');
    await page.getByRole("button", { name: "Send" }).click();
    expect((await result(requestId)).output).toEqual({ city: "Oslo", nights: 3, room: "double" });
  });

  test("a picked image goes into the message, and shows", async () => {
    const { page } = await open();
    const buffer = await page.screenshot({ clip: { x: 0, y: 0, width: 7, height: 7 } });
    await page.getByLabel("Attach").setInputFiles({ name: "dot.png", mimeType: "image/png", buffer });
    const image = page.getByRole("img", { name: "dot.png" });
    await image.waitFor();
    await expect.poll(() => image.evaluate((element: HTMLImageElement) => element.naturalWidth)).toBe(7);
  });

  test("a resource's file is downloaded, and runs neither as a page nor as a script", async () => {
    const { page, run, origin } = await open();
    const code = "localStorage.ran = true";
    await run("write", { path: "a.html", content: `<script>${code}</script>` }, "s");
    await run("write", { path: "a.js", content: code }, "s");
    const files = `${origin}/api/sessions/s/resources/notes/files`;
    await expect(page.addScriptTag({ url: `${files}/a.js` })).rejects.toThrow();
    const download = page.waitForEvent("download");
    await page.evaluate((url) => location.assign(url), `${files}/a.html`);
    expect((await download).suggestedFilename()).toBe("a.html");
    expect(await page.evaluate(() => localStorage.length)).toBe(0);
  });

  test("a page of another origin can neither start an action nor read a session", async () => {
    const { page, origin, runtime } = await open();
    const action = `${origin}/api/flows/desk/actions/mirror`;
    const form = `<form method="post" enctype="text/plain" action="${action}"><button name='{"input":"' value='"}'>Go`;
    await page.goto((await listen(() => html(form))).origin);
    const outcomes = await page.evaluate(async (url) => {
      const calls = [
        fetch(url, { method: "POST", mode: "no-cors" }),
        fetch(url, { method: "POST", headers: { "content-type": "application/json" }, body: "{}" }),
        fetch(new URL("/api/sessions/s", url)),
      ];
      return (await Promise.allSettled(calls)).map(({ status }) => status);
    }, action);
    const [posted] = await Promise.all([page.waitForResponse(action), page.getByRole("button").click()]);
    expect([outcomes.slice(1), posted.status()]).toEqual([["rejected", "rejected"], 403]);
    expect((await runtime.listRequests()).requests).toEqual([]);
  });
});
