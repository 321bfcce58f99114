import { type FlowDefinition, SCOPE_NAMES, toPlainJson } from "@millrace/core/internal";
import type { SessionHandle } from "@millrace/server";
import type { ListResourcesResult, ReadResourceResult, Resource } from "@modelcontextprotocol/server";
import { absent, invalidInput } from "../shared/wire.ts";

const STATE = "millrace://state";
const RESOURCE = /^millrace:\/\/resources\/([^/]+)(?:\/files\/(.+))?$/;
const JSON_TYPE = "application/json";
const PAGE = 500;

const uriOf = (name: string, path?: string): string =>
  `millrace://resources/${encodeURIComponent(name)}${path ? `/files/${path.split("/").map(encodeURIComponent).join("/")}` : ""}`;
const typeOf = (binary: boolean): string => (binary ? "application/octet-stream" : "text/plain");

/** The exposed state, then each exposed resource followed by its files. */
export async function listResources(
  flow: FlowDefinition,
  session: SessionHandle,
  cursor = "0",
): Promise<ListResourcesResult> {
  if (!/^\d{1,15}$/.test(cursor)) throw invalidInput("The cursor is not one that this server gave.");
  const scopes = SCOPE_NAMES.map((scope) => flow.scopes[scope]);
  const hasState = scopes.some(({ exposed, fields }) => [...exposed].some((name) => fields.has(name)));
  const all: Resource[] = hasState ? [{ uri: STATE, name: "state", mimeType: JSON_TYPE }] : [];
  for (const name of new Set(scopes.flatMap(({ resources }) => [...resources.keys()]))) {
    // The runtime says which of them this caller may see.
    const snapshot = await session.resource(name).snapshot().catch(absent);
    if (snapshot) all.push({ uri: uriOf(name), name, mimeType: JSON_TYPE });
    for (const { path, size, binary } of snapshot?.files ?? []) {
      all.push({ uri: uriOf(name, path), name: `${name}/${path}`, mimeType: typeOf(binary), size });
    }
  }
  const end = Number(cursor) + PAGE;
  return { resources: all.slice(Number(cursor), end), ...(end < all.length && { nextCursor: String(end) }) };
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw invalidInput("The URI is not percent-encoded text.");
  }
}

/** `undefined` where there is no such resource, or it is not exposed. */
export async function readResource(session: SessionHandle, uri: string): Promise<ReadResourceResult | undefined> {
  const json = (value: unknown): ReadResourceResult => ({
    contents: [{ uri, mimeType: JSON_TYPE, text: JSON.stringify(toPlainJson(value)) }],
  });
  if (uri === STATE) {
    const { state, userState, projectState } = await session.snapshot({ limit: 1 });
    return json({ session: state, user: userState, project: projectState });
  }
  const [, name, path] = RESOURCE.exec(uri) ?? [];
  if (name === undefined) return undefined;
  const resource = session.resource(decode(name));
  if (path === undefined) {
    const snapshot = await resource.snapshot().catch(absent);
    return (
      snapshot &&
      json({ version: snapshot.version, state: snapshot.state, files: snapshot.files.map((file) => file.path) })
    );
  }
  const content = await resource.readFile(decode(path)).catch(absent);
  if (content === undefined) return undefined;
  const body = typeof content === "string" ? { text: content } : { blob: Buffer.from(content).toString("base64") };
  return { contents: [{ uri, mimeType: typeOf("blob" in body), ...body }] };
}
