import { deserialize, MillraceError } from "@millrace/core";
import { isPlainObject } from "@millrace/core/internal";
import type { Limits } from "../limits.ts";

type BodyLimits = Pick<Limits, "bodyBytes" | "jsonDepth">;

const utf8 = new TextDecoder("utf-8", { fatal: true });
const [QUOTE, BACKSLASH, OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\[]{}');

export function isJson(request: Request): boolean {
  return /^application\/json\s*(;|$)/i.test(request.headers.get("content-type") ?? "");
}

export function notJson(): MillraceError {
  return new MillraceError("unsupported_media_type", "Send the body as JSON, with Content-Type: application/json.");
}

/** Whether HTTP itself holds the body to its `Content-Length`. */
function hasFixedLength({ headers }: Request): boolean {
  const isCoded = headers.has("transfer-encoding") || headers.has("content-encoding");
  return !isCoded && /^\d+$/.test(headers.get("content-length") ?? "");
}

/** Stops at the first chunk that goes beyond `most`. */
async function readChunks({ body }: Request, most: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  // Cancelling would close the socket before the refusal is sent. The server discards what is left.
  for await (const chunk of body?.values({ preventCancel: true }) ?? []) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > most) break;
  }
  return Buffer.concat(chunks, size);
}

async function readBytes(request: Request, most: number): Promise<Uint8Array> {
  const tooLarge = (): MillraceError =>
    new MillraceError("too_large", `The body is larger than the ${most} bytes that limits.bodyBytes allows.`);
  if (Number(request.headers.get("content-length")) > most) throw tooLarge();
  if (request.bodyUsed) throw new TypeError("The body was read already. Read request.clone() in authenticate.");
  let bytes: Uint8Array;
  try {
    // Hosts give a whole body without making a web stream, which would live as long as the response does.
    bytes = hasFixedLength(request) ? new Uint8Array(await request.arrayBuffer()) : await readChunks(request, most);
  } catch (cause) {
    throw new MillraceError("invalid_input", "The body was cut off. Send it again.", { cause });
  }
  if (bytes.length > most) throw tooLarge();
  return bytes;
}

/** Counts before parsing, since a body of nothing but brackets takes a hundred times its size once parsed. */
function assertDepth(bytes: Uint8Array, most: number): void {
  let depth = 0;
  let quoted = false;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index];
    if (byte === QUOTE) quoted = !quoted;
    else if (quoted) {
      if (byte === BACKSLASH) index++;
    } else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) depth--;
    else if ((byte === OPEN_ARRAY || byte === OPEN_OBJECT) && ++depth > most) {
      throw new MillraceError(
        "too_deep",
        `The body is nested more than the ${most} levels that limits.jsonDepth allows.`,
      );
    }
  }
}

/** The text of a JSON body, within the limits and not yet parsed. Empty where there is no body. */
export async function readText(request: Request, limits: BodyLimits): Promise<string> {
  const bytes = await readBytes(request, limits.bodyBytes);
  if (bytes.length > 0 && !isJson(request)) throw notJson();
  assertDepth(bytes, limits.jsonDepth);
  try {
    return utf8.decode(bytes);
  } catch {
    throw new MillraceError("invalid_input", "The body is not UTF-8. Encode it as UTF-8, and send it again.");
  }
}

/** The body as an object; `{}` where there is none. For a protocol that knows no tags, pass `JSON.parse`. */
export async function readJsonObject(
  request: Request,
  limits: BodyLimits,
  parse: (text: string) => unknown = deserialize,
): Promise<Record<string, unknown>> {
  const text = await readText(request, limits);
  let body: unknown;
  try {
    body = text === "" ? {} : parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new MillraceError("invalid_input", `The body is not valid JSON: ${error.message}`);
  }
  if (isPlainObject(body)) return body;
  throw new MillraceError("invalid_input", 'The body must be a JSON object, such as { "input": … }.');
}
