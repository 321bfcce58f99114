// What the server and the page both know. The page imports this file, so it imports nothing.

/** The app listens on loopback for one person, so nobody signs in. */
export const USER_ID = "local";

/** A file that is not in the index, and why. */
export interface Skipped {
  path: string;
  reason: string;
}

/** The answer of `GET /api/library`. */
export interface Overview {
  folder: string;
  documents: { path: string; title: string }[];
  skipped: Skipped[];
  /** Questions that the documents can answer. */
  suggestions: string[];
  model: { label: string; isOffline: boolean };
  hasDevtools: boolean;
}

export const isMarkdown = (path: string): boolean => /\.(md|markdown|mdx)$/i.test(path);
