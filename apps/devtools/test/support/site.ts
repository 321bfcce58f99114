import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { serve } from "@hono/node-server";
import { type Authenticate, createFlowApiRouter, createRuntime, memoryStore } from "@millrace/server";
import { pageHandler } from "../../src/handler.ts";
import { makeFlows } from "./flows.ts";

/** A real API and the page that was built into `directory`, on loopback. */
export async function startSite(
  directory: string,
  pause?: Parameters<typeof makeFlows>[0],
  authenticate?: Authenticate,
) {
  const { support, lab, model } = makeFlows(pause);
  const runtime = createRuntime({ flows: [support, lab], store: memoryStore(), logger: false });
  const api = createFlowApiRouter({ runtime, authenticate });
  const page = pageHandler(directory, { userId: "ann", authenticate });
  const fetch = (request: Request) => (new URL(request.url).pathname.startsWith("/api/") ? api.fetch : page)(request);
  const server = serve({ fetch, port: 0, hostname: "127.0.0.1" }) as Server;
  await once(server, "listening");
  return {
    runtime,
    model,
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/devtools`,
    start: (flowKind: string, action: string, input?: unknown, sessionId = "s1", userId = "ann") =>
      runtime.start({ flowKind, action, input, sessionId, userId }),
    async close() {
      server.closeAllConnections();
      server.close();
      await runtime.close();
    },
  };
}
