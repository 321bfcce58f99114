import type { FilePart, TextPart, UserModelMessage } from "@ai-sdk/provider-utils";
import { fromBase64, toBase64 } from "../codec.ts";
import type { MessageFile } from "../items/types.ts";

const DATA_URL = /^data:[^,]*,/i;

function percentDecoded(text: string): Uint8Array {
  const encoder = new TextEncoder();
  const pieces = text.split(/%([0-9a-f]{2})/i);
  return Uint8Array.from(
    pieces.flatMap((piece, at) => (at % 2 ? Number.parseInt(piece, 16) : [...encoder.encode(piece)])),
  );
}

/** A file's content in plain base64. Text that is no content, such as an address, gives `undefined`. */
export function base64Of(data: MessageFile["data"]): string | undefined {
  if (typeof data !== "string") return toBase64(data);
  const header = DATA_URL.exec(data)?.[0] ?? "";
  const body = data.slice(header.length);
  if (header && !/;base64,$/i.test(header)) return toBase64(percentDecoded(body));
  const bare = body
    .replace(/[\s=]+/g, "")
    .replaceAll("-", "+")
    .replaceAll("_", "/");
  if (/[^A-Za-z0-9+/]/.test(bare) || bare.length % 4 === 1) return undefined;
  return bare.padEnd(Math.ceil(bare.length / 4) * 4, "=");
}

function decodeText(base64: string): string {
  const bytes = fromBase64(base64);
  const mark = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
  try {
    const encoding = mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8";
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

export const isTextType = (mediaType: string): boolean => /^text\/|[/+](json|xml|yaml)\b/.test(mediaType);

/** A text file's content as a part of the message, in whichever common encoding it was saved. */
export function asText({ data, mediaType, filename }: FilePart): TextPart | undefined {
  const base64 = isTextType(mediaType) && (typeof data === "string" || data instanceof Uint8Array) && base64Of(data);
  return base64 ? { type: "text", text: `The file ${filename ?? "attached"}:\n${decodeText(base64)}` } : undefined;
}

/** Stands for a file that a model is not sent. */
export function fileNote({ filename, mediaType }: { filename?: string; mediaType?: string }): TextPart {
  const name = [filename, mediaType].filter(Boolean).join(", ");
  return { type: "text", text: `[A file was attached here${name && ` (${name})`}, and cannot be shown.]` };
}

/** Never empty, and never with half a character: providers reject both. */
export function userModelMessage(
  { text, files = [] }: { text: string; files?: readonly MessageFile[] },
  withFiles = true,
): UserModelMessage {
  const said = text.trim() ? text.toWellFormed() : undefined;
  if (files.length === 0) return { role: "user", content: said ?? "[An empty message.]" };
  const content = files.map(({ data: given, ...file }): FilePart | TextPart => {
    const data = withFiles && base64Of(given);
    return data ? { type: "file", data, ...file } : fileNote(file);
  });
  return { role: "user", content: said ? [{ type: "text", text: said }, ...content] : content };
}
