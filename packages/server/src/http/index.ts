export { type Authenticate, trustClientIdentity } from "./authenticate.ts";
export type { CorsOptions } from "./cross-site.ts";
export { createFlowApiRouter, type FlowApiRouter, type FlowApiRouterOptions } from "./router.ts";
