import type { Document, Library } from "./library.ts";
import { keywordsOf } from "./words.ts";

const OPENINGS = ["Tell me about", "Explain", "Describe"];

/** "Retries and timeouts" reads better mid-sentence in lower case. A name, capitalised mid-sentence too, does not. */
function midSentence(heading: string, { text }: Document): string {
  const first = /^\p{Lu}\p{Ll}*(?= \P{Lu}|$)|^(The|An?)(?= )/u.exec(heading)?.[0];
  if (!first || (first.length > 3 && new RegExp(`\\p{Ll} ${first}\\b`, "u").test(text))) return heading;
  return heading.replace(first, first.toLowerCase());
}

/** Most headings mean little away from their page. A title stands by itself, and so does a heading like "X and Y". */
function subjectOf(document: Document, index: number): string {
  const pair = document.passages.find(({ heading }) => /^\p{L}+ and \p{L}+$/u.test(heading));
  return midSentence((index % 2 === 1 && pair?.heading) || document.title, document);
}

/** Things to ask, from the headings of the documents that the others link to most. */
export function suggestQuestions({ documents }: Library): string[] {
  const links = documents.flatMap(({ text }) => text.match(/(?<=[(/])[^\s()/#]+\.md(?=[)#])/g) ?? []);
  const linksByName = Map.groupBy(links, (name) => name);
  const standing = ({ path }: Document): number => linksByName.get(path.split("/").at(-1) ?? "")?.length ?? 0;
  const central = documents.toSorted((a, b) => standing(b) - standing(a) || b.text.length - a.text.length);
  const subjects = [...new Set(central.slice(0, 12).map(subjectOf))].filter((one) => keywordsOf(one).length);
  const questions = OPENINGS.flatMap((opening, index) => (subjects[index] ? `${opening} ${subjects[index]}` : []));
  const last = subjects[OPENINGS.length] ?? subjects[0];
  return last ? [...questions, `Draft a note on ${last}`] : [];
}
