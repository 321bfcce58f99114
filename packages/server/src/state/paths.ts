import { MillraceError } from "@millrace/core";
import { isStorable } from "../ids.ts";

const MAX_PATH_BYTES = 1024;

/**
 * The one spelling of a file's path. Paths are only keys, but users copy resources onto disks, so nothing that could
 * leave a folder there is taken.
 */
export function normalPath(path: unknown): string {
  const normal = typeof path === "string" ? path.normalize("NFC").replace(/^(\.\/)+/, "") : path;
  if (!isStorable(normal, MAX_PATH_BYTES)) {
    throw new MillraceError(
      "invalid_path",
      `A path is text of 1 to ${MAX_PATH_BYTES} bytes, with no control character.`,
    );
  }
  if (/\\|^[A-Za-z]:/.test(normal) || normal.split("/").some((part) => part === "" || part === "." || part === "..")) {
    throw new MillraceError(
      "invalid_path",
      `"${normal}" is not a path inside the resource. Give one like "notes/today.md".`,
    );
  }
  return normal;
}

export function assertExtension(path: string, allowed: readonly string[] | undefined, resource: string): void {
  if (!allowed || allowed.some((extension) => path.toLowerCase().endsWith(extension))) return;
  throw new MillraceError(
    "invalid_path",
    `Resource "${resource}" cannot hold "${path}". It takes: ${allowed.join(", ") || "no files"}.`,
  );
}
