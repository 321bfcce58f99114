import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createRuntime, memoryStore } from "@millrace/server";
import { onTestFinished } from "vitest";
import { tempFolder } from "../../../../test/support/folders.ts";
import { createAssistant } from "../../src/flow/assistant.ts";
import { Library } from "../../src/library/library.ts";
import { readFolder } from "../../src/library/read-folder.ts";
import { offlineModel } from "../../src/offline/model.ts";
import { startServer } from "../../src/server.ts";

export const APP = join(import.meta.dirname, "../..");
export const DOCS = join(APP, "test/fixtures/docs");

/** One session with the flow, in this process. */
export function converse({ docsDir = DOCS, model = offlineModel() } = {}) {
  const exportDir = join(tempFolder(), "exports");
  const flow = createAssistant({ library: new Library(readFolder(docsDir)), exportDir });
  const runtime = createRuntime({ flows: [flow], store: memoryStore(), defaultModel: model, logger: false });
  onTestFinished(() => runtime.close());
  const start = (message: string) =>
    runtime.start({ flowKind: flow.kind, action: "chat", input: { message }, userId: "u", sessionId: "s" });
  async function ask(message: string) {
    const result = await (await start(message)).result();
    if (result.status !== "completed") throw new Error(`"${message}" is ${result.status}: ${result.error?.message}`);
    return result.output as string;
  }
  return { start, ask, exportDir, session: () => runtime.session("s") };
}

/** The server in this process, with an offline model that a test can hold still in the middle of an answer. */
export async function serve() {
  let wordsLeft = Number.POSITIVE_INFINITY;
  let gate = Promise.withResolvers<void>();
  const pace = async () => (wordsLeft-- > 0 ? undefined : gate.promise);
  const server = await startServer({
    ...{ port: 0, docsDir: DOCS, dataDir: tempFolder(), library: new Library(readFolder(DOCS)) },
    provider: { label: "Offline model", isOffline: true, model: offlineModel({ pace }) },
  });
  onTestFinished(() => server.close());
  return {
    url: server.url,
    holdAfter(words: number) {
      wordsLeft = words;
      gate = Promise.withResolvers();
    },
    release() {
      wordsLeft = Number.POSITIVE_INFINITY;
      gate.resolve();
    },
  };
}

/** The real program. It inherits no variable, so no key of the machine's can reach it. */
export function launch(env: Record<string, string>) {
  const child = spawn(process.execPath, ["--conditions=millrace-source", join(APP, "src/main.ts")], {
    env: {
      NODE_COMPILE_CACHE: process.env.NODE_COMPILE_CACHE,
      PORT: "0",
      DOCS_DIR: DOCS,
      DATA_DIR: env.DATA_DIR ?? tempFolder(),
      OFFLINE_DELAY_MS: "0",
      ...env,
    },
  });
  let output = "";
  const exit = once(child, "close").then(([code]) => ({ code, output }));
  const printed = Promise.withResolvers<string>();
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      output += chunk;
      const url = /http:\/\/127\.0\.0\.1:\d+(?=\s)/.exec(output)?.[0];
      if (url) printed.resolve(url);
    });
  }
  const kill = (signal: NodeJS.Signals) => {
    child.kill(signal);
    return exit;
  };
  onTestFinished(async () => void (await kill("SIGKILL")));
  const url = () => Promise.race([printed.promise, exit.then(() => Promise.reject(new Error(output)))]);
  return { url, exit, kill };
}
