import { REQUEST_STATUSES } from "../../api/lists.ts";
import type { RequestHandle, StartedRequest } from "../../api/types.ts";
import { admit } from "../admission.ts";
import type { Call, Routes } from "../call.ts";
import { streamNewRequest, streamRequest } from "../item-stream.ts";
import { invalidParameter, stringField } from "../parameters.ts";
import { jsonResponse } from "../responses.ts";

const requestOf = ({ caller, param }: Call): RequestHandle => caller.request(param("id"));

/** Does something to the request, and answers its result: at once, or with `?wait=true` at its next stop. */
async function resultAfter(call: Call, change?: (handle: RequestHandle) => Promise<void>): Promise<Response> {
  const until = call.query.flag("wait") ? "stop" : "now";
  const handle = requestOf(call);
  await change?.(handle);
  return jsonResponse(await handle.result({ until, signal: call.request.signal }));
}

/** Answers a new request's ids, its stream or its result, as the caller asked. */
async function answerStart(call: Call, start: () => Promise<StartedRequest>): Promise<Response> {
  const { request, query } = call;
  if (query.flag("wait")) return jsonResponse(await (await start()).result({ signal: request.signal }));
  if (/\btext\/event-stream\b/i.test(request.headers.get("accept") ?? "")) return streamNewRequest(call, start);
  const { requestId, sessionId } = await start();
  return jsonResponse({ requestId, sessionId }, 202);
}

export const requestRoutes: Routes = {
  async "POST /flows/:kind/actions/:action"(call) {
    await admit();
    const body = await call.body();
    const { headers } = call.request;
    const options = {
      flowKind: call.param("kind"),
      action: call.param("action"),
      input: body.input,
      sessionId: stringField(body, "sessionId"),
      flowId: stringField(body, "flowId"),
      idempotencyKey: headers.get("idempotency-key") || undefined,
      traceparent: headers.get("traceparent") || undefined,
    };
    return answerStart(call, () => call.caller.start(options));
  },

  async "GET /requests"({ caller, query }) {
    const page = await caller.listRequests({
      sessionId: query.text("sessionId"),
      status: query.oneOf("status", REQUEST_STATUSES),
      cursor: query.text("cursor"),
      limit: query.integer("limit"),
    });
    return jsonResponse(page);
  },

  "GET /requests/:id": (call) => resultAfter(call),

  "GET /requests/:id/stream": (call) => streamRequest(call, requestOf(call)),

  async "POST /requests/:id/resume"(call) {
    const body = await call.body();
    const suspensionId = stringField(body, "suspensionId");
    if (!suspensionId) throw invalidParameter("suspensionId", "the id of a suspension item");
    return resultAfter(call, (handle) => handle.resume(suspensionId, body.answer));
  },

  "POST /requests/:id/cancel": (call) => resultAfter(call, (handle) => handle.cancel()),

  "POST /requests/:id/retry": (call) => resultAfter(call, (handle) => handle.retry()),

  async "POST /requests/:id/regenerate"(call) {
    const body = await call.body();
    return answerStart(call, () => requestOf(call).regenerate("input" in body ? { input: body.input } : {}));
  },
};
