import { Library } from "./library/library.ts";
import { readFolder } from "./library/read-folder.ts";
import { chooseProvider } from "./providers.ts";
import { startServer } from "./server.ts";
import { readSettings, SetupError } from "./settings.ts";

async function main(): Promise<void> {
  const settings = readSettings(process.env);
  const provider = await chooseProvider(process.env);
  const library = new Library(readFolder(settings.docsDir));
  for (const { path, reason } of library.skipped) console.warn(`Skipped ${path}: ${reason}.`);
  for (const { path, encoding } of library.documents) {
    if (encoding === "windows-1252") console.warn(`Read ${path} as Windows-1252, because it is not Unicode.`);
  }
  const server = await startServer({ ...settings, library, provider });

  // Ctrl-C under npm arrives twice, from the terminal and from npm, so the listeners stay.
  const stopped = new Promise((resolve) => process.on("SIGINT", resolve).on("SIGTERM", resolve));

  const offline = " (no LLM: it quotes what it finds. Set ANTHROPIC_API_KEY or OPENAI_API_KEY for one.)";
  console.log(`
  Research assistant  ${server.url}

  Documents  ${library.documents.length} in ${settings.docsDir}
  Model      ${provider.label}${provider.isOffline ? offline : ""}
  Data       ${settings.dataDir}
`);

  await stopped;
  await server.close();
  process.exit();
}

try {
  await main();
} catch (error) {
  console.error(error instanceof SetupError ? error.message : error);
  process.exit(1);
}
