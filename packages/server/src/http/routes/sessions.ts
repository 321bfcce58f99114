import type { SessionHandle } from "../../api/types.ts";
import type { Call, Routes } from "../call.ts";
import { streamSession } from "../item-stream.ts";
import { integerField, stringField } from "../parameters.ts";
import { jsonResponse, PRIVATE_HEADERS } from "../responses.ts";

const sessionOf = ({ caller, param }: Call): SessionHandle => caller.session(param("id"));

export const sessionRoutes: Routes = {
  async "POST /flows/:kind/sessions"(call) {
    const body = await call.body();
    const session = await call.caller.createSession({
      flowKind: call.param("kind"),
      flowId: stringField(body, "flowId"),
      sessionId: stringField(body, "sessionId"),
      title: stringField(body, "title"),
    });
    return jsonResponse(await session.summary(), 201);
  },

  async "GET /sessions"({ caller, query }) {
    const options = { flowKind: query.text("flowKind"), cursor: query.text("cursor"), limit: query.integer("limit") };
    return jsonResponse(await caller.listSessions(options));
  },

  async "GET /sessions/:id"(call) {
    const { query } = call;
    const snapshot = await sessionOf(call).snapshot({
      limit: query.integer("limit"),
      before: query.integer("before"),
      cursor: query.integer("cursor"),
      trace: query.flag("trace"),
    });
    return jsonResponse(snapshot);
  },

  "GET /sessions/:id/stream": (call) => streamSession(call, sessionOf(call)),

  async "POST /sessions/:id/fork"(call) {
    const fork = await sessionOf(call).fork({ cursor: integerField(await call.body(), "cursor") });
    return jsonResponse(await fork.summary(), 201);
  },

  async "DELETE /sessions/:id"(call) {
    await sessionOf(call).delete();
    return new Response(null, { status: 204, headers: PRIVATE_HEADERS });
  },
};
