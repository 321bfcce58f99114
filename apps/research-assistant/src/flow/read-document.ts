import { handler } from "@millrace/core";
import { z } from "zod";
import type { Document, Library } from "../library/library.ts";
import { joinPassages } from "../library/passages.ts";
import { linkTo } from "../markdown.ts";

const PAGE_LENGTH = 6000;

/** A part of a document, short enough for a model's context. */
export interface Reading {
  path: string;
  title: string;
  sections: { heading: string; link: string; text: string }[];
  /** Where to go on from, if there is more. */
  nextLine?: number;
}

function find(library: Library, path: string): Document {
  const ending = `/${path.toLowerCase()}`;
  const document =
    library.document(path) ?? library.documents.find((one) => `/${one.path.toLowerCase()}`.endsWith(ending));
  if (document) return document;
  const some = library.documents.slice(0, 30).map((one) => one.path);
  throw new Error(`There is no document "${path}". The documents include: ${some.join(", ")}.`);
}

/** Reads from the index and never from the disk, so no path that a model makes up can leave the folder. */
export function readDocumentTool(library: Library) {
  return handler({
    name: "read_document",
    description: "Reads a document, about a page at a time. Use it where the passages from research are not enough.",
    inputSchema: z.object({
      path: z.string().describe("The path of a source."),
      line: z.number().optional().describe("The line to start at. By default, the first."),
    }),
    execute: ({ path, line = 1 }): Reading => {
      const document = find(library, path);
      const rest = document.passages.filter((passage) => passage.line >= line);
      let length = 0;
      const next = rest.find((passage) => {
        length += passage.text.length;
        return length > PAGE_LENGTH && passage.line !== rest[0]?.line;
      });
      const page = rest.filter((passage) => !next || passage.line < next.line);
      const sections = Array.from(
        Map.groupBy(page, ({ heading }) => heading),
        ([heading, passages]) => ({
          heading,
          link: linkTo(document.path, passages[0]?.line ?? 1),
          text: joinPassages(passages),
        }),
      );
      return { path: document.path, title: document.title, sections, nextLine: next?.line };
    },
  });
}
