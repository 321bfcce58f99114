import type { Field, Library } from "../library/library.ts";
import { joinPassages, type Passage } from "../library/passages.ts";
import { keywordsOf } from "../library/words.ts";
import { linkTo } from "../markdown.ts";

const MAX_SOURCES = 4;
/** The room for a source's quote. The best source gets twice as much. */
const QUOTE_LENGTH = 600;
/** A row says little, and a listing mentions many things that it does not explain. */
const WORTH = { prose: 1, row: 0.9, code: 0.75 };
/** A passage with less of the question than this is not about it. */
const MIN_COVERAGE = 0.34;

/** A word of the question, and what else is accepted for it. */
export interface Term {
  word: string;
  alternatives: string[];
}

/** A section of a document, with the passages of it that answer best. */
export interface Source {
  path: string;
  /** The document's title, and the section's heading. */
  label: string;
  line: number;
  link: string;
  /** Markdown. */
  quote: string;
  /** How much of the question it holds, from 0 to 1. Rare words count for more. */
  coverage: number;
  /** Whether its heading is mostly words of the question, so that it is about that and does not just mention it. */
  isOnTopic: boolean;
}

interface Matches {
  words: number;
  coverage: number;
}

interface Scored {
  passage: Passage;
  coverage: number;
  isOnTopic: boolean;
  score: number;
}

export const formsOf = ({ word, alternatives }: Term): string[] => [word, ...alternatives];

/** Gives a function that says how many of the terms a passage has in these fields, and what share of their weight. */
function matchesIn(library: Library, terms: Term[], fields: Field[]): (id: string) => Matches {
  const find = (words: string[], within?: Field[]): Set<string> =>
    new Set(library.search({ groups: [words], match: "any", fields: within }));
  const weighed = terms.map((term) => ({
    weight: Math.log(1 + library.passageCount / (1 + find(formsOf(term)).size)),
    exact: find([term.word], fields),
    loose: find(term.alternatives, fields),
  }));
  const total = weighed.reduce((sum, { weight }) => sum + weight, 0);
  return (id) => {
    const found = weighed.filter(({ exact, loose }) => exact.has(id) || loose.has(id));
    const held = found.reduce((sum, { weight, exact }) => sum + weight * (exact.has(id) ? 1 : 0.85), 0);
    return { words: found.length, coverage: held / total };
  };
}

/** Scores what the searches found. Holding the whole question counts most, then headings, then the searches' ranks. */
function score(library: Library, terms: Term[], rankings: string[][]): Scored[] {
  const anywhere = matchesIn(library, terms, ["title", "heading", "body"]);
  const inTitle = matchesIn(library, terms, ["title"]);
  const inHeading = matchesIn(library, terms, ["heading"]);
  const inBody = matchesIn(library, terms, ["body"]);
  // One word by itself asks what that thing is.
  const definitions = terms.length === 1 ? terms.flatMap(({ word }) => [`${word} is a`, `${word} is an`]) : [];
  const defining = new Set(library.search({ groups: [definitions], match: "any" }));

  return [...new Set([...rankings.flat(), ...defining])].flatMap((id) => {
    // The documents may have changed, where a request goes on after a restart.
    const passage = library.passage(id);
    if (!passage) return [];
    const ranks = rankings.map((ranking) => ranking.indexOf(id)).filter((rank) => rank >= 0);
    const fused = ranks.reduce((sum, rank) => sum + 10 / (10 + rank), 0) / rankings.length;
    // A document's opening stands under its title, as a section does under its heading.
    const heading = passage.heading || (library.document(passage.path)?.title ?? "");
    const above = (passage.heading ? inHeading : inTitle)(id);
    const focus = Math.min(1, above.words / Math.max(1, keywordsOf(heading).length));
    const { coverage } = anywhere(id);
    const signs =
      0.25 * inBody(id).coverage +
      (passage.index === 0 ? 0.45 : 0.25) * inTitle(id).coverage +
      (0.1 + 0.5 * focus) * above.coverage +
      0.25 * fused +
      (defining.has(id) ? 0.5 : 0);
    return { passage, coverage, isOnTopic: focus >= 0.5, score: (coverage + signs) * WORTH[passage.kind] };
  });
}

/** The best passage of a section and, as far as there is room, the others that match and those that follow it. */
function excerpt(section: Passage[], best: Scored, others: Scored[], isFirst: boolean): Passage[] {
  const at = section.indexOf(best.passage);
  const matching = others.filter(({ score }) => score >= 0.8 * best.score).map(({ passage }) => passage);
  const chosen = new Set([best.passage]);
  let room = (isFirst ? 2 : 1) * QUOTE_LENGTH - best.passage.text.length;
  const add = (passage: Passage | undefined): boolean => {
    if (!passage || chosen.has(passage)) return true;
    const cost = passage.text.length / (isFirst && passage.kind === "code" ? 2 : 1);
    if (cost > room) return false;
    room -= cost;
    chosen.add(passage);
    return true;
  };

  if (best.passage.kind === "code" && section[at - 1]?.kind === "prose") add(section[at - 1]);
  // A section that is about the question begins with its answer.
  if (isFirst && best.isOnTopic) add(section[0]);
  matching.forEach(add);
  // A short passage seldom answers by itself. A row does.
  if (isFirst && best.passage.kind === "prose" && room > QUOTE_LENGTH) {
    section.slice(at + 1).every((passage) => add(passage) || passage.kind === "code");
  }
  // A sentence that ends in a colon needs what it leads to.
  const isKept = (passage: Passage | undefined): boolean => passage !== undefined && chosen.has(passage);
  const leadsOn = (passage: Passage | undefined): boolean => isKept(passage) && Boolean(passage?.text.endsWith(":"));
  return section.filter((passage, index) => isKept(passage) || leadsOn(section[index - 1]));
}

/** Merges several searches into the sections that answer best, in order. */
export function rankSources(library: Library, terms: Term[], rankings: string[][]): Source[] {
  const scored = score(library, terms, rankings)
    .filter(({ coverage }) => coverage >= MIN_COVERAGE)
    .sort((a, b) => b.score - a.score);
  const floor = 0.72 * (scored[0]?.score ?? 0);
  const sections = Map.groupBy(scored, ({ passage }) => `${passage.path}\n${passage.heading}`);
  return [...sections.values()].slice(0, MAX_SOURCES).flatMap(([best, ...others], index) => {
    const document = best && library.document(best.passage.path);
    if (!best || !document || best.score < floor) return [];
    const { path, heading } = best.passage;
    const section = document.passages.filter((passage) => passage.heading === heading);
    const passages = excerpt(section, best, others, index === 0);
    const { line } = passages[0] ?? best.passage;
    const label = heading ? `${document.title} › ${heading}` : document.title;
    const coverage = Math.round(100 * best.coverage) / 100;
    return {
      path,
      label,
      line,
      link: linkTo(path, line),
      quote: joinPassages(passages),
      coverage,
      isOnTopic: best.isOnTopic,
    };
  });
}
