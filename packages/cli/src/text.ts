import { readFileSync } from "node:fs";
import { CommandError, codeOf, messageOf } from "./errors.ts";

/** Without a byte-order mark, UTF-16 shows in the zero byte of a first character that is ASCII. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}

/** Decodes text as editors and shells save it. A legacy code page could be any of many, so it is refused. */
export function decodeText(bytes: Uint8Array, name: string): string {
  const encoding = encodingOf(bytes);
  const lenient = new TextDecoder(encoding).decode(bytes);
  let fault = lenient.indexOf("\0");
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    fault = lenient.indexOf("\ufffd");
  }
  if (fault < 0) return lenient.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n");
  const line = lenient.slice(0, fault).split("\n").length;
  throw new CommandError(`Line ${line} of ${name} is neither UTF-8 nor UTF-16. Save it as UTF-8.`);
}

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission was denied",
};

export function readText(path: string): string {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new CommandError(`Cannot read ${path}: ${REASONS[String(codeOf(error))] ?? messageOf(error)}.`);
  }
  return decodeText(bytes, path);
}
