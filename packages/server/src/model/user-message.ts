import { type MessageFile, MillraceError } from "@millrace/core";
import { base64Of, isPlainObject } from "@millrace/core/internal";

export interface UserMessage {
  text: string;
  files?: MessageFile[];
}

function isFile(file: unknown): file is MessageFile {
  if (!isPlainObject(file) || typeof file.mediaType !== "string") return false;
  return (
    (typeof file.data === "string" || file.data instanceof Uint8Array) && typeof (file.filename ?? "") === "string"
  );
}

/** What a user says, in its one stored form. Throws `invalid_input` for anything that is not text or files. */
export function toUserMessage(content: unknown, what: string): UserMessage {
  if (typeof content === "string") return { text: content };
  const { text = "", files = [] } = isPlainObject(content) ? content : { text: null };
  if (typeof text !== "string" || !Array.isArray(files) || !files.every(isFile)) {
    throw new MillraceError("invalid_input", `${what} must be a string, or { text, files: [{ data, mediaType }] }.`);
  }
  if (files.length === 0) return { text };
  const unreadable = files.findIndex(({ data }) => typeof data === "string" && base64Of(data) === undefined);
  if (unreadable >= 0) {
    const fix = "Give bytes, base64 or a data: URL. Addresses are never fetched.";
    throw new MillraceError("invalid_input", `${what} has no content in files[${unreadable}].data. ${fix}`);
  }
  return {
    text,
    files: files.map(({ data, mediaType, filename }) => ({ data, mediaType, ...(filename && { filename }) })),
  };
}
