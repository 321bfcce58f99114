import { Validator } from "@cfworker/json-schema";
import { defineFlow, handler } from "@millrace/core";
import { compileErrors, validate } from "@readme/openapi-parser";
import { expect, test } from "vitest";
import { z } from "zod";
import { testFlow } from "./support/flow.ts";
import { startServer } from "./support/server.ts";

const tree = z.object({
  span: z.tuple([z.number(), z.string()]),
  get children() {
    return z.array(tree);
  },
});
const takes = (inputSchema: z.ZodType) => ({ block: handler({ name: "step", inputSchema, execute: () => 1 }) });
const awkward = [
  defineFlow({ kind: "a:b", actions: { tree: takes(tree), pair: takes(z.object({ left: tree, at: z.date() })) } }),
  defineFlow({ kind: "a:b", actions: { tree: takes(z.string()) } })({ id: "eu" }),
  defineFlow({ kind: "a_b", actions: { tree: takes(z.number().optional()) } }),
];

/** Whether a value fits the schema at a place in the document, with its references followed from the root. */
function errorsOf(document: { paths: object; components: object }, place: string[], value: unknown) {
  const pointer = place.map((part) => encodeURI(part.replaceAll("/", "~1"))).join("/");
  const { paths, components } = structuredClone(document);
  return new Validator({ paths, components, $ref: `#/${pointer}` }, "2020-12").validate(value).errors;
}

const JSON_SCHEMA = ["content", "application/json", "schema"];

test.each([undefined, () => ({ userId: "ann" })])("the document is valid OpenAPI 3.1", async (authenticate) => {
  const { read } = await startServer({ flows: [testFlow().flow, ...awkward], authenticate });
  const document = await read("GET /openapi.json", { user: null });
  expect(document.openapi).toBe("3.1.0");
  const result = await validate(structuredClone(document), { resolve: { external: false } });
  expect(result.valid ? "valid" : compileErrors(result)).toBe("valid");
  expect((await validate({ ...document, info: {} }, { resolve: { external: false } })).valid).toBe(false);
});

test("it has each action's input, through recursion, tuples, instances and clashing names", async () => {
  const document = await (await startServer({ flows: awkward })).read("GET /openapi.json");
  const fits = (path: string, body: unknown) =>
    errorsOf(document, ["paths", `/flows/${path}`, "post", "requestBody", ...JSON_SCHEMA], body).length === 0;
  const nested = (span: unknown) => ({ span: [1, "a"], children: [{ span, children: [] }] });
  expect(fits("a:b/actions/tree", { input: nested([2, "b"]) })).toBe(true);
  expect(fits("a:b/actions/tree", { input: nested(["b", 2]) })).toBe(false);
  expect(fits("a:b/actions/tree", { input: "text", flowId: "eu" })).toBe(true);
  expect(fits("a:b/actions/tree", {})).toBe(false);
  expect(fits("a:b/actions/pair", { input: { left: nested([2, "b"]), at: 0 } })).toBe(true);
  expect(fits("a:b/actions/pair", { input: { left: nested([2, 2]), at: 0 } })).toBe(false);
  expect(fits("a_b/actions/tree", { input: 1 })).toBe(true);
  expect(fits("a_b/actions/tree", { input: "text" })).toBe(false);
});

test("it lists every route, and real answers fit it", async () => {
  const { read, run, router } = await startServer();
  const document = await read("GET /openapi.json");
  const listed = Object.entries<object>(document.paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method} ${path}`),
  );
  const served = router.app.routes.map(
    ({ method, path }) => `${method.toLowerCase()} ${path.slice(4).replace(/:(\w+)({.*})?/g, "{$1}")}`,
  );
  const general = (route: string) => !route.includes("/actions/");
  expect(listed.filter(general).sort()).toEqual(served.filter(general).sort());

  const errors = (method: string, path: string, value: unknown) =>
    errorsOf(document, ["paths", path, method, "responses", "200", ...JSON_SCHEMA], value);
  const result = await run("echo", { message: "hi" }, "s");
  expect(errors("post", "/flows/desk/actions/echo", result)).toEqual([]);
  expect(errors("post", "/flows/desk/actions/echo", { ...result, output: { echo: 1 } })).not.toEqual([]);
  await run("write", { path: "a.txt", content: "a", title: "T" }, "s");
  const { requestId } = await run("pay", { amount: 1 }, "s");
  for (const route of listed.filter((one) => /^get (?!.*(stream|files))/.test(one))) {
    const path = route.slice(4);
    const filled = path.replace("{id}", path.startsWith("/requests") ? requestId : "s").replace("{name}", "notes");
    expect([path, errors("get", path, await read(`GET ${filled}?from=0`))]).toEqual([path, []]);
  }
});
