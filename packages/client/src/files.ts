import type { MessageFile } from "@millrace/core";
import { toBase64 } from "@millrace/core/internal";

/** A picked, dropped or pasted file, ready to go in an action's input. Its `data` is base64 text. */
export async function toMessageFile(file: Blob & { name?: string }): Promise<MessageFile & { data: string }> {
  return {
    data: toBase64(new Uint8Array(await file.arrayBuffer())),
    mediaType: file.type || "application/octet-stream",
    ...(file.name && { filename: file.name }),
  };
}
