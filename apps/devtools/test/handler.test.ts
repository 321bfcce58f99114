import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { pageHandler } from "../src/handler.ts";
import { type DevtoolsOptions, devtools } from "../src/index.ts";

const folder = mkdtempSync(join(tmpdir(), "millrace-devtools-"));
const built = join(folder, "ui");
mkdirSync(join(built, "assets"), { recursive: true });
writeFileSync(join(built, "index.html"), '<script src="./assets/app.js"></script><div data-config="{{config}}"></div>');
writeFileSync(join(built, "assets/app.js"), "run();");
writeFileSync(join(folder, "private.js"), "private");
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

const get = (path: string, options: DevtoolsOptions = {}, init?: RequestInit) =>
  pageHandler(built, options)(new Request(`http://localhost${path}`, init));

async function configOf(response: Response) {
  const [, text = ""] = /data-config="([^"<>]*)"><\/div>$/.exec(await response.text()) ?? [];
  return JSON.parse(text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)));
}

test.each([
  [undefined, "/devtools", "/devtools/assets/app.js"],
  [undefined, "/devtools/?session=s1", "/devtools/assets/app.js"],
  ["/admin/trace/", "/admin/trace", "/admin/trace/assets/app.js"],
  ["/größe", "/größe", "/gr%C3%B6%C3%9Fe/assets/app.js"],
  ["/", "/", "/assets/app.js"],
])("with the base path %s, %s is the page and names its assets", async (basePath, path, asset) => {
  expect(await (await get(path, { basePath })).text()).toContain(`src="${asset}"`);
  const script = await get(asset, { basePath });
  expect([script.headers.get("content-type"), await script.text()]).toEqual([
    "text/javascript; charset=utf-8",
    "run();",
  ]);
});

test.each([
  "/",
  "/devtoolsassets/app.js",
  "/devtools/index.html",
  "/devtools/assets/other.js",
  "/devtools/assets/..%2F..%2Fprivate.js",
  "/devtools/constructor",
])("%s is not found", async (path) => {
  expect((await get(path)).status).toBe(404);
});

test("takes only GET and HEAD", async () => {
  const head = await get("/devtools", {}, { method: "HEAD" });
  expect([head.status, await head.text()]).toEqual([200, ""]);
  const post = await get("/devtools", {}, { method: "POST" });
  expect([post.status, post.headers.get("allow")]).toEqual([405, "GET, HEAD"]);
});

test("the page may load only its own files, and call only the API's origin", async () => {
  const policy = async (apiUrl?: string) => (await get("/devtools", { apiUrl })).headers.get("content-security-policy");
  expect(await policy()).toMatch(
    /^default-src 'none'; script-src 'self';.* connect-src 'self';.* frame-ancestors 'none'$/,
  );
  expect(await policy()).not.toContain("unsafe");
  expect(await policy("https://api.example.com/v1")).toContain("connect-src https://api.example.com;");
});

test("options reach the page as text", async () => {
  const userId = `"><b>$& 'é'`;
  expect(await configOf(await get("/devtools", { userId }))).toEqual({ apiUrl: "/api", userId, signedIn: false });
});

test("is off in production without authenticate", async () => {
  vi.stubEnv("NODE_ENV", "production");
  expect((await get("/devtools")).status).toBe(404);
  expect((await get("/devtools/assets/app.js")).status).toBe(404);
});

test.each(["production", "development"])("in %s, authenticate must give the trace", async (mode) => {
  vi.stubEnv("NODE_ENV", mode);
  for (const path of ["/devtools", "/devtools/assets/app.js"]) {
    expect((await get(path, { authenticate: () => null })).status).toBe(401);
    expect((await get(path, { authenticate: () => ({ userId: "ann" }) })).status).toBe(403);
  }
  const admitted = await get("/devtools", { authenticate: async () => ({ userId: "ann", trace: true }) });
  expect(await configOf(admitted)).toMatchObject({ userId: "ann", signedIn: true });
});

test("says so where the page is not built", async () => {
  const response = await pageHandler(join(folder, "absent"), {})(new Request("http://localhost/devtools"));
  expect([response.status, await response.text()]).toEqual([503, expect.stringContaining("not built")]);
});

test("refuses a path that is not one", () => {
  expect(() => devtools({ basePath: "devtools" })).toThrow('must be a path such as "/devtools", not "devtools"');
  for (const apiUrl of ["api", "//example.com/api", "ftp://example.com", "http://"]) {
    expect(() => devtools({ apiUrl })).toThrow("The apiUrl of devtools()");
  }
});
