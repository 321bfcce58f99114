import { fileURLToPath } from "node:url";
import { build, type Rolldown } from "vite";

/** A minified browser bundle of one of the files beside this one, as a production app would have it. */
export async function bundle(entry: string, external: RegExp[] = []) {
  const { output } = (await build({
    configFile: false,
    logLevel: "silent",
    resolve: { conditions: ["millrace-source", "browser"] },
    define: { "process.env.NODE_ENV": '"production"' },
    oxc: { jsx: { development: false } },
    build: {
      write: false,
      rolldownOptions: {
        input: fileURLToPath(new URL(entry, import.meta.url)),
        external,
        preserveEntrySignatures: "strict",
      },
    },
  })) as Rolldown.RolldownOutput;
  return output[0];
}
