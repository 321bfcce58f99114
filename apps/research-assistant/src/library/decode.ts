import { isUtf8 } from "node:buffer";
import { stripVTControlCharacters } from "node:util";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

/** The control characters that no text holds. Tabs, line and page breaks, and a terminal's escapes are not among them. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const CONTROL = /[\0-\x08\x0e-\x1a\x1c-\x1f]/g;

function detect(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";

  // Without a mark, UTF-16 shows in the zero bytes of its spaces and Latin letters, which are all on one side.
  const start = bytes.subarray(0, 4096);
  const zeros = (side: number): number => start.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) > Math.max(start.length / 32, 8 * Math.min(even, odd))) {
    return odd > even ? "utf-16le" : "utf-16be";
  }

  // A stray byte in UTF-8 must not garble every other accent of the file.
  const beyondAscii = new TextDecoder().decode(bytes).match(/\P{ASCII}/gu) ?? [];
  const broken = beyondAscii.filter((character) => character === "\ufffd").length;
  return broken > beyondAscii.length / 2 ? "windows-1252" : "utf-8";
}

/** UTF-8 into which some Windows-1252 was pasted. Each run of bytes beyond ASCII is read as whichever it is. */
function decodeMixed(bytes: Uint8Array): string {
  return Buffer.from(bytes)
    .toString("latin1")
    .replace(/\P{ASCII}+/gu, (characters) => {
      const run = Buffer.from(characters, "latin1");
      return new TextDecoder(isUtf8(run) ? "utf-8" : "windows-1252").decode(run);
    });
}

/** The same text however it was saved: no byte-order mark, `\n` between lines, and NFC. `undefined` for binary data. */
export function decode(bytes: Uint8Array): { text: string; encoding: Encoding } | undefined {
  const encoding = detect(bytes);
  const raw = encoding === "utf-8" && !isUtf8(bytes) ? decodeMixed(bytes) : new TextDecoder(encoding).decode(bytes);
  const text = raw.replace(CONTROL, "");
  if (raw.length - text.length > Math.max(1, raw.length / 100)) return undefined;
  const lines = stripVTControlCharacters(text)
    .replaceAll("\ufeff", "")
    .replaceAll("\u00a0", " ")
    .replace(/\r*\n|\r/g, "\n");
  return { text: lines.normalize("NFC").trimEnd(), encoding };
}
