// What an adapter needs to answer HTTP as the API's own routes do.
export { resolveAuthenticate } from "./authenticate.ts";
export { readJsonObject, readText } from "./body.ts";
export { assertSameSite, resolveCors } from "./cross-site.ts";
export { eventStream, type FrameSource } from "./event-stream.ts";
export { errorResponse, jsonResponse, publicError } from "./responses.ts";
