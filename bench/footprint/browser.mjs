import { join } from "node:path";
import { gzipSync } from "node:zlib";

/** Every export of the client and the React binding, without React, as a production build by the workspace's Vite. */
export async function browser(report) {
  const { build } = await import("vite");
  const input = join(import.meta.dirname, "browser-entry.mjs");
  const { output } = await build({
    configFile: false,
    logLevel: "silent",
    build: { write: false, rolldownOptions: { input, external: /^react(\/|$)/, preserveEntrySignatures: "strict" } },
  });
  const { code, exports } = output[0];
  if (output.length > 1 || !exports.includes("createClient") || !exports.includes("useSession")) {
    throw new Error("The bundle is not one file with all of the client and the React binding.");
  }
  const gzipped = gzipSync(code).length;
  report.table(
    ["In the browser", "Minified, bytes", "Gzipped, bytes"],
    [["Client and React", String(Buffer.byteLength(code)), String(gzipped)]],
  );
  report.atMost("Client and React, minified and gzipped, kB", gzipped / 1000, 12);
}
