import type { Source } from "../flow/ranking.ts";
import type { Reading } from "../flow/read-document.ts";
import type { Report } from "../flow/research.ts";
import { blockquote, escapeMarkdown } from "../markdown.ts";

/** Past this length, no further source is quoted. The report card still lists it. */
const ENOUGH = 1300;

const cite = ({ label, link }: Pick<Source, "label" | "link">): string => `[${escapeMarkdown(label)}](${link})`;

function absent({ missing }: Report): string {
  const words = missing.map((word) => `“${escapeMarkdown(word)}”`);
  return words.length
    ? ` No document mentions ${new Intl.ListFormat("en", { type: "disjunction" }).format(words)}.`
    : "";
}

export const nothingFound = (report: Report): string =>
  `I found nothing in the documents that matches.${absent(report)} I search by keywords, so try words that the documents would use.`;

/** The best passages, each under a link to where it is from. */
export function quoteSources(report: Report): string {
  if (report.sources.length === 0) return nothingFound(report);
  const parts = report.confidence === "high" ? [] : [`Only part of that matches.${absent(report)} This comes closest:`];
  for (const [index, source] of report.sources.entries()) {
    if (index > 2 || (index > 1 && parts.join("").length > ENOUGH)) break;
    parts.push(`**${cite(source)}**`, blockquote(source.quote));
  }
  return parts.join("\n\n");
}

export function quoteReading({ title, sections, nextLine }: Reading): string {
  if (sections.length === 0) return `There is no more in ${escapeMarkdown(title)}.`;
  const parts = sections.flatMap(({ heading, link, text }) => [
    `**${cite({ label: heading ? `${title} › ${heading}` : title, link })}**`,
    blockquote(text),
  ]);
  return [...parts, ...(nextLine ? ["Say “more” to read on."] : [])].join("\n\n");
}

/** A section for each source that the draft does not quote yet. */
export function draftSections({ sources }: Report, draft = ""): string[] {
  return sources
    .filter(({ quote }) => !draft.includes(quote))
    .slice(0, 3)
    .map((source) => {
      const [title = "", section] = source.label.split(" › ");
      const heading = escapeMarkdown(section ?? `${title}: overview`);
      return `## ${heading}\n\n${source.quote}\n\nSource: ${cite({ ...source, label: source.path })}\n`;
    });
}

export const listSources = (sources: Source[]): string => sources.map((source) => `- ${cite(source)}`).join("\n");
