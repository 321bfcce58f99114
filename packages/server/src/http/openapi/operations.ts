import type { JsonSchema } from "@millrace/core";
import { UNTIL } from "../item-stream.ts";
import { integer, list, object, page, ref, status, text } from "./schemas.ts";

/** A route, in short. Its path's parameters and its errors are added for it. */
export interface Operation {
  operationId: string;
  summary: string;
  parameters?: object[];
  body?: JsonSchema;
  responses: Record<number, object>;
  security?: [];
}

const query = (name: string, schema: JsonSchema, description: string): object => ({
  name,
  in: "query",
  description,
  schema,
});
const header = (name: string, description: string): object => ({ name, in: "header", description, schema: text });

export function json(description: string, schema: JsonSchema): { description: string; content: object } {
  return { description, content: { "application/json": { schema } } };
}

const EVENTS = { "text/event-stream": { schema: text } };
const events = { description: "Frames of `id: <sequenceNumber>` and `data: <Item>`.", content: EVENTS };
const wait = query("wait", { type: "boolean" }, "Answer the result once the request finishes or pauses.");
const trace = query("trace", { type: "boolean" }, "Ask for the trace. It needs an identity that may have it.");
const version = query("version", integer, "By default, the latest.");
const paging = [query("cursor", text, "The previous page's nextCursor."), query("limit", integer, "Default 50.")];
const streaming = [
  header("Last-Event-ID", "The last sequence number seen. It wins over cursor."),
  query("cursor", integer, "The last sequence number seen."),
  trace,
];
const resultSoFar = { 200: json("The result so far.", ref("Result")) };

function started(result: JsonSchema): Operation["responses"] {
  const waited = json("The result with `wait`, or the stream with `Accept: text/event-stream`.", result);
  return {
    200: { ...waited, content: { ...waited.content, ...EVENTS } },
    202: json("It is recorded.", ref("Started")),
  };
}

export function startOperation(operationId: string, summary: string, body: JsonSchema, result: JsonSchema): Operation {
  const key = header("Idempotency-Key", "A second start with the same key gives the first one's request.");
  return { operationId, summary, parameters: [key, wait, trace], body, responses: started(result) };
}

/** Every route but the actions, by method and path. */
export function sharedOperations(): Record<string, Operation> {
  return {
    "get /requests": {
      operationId: "listRequests",
      summary: "List your requests, newest first",
      parameters: [query("status", status, "Only these."), query("sessionId", text, "Only its requests."), ...paging],
      responses: { 200: json("A page.", page("requests", "Request")) },
    },
    "get /requests/{id}": {
      operationId: "getRequest",
      summary: "Read a request's result",
      parameters: [wait],
      responses: resultSoFar,
    },
    "get /requests/{id}/stream": {
      operationId: "streamRequest",
      summary: "Stream a request until it finishes or pauses",
      parameters: [
        ...streaming,
        query("until", { ...text, enum: UNTIL }, "End once caught up, at the next stop, or when it is over."),
      ],
      responses: { 200: events, 204: { description: "It is over, and nothing follows the cursor." } },
    },
    "post /requests/{id}/resume": {
      operationId: "resumeRequest",
      summary: "Answer a suspension",
      parameters: [wait],
      body: object({ suspensionId: text, "answer?": {} }),
      responses: resultSoFar,
    },
    "post /requests/{id}/cancel": { operationId: "cancelRequest", summary: "Stop a request", responses: resultSoFar },
    "post /requests/{id}/retry": {
      operationId: "retryRequest",
      summary: "Go on from the failed step",
      parameters: [wait],
      responses: resultSoFar,
    },
    "post /requests/{id}/regenerate": {
      operationId: "regenerateRequest",
      summary: "Run a request again in a fork, with the same input or another",
      parameters: [wait, trace],
      body: object({ "input?": {} }),
      responses: started(ref("Result")),
    },
    "post /flows/{kind}/sessions": {
      operationId: "createSession",
      summary: "Create a session",
      body: object({ "sessionId?": text, "flowId?": text, "title?": text }),
      responses: { 201: json("The session.", ref("Session")) },
    },
    "get /sessions": {
      operationId: "listSessions",
      summary: "List your sessions, most recently updated first",
      parameters: [query("flowKind", text, "Only this flow's sessions."), ...paging],
      responses: { 200: json("A page.", page("sessions", "Session")) },
    },
    "get /sessions/{id}": {
      operationId: "getSession",
      summary: "Read a session's state and newest turns",
      parameters: [
        query("limit", integer, "The most turns. Default 50."),
        query("before", integer, "An olderCursor, for the turns before it."),
        query("cursor", integer, "Show the session as it was at this sequence number."),
        trace,
      ],
      responses: { 200: json("The snapshot.", ref("Snapshot")) },
    },
    "delete /sessions/{id}": {
      operationId: "deleteSession",
      summary: "Stop a session's requests and remove it",
      responses: { 204: { description: "It is gone." } },
    },
    "get /sessions/{id}/stream": {
      operationId: "streamSession",
      summary: "Stream a session, and stay open",
      parameters: [...streaming, query("until", { ...text, const: "now" }, "End once caught up.")],
      responses: { 200: events },
    },
    "post /sessions/{id}/fork": {
      operationId: "forkSession",
      summary: "Copy a session up to a cursor",
      body: object({ "cursor?": integer }),
      responses: { 201: json("The new session.", ref("Session")) },
    },
    "get /sessions/{id}/resources/{name}": {
      operationId: "getResource",
      summary: "Read an exposed resource",
      parameters: [version, trace],
      responses: { 200: json("Its state and its list of files.", ref("Resource")) },
    },
    "get /sessions/{id}/resources/{name}/files/{path}": {
      operationId: "readResourceFile",
      summary: "Download a file of a resource",
      parameters: [version, trace],
      responses: {
        200: { description: "The content.", content: { "text/plain": {}, "application/octet-stream": {} } },
      },
    },
    "get /sessions/{id}/resources/{name}/history": {
      operationId: "getResourceHistory",
      summary: "Read a resource's journal",
      parameters: [trace],
      responses: { 200: json("The versions, oldest first.", list(ref("ResourceVersion"))) },
    },
    "get /sessions/{id}/resources/{name}/diff": {
      operationId: "diffResource",
      summary: "Compare two versions of a resource",
      parameters: [
        { ...query("from", integer, "A version."), required: true },
        query("to", integer, "By default, the latest."),
        trace,
      ],
      responses: { 200: json("What differs.", ref("ResourceDiff")) },
    },
    "get /flows": {
      operationId: "listFlows",
      summary: "List the flows and their actions",
      parameters: [trace],
      responses: { 200: json("With the trace, each has its blocks too.", object({ flows: list(ref("Flow")) })) },
    },
    "get /openapi.json": {
      operationId: "getOpenApi",
      summary: "Read this document",
      responses: { 200: json("OpenAPI 3.1.", { type: "object" }) },
    },
    "get /health": {
      operationId: "getHealth",
      summary: "Check that the store answers",
      responses: { 200: json("It does.", ref("Health")), 503: json("It does not.", ref("Health")) },
      security: [],
    },
  };
}
