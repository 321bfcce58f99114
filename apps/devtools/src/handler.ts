import { type Files, readFiles } from "./files.ts";
import type { DevtoolsOptions, PageConfig } from "./options.ts";

const SAFETY = {
  "x-content-type-options": "nosniff",
  "referrer-policy": "same-origin",
  "cross-origin-resource-policy": "same-origin",
};
const PATH = /^\/(?![/\\])[^?#\\]*$/;

function plain(status: number, sentence: string, headers?: Record<string, string>): Response {
  return new Response(`${sentence}\n`, {
    status,
    headers: { ...SAFETY, "content-type": "text/plain; charset=utf-8", "cache-control": "no-store", ...headers },
  });
}

const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function misuse(option: string, wanted: string, given: string): TypeError {
  return new TypeError(`The ${option} of devtools() must be ${wanted}, not ${JSON.stringify(given)}.`);
}

function contentPolicy(apiUrl: string): string {
  const api = /^https?:\/\//.test(apiUrl) ? URL.parse(apiUrl)?.origin : PATH.test(apiUrl) && "'self'";
  if (!api) throw misuse("apiUrl", 'a path such as "/api", or an http(s) URL', apiUrl);
  return (
    `default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src ${api}; ` +
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
  );
}

/** Serves the page that was built into `directory`. */
export function pageHandler(directory: string, options: DevtoolsOptions): (request: Request) => Promise<Response> {
  const { basePath = "/devtools", apiUrl = "/api", userId = "dev", authenticate } = options;
  if (!PATH.test(basePath)) throw misuse("basePath", 'a path such as "/devtools"', basePath);
  // As a request's URL would spell it.
  const base = new URL(basePath, "http://localhost").pathname.replace(/\/+$/, "");
  const policy = contentPolicy(apiUrl);
  let files: Files | undefined;

  function page(html: string, config: PageConfig): Response {
    const body = html
      .replaceAll('="./assets/', () => `="${escapeHtml(base)}/assets/`)
      .replace("{{config}}", () => escapeHtml(JSON.stringify(config)));
    return new Response(body, {
      headers: {
        ...SAFETY,
        "content-type": "text/html; charset=utf-8",
        "cache-control": "no-store",
        "content-security-policy": policy,
      },
    });
  }

  async function respond(request: Request): Promise<Response> {
    const { pathname } = new URL(request.url);
    const off = !authenticate && process.env.NODE_ENV === "production";
    if (off || !`${pathname}/`.startsWith(`${base}/`)) return plain(404, "Not found.");
    if (request.method !== "GET" && request.method !== "HEAD") {
      return plain(405, "The devtools take only GET and HEAD.", { allow: "GET, HEAD" });
    }
    const caller = await authenticate?.(request);
    if (authenticate && !caller?.userId) return plain(401, "Sign in to open the devtools.");
    if (caller && caller.trace !== true) {
      return plain(403, "The devtools show the trace, and authenticate did not give this caller trace: true.");
    }

    files ??= await readFiles(directory);
    if (!files) return plain(503, "The devtools page is not built. Run the build script of @millrace/devtools.");
    const path = pathname.slice(base.length + 1);
    if (path === "") return page(files.html, { apiUrl, userId: caller?.userId ?? userId, signedIn: Boolean(caller) });
    const asset = files.assets.get(path);
    if (!asset) return plain(404, "Not found.");
    // An asset's name holds a hash of its content.
    const headers = { ...SAFETY, "content-type": asset.type, "cache-control": "private, max-age=31536000, immutable" };
    return new Response(asset.body, { headers });
  }

  return async (request) => {
    const response = await respond(request);
    return request.method === "HEAD" ? new Response(null, response) : response;
  };
}
