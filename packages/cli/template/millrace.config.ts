import type { FlowApiRouterOptions } from "@millrace/server";
import { assistant } from "./src/assistant.ts";
import { offlineModel } from "./src/offline-model.ts";

export default {
  flows: [assistant],
  defaultModel: process.env.MILLRACE_MODEL || offlineModel,
} satisfies FlowApiRouterOptions;
