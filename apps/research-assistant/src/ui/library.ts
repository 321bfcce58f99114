import { createContext, use } from "react";
import type { Overview } from "../overview.ts";

/** A place in a document: a line such as `L40`, a heading's slug, or nothing for its top. */
export interface Place {
  path: string;
  anchor: string;
}

export interface LibraryContextValue extends Overview {
  /** Shows a document beside the chat. */
  open(place: Place): void;
}

export const LibraryContext = createContext<LibraryContextValue | undefined>(undefined);

export function useLibrary(): LibraryContextValue {
  const library = use(LibraryContext);
  if (!library) throw new Error("useLibrary needs a LibraryContext above it.");
  return library;
}

async function get<Answer>(url: string, signal?: AbortSignal): Promise<Answer> {
  const response = await fetch(url, { signal });
  const body = await response.json();
  if (!response.ok) throw new Error(body.error.message);
  return body;
}

export const fetchOverview = (): Promise<Overview> => get("/api/library");

export const fetchDocument = (path: string, signal: AbortSignal): Promise<{ text: string }> =>
  get(`/api/library/document?${new URLSearchParams({ path })}`, signal);

/** The document that a relative link leads to. A quote does not know its own folder, so a path's end is enough. */
export function resolveLink(href: string, documents: Overview["documents"], from = ""): Place | undefined {
  const url = URL.parse(href, `library:/${from.split("/").map(encodeURIComponent).join("/")}`);
  if (!href || url?.protocol !== "library:" || url.host) return undefined;
  try {
    const wanted = decodeURIComponent(url.pathname);
    const found =
      documents.find(({ path }) => `/${path}` === wanted) ?? documents.find(({ path }) => path.endsWith(wanted));
    return found && { path: found.path, anchor: decodeURIComponent(url.hash.slice(1)) };
  } catch {
    return undefined;
  }
}
