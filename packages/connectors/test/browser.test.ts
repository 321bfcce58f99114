import { fileURLToPath } from "node:url";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { launchBrowser, noBrowser } from "../../../test/support/browser.ts";

async function bundle() {
  const entry = fileURLToPath(new URL("./fixtures/page.tsx", import.meta.url));
  const [{ output }] = await build({
    configFile: false,
    logLevel: "error",
    // React's development build is the one that renders twice and warns of unstable snapshots.
    define: { "process.env.NODE_ENV": '"development"' },
    resolve: { conditions: ["millrace-source", "browser"] },
    build: { write: false, minify: false, lib: { entry, formats: ["es"] } },
  });
  return output[0];
}

test.skipIf(noBrowser)("a network runs in Chromium, and React shows its outputs", async () => {
  const { code, moduleIds } = await bundle();
  expect(moduleIds.filter((id) => /browser-external|^node:|tinypool/.test(id))).toEqual([]);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const complaints = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  await page.setContent("<main></main>");
  await page.addScriptTag({ content: code, type: "module" });
  const shows = (text) => page.getByText(text, { exact: true }).waitFor();
  const finish = async () => {
    await page.waitForFunction("window.finish !== undefined");
    await page.evaluate("window.finish()");
  };

  await shows("pending: nothing");
  await finish();
  await shows("ready: A");
  await page.fill("input", "bad");
  await shows("pending: A");
  await finish();
  await shows("failed: A");
  await page.fill("input", "good");
  await finish();
  await shows("ready: GOOD");
  expect([await page.inputValue("input"), await page.evaluate("window.started")]).toEqual([
    "good",
    ["a", "bad", "good"],
  ]);
  expect(complaints).toEqual([]);
});
