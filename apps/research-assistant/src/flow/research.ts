import { handler, sequencer } from "@millrace/core";
import { z } from "zod";
import type { Library, Query } from "../library/library.ts";
import { keywordsOf, synonymsOf } from "../library/words.ts";
import { formsOf, rankSources, type Source, type Term } from "./ranking.ts";

const MAX_TERMS = 24;
const MAX_TOPICS = 30;
const HITS_PER_SEARCH = 80;
const STRONG_COVERAGE = 0.8;

export const topicsSchema = z.object({ coveredTopics: z.array(z.string()).default([]) });

const searchSchema = z.object({
  question: z.string(),
  terms: z.array(z.object({ word: z.string(), alternatives: z.array(z.string()) })),
});

type Search = z.infer<typeof searchSchema>;

/** What the tool gives the model, and what the report card shows. */
export interface Report {
  question: string;
  confidence: "high" | "partial" | "none";
  sources: Source[];
  /** Words of the question that no document has. */
  missing: string[];
}

/** What goes from one round of the search to the next. */
interface Inquiry extends Search {
  sources: Source[];
  /** The terms for another round, while there is a wider search left to try. */
  wider?: Term[];
}

const holdsQuestion = (source: Source | undefined): boolean => (source?.coverage ?? 0) >= STRONG_COVERAGE;
const isConfident = ({ sources: [best] }: Inquiry): boolean => holdsQuestion(best) && best?.isOnTopic === true;

/** The research pipeline: parse, search in parallel, merge and rank, and refine until confident. */
export function researchTool(library: Library) {
  const isKnown = (words: string[]): boolean => library.search({ groups: [words], match: "any" }, 1).length > 0;

  /** First mends the words that no document has. Once there are none to mend, adds synonyms. */
  function widen(terms: Term[]): Term[] | undefined {
    const respelled = ({ word }: Term): string[] => (isKnown([word]) ? [] : [library.respell(word) ?? []].flat());
    const related = (term: Term): string[] => synonymsOf(term.word).filter((word) => isKnown([word]));
    for (const more of [respelled, related]) {
      const wider = terms.map((term) => ({
        ...term,
        alternatives: [...new Set([...term.alternatives, ...more(term)])],
      }));
      if (wider.flatMap(formsOf).length > terms.flatMap(formsOf).length) return wider;
    }
    return undefined;
  }

  const parse = handler({
    name: "parse",
    execute: ({ question }: { question: string }): Inquiry => {
      const words = keywordsOf(question).slice(0, MAX_TERMS);
      return { question, terms: words.map((word) => ({ word, alternatives: [] })), sources: [] };
    },
  });

  const searchBy = (name: string, how: Omit<Query, "groups">) =>
    handler({
      name,
      execute: ({ terms }: Search) => library.search({ groups: terms.map(formsOf), ...how }, HITS_PER_SEARCH),
    });

  const round = sequencer({ name: "round", inputSchema: searchSchema })
    .tap(({ terms }, ctx) => ctx.emitStatus(`Searching for ${terms.map((term) => formsOf(term).join("/")).join(", ")}`))
    .parallel({
      all: searchBy("all-words", { match: "all" }),
      any: searchBy("any-word", { match: "any" }),
      near: searchBy("phrases", { match: "near" }),
      headings: searchBy("headings", { match: "any", fields: ["title", "heading"] }),
      search: handler({ name: "refine", execute: (search: Search) => ({ ...search, wider: widen(search.terms) }) }),
    })
    .then(handler, {
      name: "merge-and-rank",
      execute: ({ search, ...hits }): Inquiry => ({
        ...search,
        sources: rankSources(library, search.terms, Object.values(hits)),
      }),
    });

  const report = handler({
    name: "report",
    sessionStateSchema: topicsSchema,
    execute: async (inquiry: Inquiry, ctx): Promise<Report> => {
      const { question, terms, sources } = inquiry;
      const topic = sources[0]?.label;
      const confidence = holdsQuestion(sources[0]) ? "high" : topic ? "partial" : "none";
      const missing = terms.filter((term) => !isKnown(formsOf(term))).map(({ word }) => word);
      const found: Report = { question, confidence, sources, missing };
      if (topic) {
        await ctx.session.updateState(({ coveredTopics }) => ({
          coveredTopics: [...new Set([...coveredTopics, topic])].slice(-MAX_TOPICS),
        }));
      }
      ctx.emitComponent("report", found).done();
      return found;
    },
  });

  return sequencer({
    name: "research",
    description: "Searches the documents. Gives the passages that answer a question best, each with a link to cite.",
    inputSchema: z.object({ question: z.string().describe("One question, or a few keywords.") }),
  })
    .then(parse)
    .doUntil(
      (inquiry) => isConfident(inquiry) || !inquiry.wider,
      ({ question, terms, wider }) => ({ question, terms: wider ?? terms }),
      round,
    )
    .then(report);
}
