import { createFlowApiRouter, type FlowApiRouter, sqliteStore } from "@millrace/server";
import { PHASE_PRODUCTION_BUILD } from "next/constants";
import { assistant } from "./flow.ts";
import { authenticate } from "./visitor.ts";

declare global {
  /** Outlives this module, which Next.js evaluates once for each bundle and again on each hot reload. */
  var millraceApi: FlowApiRouter | undefined;
}

function createApi(): FlowApiRouter {
  // The new code takes over whatever the old runtime was running.
  void globalThis.millraceApi?.runtime.close();
  return createFlowApiRouter({
    flows: [assistant],
    store: sqliteStore({ path: process.env.DATABASE_PATH }),
    authenticate,
    // A build imports every route. A runtime that is no worker does not open its store until it is asked something.
    worker: process.env.NEXT_PHASE !== PHASE_PRODUCTION_BUILD,
  });
}

if (!globalThis.millraceApi || process.env.NODE_ENV === "development") globalThis.millraceApi = createApi();

export const api: FlowApiRouter = globalThis.millraceApi;
