import { MillraceError } from "@millrace/core";
import type { ResourceHandle } from "../../api/types.ts";
import type { Call, Routes } from "../call.ts";
import { invalidParameter } from "../parameters.ts";
import { fileResponse, jsonResponse, withoutAbsent } from "../responses.ts";

function resourceOf({ caller, param, query }: Call): ResourceHandle {
  return caller.session(param("id")).resource(param("name"), { trace: query.flag("trace") });
}

export const resourceRoutes: Routes = {
  async "GET /sessions/:id/resources/:name"(call) {
    return jsonResponse(await resourceOf(call).snapshot({ version: call.query.integer("version") }));
  },

  async "GET /sessions/:id/resources/:name/files/:path{.+}"(call) {
    const path = call.param("path");
    const content = await resourceOf(call).readFile(path, { version: call.query.integer("version") });
    if (content !== undefined) return fileResponse(path, content);
    throw new MillraceError("not_found", `Resource "${call.param("name")}" has no file "${path}".`);
  },

  async "GET /sessions/:id/resources/:name/history"(call) {
    return jsonResponse(await resourceOf(call).history());
  },

  async "GET /sessions/:id/resources/:name/diff"(call) {
    const from = call.query.integer("from");
    if (from === undefined) throw invalidParameter("from", "the version to compare from");
    const diff = await resourceOf(call).diff(from, call.query.integer("to"));
    return jsonResponse({ ...diff, state: withoutAbsent(diff.state, 1) });
  },
};
