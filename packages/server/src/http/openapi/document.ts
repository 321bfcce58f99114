import type { JsonSchema } from "@millrace/core";
import type { FlowSummary } from "@millrace/core/internal";
import { embedSchema } from "./dialect.ts";
import { json, type Operation, sharedOperations, startOperation } from "./operations.ts";
import { object, pointerTo, ref, result, sharedSchemas, text } from "./schemas.ts";

/** The instances of a kind share their paths, so a path takes what any of them takes. */
function anyOf(schemas: (JsonSchema | undefined)[], name: string): JsonSchema {
  const distinct = [...new Map(schemas.map((schema = {}) => [JSON.stringify(schema), schema])).values()];
  if (distinct.length === 1 && distinct[0]) return embedSchema(distinct[0], pointerTo(name));
  return { anyOf: distinct.map((schema, index) => embedSchema(schema, `${pointerTo(name)}/anyOf/${index}`)) };
}

/** One operation for each action, whose input and output are added to `schemas`. */
function actionOperations(flows: FlowSummary[], schemas: Record<string, JsonSchema>): Record<string, Operation> {
  const operations: Record<string, Operation> = {};
  const actions = flows.flatMap(({ kind, id, actions }) =>
    Object.entries(actions).map(([action, sides]) => ({ kind, id, action, ...sides })),
  );
  for (const [path, instances] of Map.groupBy(actions, ({ kind, action }) => `/flows/${kind}/actions/${action}`)) {
    const [first] = instances;
    if (!first) continue;
    let name = `${first.kind}.${first.action}`.replaceAll(":", "_");
    while (`${name}.input` in schemas) name += "_";
    const inputs = instances.map(({ inputSchema }) => inputSchema);
    const outputs = instances.map(({ outputSchema }) => outputSchema);
    schemas[`${name}.input`] = anyOf(inputs, `${name}.input`);
    schemas[`${name}.output`] = anyOf(outputs, `${name}.output`);
    const body = object({
      [inputs.every((input) => input?.type && !("default" in input)) ? "input" : "input?"]: ref(`${name}.input`),
      "sessionId?": text,
      "flowId?": { ...text, enum: instances.map(({ id }) => id) },
    });
    const summary = `Start "${first.action}" of flow "${first.kind}"`;
    operations[`post ${path}`] = startOperation(name, summary, body, result(ref(`${name}.output`)));
  }
  return operations;
}

function expand(path: string, { body, parameters = [], responses, ...rest }: Operation): object {
  const inPath = [...path.matchAll(/{(\w+)}/g)].map(([, name]) => ({ name, in: "path", required: true, schema: text }));
  const required = Array.isArray(body?.required) && body.required.length > 0;
  return {
    ...rest,
    parameters: [...inPath, ...parameters],
    ...(body && { requestBody: { required, content: { "application/json": { schema: body } } } }),
    responses: { ...responses, default: { $ref: "#/components/responses/Error" } },
  };
}

/** The API as OpenAPI 3.1. It names a security scheme only where that is known: `authenticate` may read anything. */
export function openApiDocument(flows: FlowSummary[], options: { server: string; believesAnyone: boolean }): object {
  const schemas = sharedSchemas();
  const paths: Record<string, object> = {};
  for (const [route, operation] of Object.entries({ ...actionOperations(flows, schemas), ...sharedOperations() })) {
    const [method = "", path = ""] = route.split(" ");
    paths[path] = { ...paths[path], [method]: expand(path, operation) };
  }
  const error = json("A refusal or a failure. What belongs to someone else is 404.", object({ error: ref("Error") }));
  return {
    openapi: "3.1.0",
    info: { title: "Millrace", version: "1" },
    servers: [{ url: options.server }],
    ...(options.believesAnyone && { security: [{ userId: [] }] }),
    paths,
    components: {
      schemas,
      responses: { Error: error },
      ...(options.believesAnyone && {
        securitySchemes: { userId: { type: "apiKey", in: "header", name: "x-user-id" } },
      }),
    },
  };
}
