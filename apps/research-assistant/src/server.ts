import { once } from "node:events";
import { accessSync, constants, existsSync, mkdirSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, join } from "node:path";
import { getRequestListener } from "@hono/node-server";
import { serveStatic } from "@hono/node-server/serve-static";
import { devtools } from "@millrace/devtools";
import { createFlowApiRouter, type FlowApiRouter, sqliteStore, trustClientIdentity } from "@millrace/server";
import { Hono } from "hono";
import { secureHeaders } from "hono/secure-headers";
import { createAssistant } from "./flow/assistant.ts";
import type { Library } from "./library/library.ts";
import { suggestQuestions } from "./library/suggestions.ts";
import { type Overview, USER_ID } from "./overview.ts";
import type { Provider } from "./providers.ts";
import { type Settings, SetupError } from "./settings.ts";

const PAGE = join(import.meta.dirname, "../dist");
const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

export interface ServerOptions extends Settings {
  library: Library;
  provider: Provider;
}

export interface RunningServer {
  url: string;
  /** Unfinished requests stay in the store, and go on at the next start. */
  close(): Promise<void>;
}

function createApp(api: FlowApiRouter, { library, provider, docsDir }: ServerOptions): Hono {
  const overview: Overview = {
    folder: basename(docsDir),
    documents: library.documents.map(({ path, title }) => ({ path, title })),
    skipped: library.skipped,
    suggestions: suggestQuestions(library),
    model: { label: provider.label, isOffline: provider.isOffline },
    hasDevtools: process.env.NODE_ENV !== "production",
  };
  const devtoolsPage = devtools({ userId: USER_ID });
  const app = new Hono();

  // A web site can point a name of its own at 127.0.0.1. Its requests then carry that name.
  app.use(async (c, next) => {
    if (LOOPBACK_HOST.test(c.req.header("host") ?? "")) return next();
    return c.json({ error: { code: "forbidden", message: "This server answers only as localhost." } }, 403);
  });

  app.get("/api/library", (c) => c.json(overview));
  app.get("/api/library/document", (c) => {
    const document = library.document(c.req.query("path") ?? "");
    if (document) return c.json({ text: document.text });
    return c.json({ error: { code: "not_found", message: "That document is not in the index." } }, 404);
  });
  app.all("/api/*", (c) => api.fetch(c.req.raw));
  app.all("/devtools/*", (c) => devtoolsPage(c.req.raw));

  app.use(secureHeaders({ contentSecurityPolicy: { defaultSrc: ["'self'"] }, strictTransportSecurity: false }));
  app.use(async (c, next) => {
    // Assets have their content's hash in their names. The page that names them must always be fresh.
    c.header("cache-control", c.req.path.startsWith("/assets/") ? "max-age=31536000, immutable" : "no-cache");
    await next();
  });
  if (existsSync(PAGE)) app.use(serveStatic({ root: PAGE }));
  app.get("/", (c) => c.text("The page has not been built. Run `npm run build`, and start again.", 503));
  return app;
}

function prepareDataDir(dataDir: string): void {
  try {
    mkdirSync(dataDir, { recursive: true });
    accessSync(dataDir, constants.W_OK);
  } catch (cause) {
    throw new SetupError(`Cannot keep data in ${dataDir}. Set DATA_DIR to a folder that you can write to.`, { cause });
  }
}

async function listen(port: number): Promise<Server> {
  const server = createServer().listen(port, "127.0.0.1");
  await once(server, "listening").catch((cause: NodeJS.ErrnoException) => {
    const problem = cause.code === "EADDRINUSE" ? "is in use" : `cannot be opened (${cause.code})`;
    throw new SetupError(`Port ${port} ${problem}. Set PORT to another, or to 0 for any free one.`, { cause });
  });
  return server;
}

/** Serves the page, the API and the devtools on one loopback port. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { library, provider, dataDir } = options;
  prepareDataDir(dataDir);
  // The port comes first: a runtime takes up unfinished requests as soon as it is made.
  const server = await listen(options.port);
  const api = createFlowApiRouter({
    flows: [createAssistant({ library, exportDir: join(dataDir, "exports") })],
    store: sqliteStore({ path: join(dataDir, "data.db") }),
    defaultModel: provider.model,
    // Safe only on loopback. Verify the caller here before you serve other people.
    authenticate: trustClientIdentity,
  });
  server.on("request", getRequestListener(createApp(api, options).fetch));
  return {
    // A server that listens on TCP has an address with a port.
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close();
      await api.runtime.close();
      server.closeAllConnections();
    },
  };
}
