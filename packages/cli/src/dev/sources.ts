import { statSync } from "node:fs";

/** Differs whenever the file has been written, replaced, created or removed. */
export function stampOf(path: string): string {
  try {
    const { mtimeMs, ctimeMs, size, ino } = statSync(path);
    return `${mtimeMs} ${ctimeMs} ${size} ${ino}`;
  } catch {
    return "absent";
  }
}

/**
 * The files that a generation was made from, each as it was just before it was read. Comparing them on demand misses
 * no edit, whether it is made during a load, by renaming a file over another, or through a container's mount.
 */
export class Sources {
  readonly #stamps = new Map<string, string>();

  add(path: string, stamp: string = stampOf(path)): void {
    if (!this.#stamps.has(path)) this.#stamps.set(path, stamp);
  }

  /** A file that is no longer as it was. */
  changed(): string | undefined {
    for (const [path, stamp] of this.#stamps) if (stampOf(path) !== stamp) return path;
    return undefined;
  }
}
