import { type Browser, chromium } from "playwright-core";
import { findProgram } from "./programs.ts";

const executablePath = findProgram("Chromium", "CHROMIUM_PATH", [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
]);

/** For `describe.skipIf(noBrowser)`. */
export const noBrowser = executablePath === undefined;

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}
