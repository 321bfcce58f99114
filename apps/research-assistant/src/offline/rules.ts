import { wordsOf } from "../library/words.ts";
import { escapeMarkdown } from "../markdown.ts";
import type { Conversation, Move } from "./conversation.ts";
import { draftSections, listSources, nothingFound, quoteReading, quoteSources } from "./wording.ts";

/** Gives the next move for one kind of message. `subject` is what its pattern captured. */
type Rule = (conversation: Conversation, subject: string) => Move;

const NO_DRAFT = "There is no draft yet. Start one with “Draft a note on …”.";

const research = (question: string): Move => ({ tool: "research", input: { question } });
const bold = (text: string): string => `**${escapeMarkdown(text)}**`;
const count = (sections: string[]): string => (sections.length === 1 ? "1 section" : `${sections.length} sections`);

const answer: Rule = (conversation, question) => {
  const report = conversation.result("research");
  return report ? quoteSources(report) : research(question);
};

const read: Rule = (conversation, path) => {
  const reading = conversation.result("read_document");
  return reading ? quoteReading(reading) : { tool: "read_document", input: { path } };
};

const readOn: Rule = (conversation) => {
  const reading = conversation.result("read_document");
  if (reading) return quoteReading(reading);
  const last = conversation.previousTool === "read_document" && conversation.earlier("read_document").at(-1);
  if (last && !last.nextLine) return `That was the end of ${bold(last.title)}.`;
  if (last) return { tool: "read_document", input: { path: last.path, line: last.nextLine } };
  const source = conversation.earlier("research").at(-1)?.sources[0];
  if (!source) return "Ask a question first, and I can read on from its best source.";
  return { tool: "read_document", input: { path: source.path, line: source.line } };
};

const recap: Rule = (conversation) => {
  const best = conversation.earlier("research").flatMap(({ sources }) => sources.slice(0, 1));
  const distinct = [...new Map(best.map((source) => [source.label, source])).values()];
  return distinct.length ? `So far we have covered:\n\n${listSources(distinct)}` : "We have not covered anything yet.";
};

const draft: Rule = (conversation, given) => {
  const subject = /^(this|that|it|)$/i.test(given) ? conversation.earlier("research").at(-1)?.question : given;
  if (!subject) return "What should it be about? Say “Draft a note on …”.";
  const report = conversation.result("research");
  if (!report) return research(subject);
  const sections = draftSections(report);
  if (sections.length === 0) return nothingFound(report);
  const written = conversation.result("write_drafts");
  if (written) {
    return `I drafted ${bold(written.path)} from ${count(sections)} of the documents. Say “Add … to the draft” to extend it, or “Save the draft” to keep it as a file.`;
  }
  const title = escapeMarkdown(subject.replace(/\s+/g, " ").replace(/^./u, (first) => first.toUpperCase()));
  const path = `${wordsOf(subject).join("-").slice(0, 60).toWellFormed()}.md`;
  return { tool: "write_drafts", input: { path, content: [`# ${title}\n`, ...sections].join("\n") } };
};

/** Goes on with the draft that was written last, of those that still exist after any revert. */
function withDraft(conversation: Conversation, next: (path: string) => Move): Move {
  const listed = conversation.result("list_drafts");
  if (!listed) return { tool: "list_drafts", input: {} };
  const paths = listed.files;
  const path = conversation.earlier("write_drafts").findLast((one) => paths.includes(one.path))?.path ?? paths[0];
  return path ? next(path) : NO_DRAFT;
}

const extend: Rule = (conversation, subject) =>
  withDraft(conversation, (path) => {
    const report = conversation.result("research");
    if (!report) return research(subject);
    if (report.sources.length === 0) return nothingFound(report);
    const current = conversation.result("read_drafts");
    if (!current) return { tool: "read_drafts", input: { path } };
    const sections = draftSections(report, current.content).slice(0, 2);
    if (sections.length === 0) return `${bold(path)} already has what I found on that.`;
    if (conversation.result("write_drafts")) return `I added ${count(sections)} to ${bold(path)}.`;
    return { tool: "write_drafts", input: { path, content: [current.content, ...sections].join("\n") } };
  });

const save: Rule = (conversation, named) => {
  const saved = conversation.result("save_draft");
  if (saved) return `Saved to ${bold(saved.savedTo)}.`;
  const call = (path: string): Move => ({ tool: "save_draft", input: { path } });
  return named ? call(named) : withDraft(conversation, call);
};

const DOCUMENT = "(?:draft|note|summary|document|report|brief|overview|guide|memo)s?";
const ABOUT = "(?:on|about|of|for|covering|explaining)";
const pattern = (source: string): RegExp => new RegExp(`^${source}$`, "i");

/** The first that matches is followed. Any other message is a question. */
const RULES: [RegExp, Rule][] = [
  [pattern("(?:save|export) (?:the draft )?(\\S+\\.md)"), save],
  [
    pattern(`(?:save|export)(?: it| this| that| (?:(?:the|my|this) )?${DOCUMENT})?(?: (?:to|as) (?:a file|disk))?`),
    save,
  ],
  [pattern(`add (?:(?:a section|something|more) ${ABOUT} )?(.+) to (?:it|(?:the|my|this) ${DOCUMENT})`), extend],
  [pattern(`add (?:a section|something|more) ${ABOUT} (.+)`), extend],
  [pattern(`(?:draft|write|create|make) (?:\\w+ ){0,3}?${DOCUMENT}(?: ${ABOUT} (.+))?`), draft],
  [pattern(`draft (?:(?:\\w+ ){0,3}?${ABOUT} )?(.+)`), draft],
  [pattern("(?:read|open|show(?: me)?|summari[sz]e) (.+\\.(?:md|markdown|mdx|te?xt))"), read],
  [pattern("(?:(?:tell|show) me )?more(?: about (?:it|this|that))?|go on|read on|continue"), readOn],
  [pattern("recap|what (?:topics )?(?:have|did) we (?:cover|discuss)(?:ed)?(?: so far)?"), recap],
];

/** The offline model's whole mind: a function of the prompt, so that a recovered request gets the same answer. */
export function nextMove(conversation: Conversation): Move {
  const { message, failure } = conversation;
  if (failure) return `I could not do that. ${escapeMarkdown(failure)}`;
  const command = message
    .replace(/\s+/g, " ")
    .replace(/^(?:(?:please|now|can you|could you),? )+/i, "")
    .replace(/(?:,? please)?[.!?]{0,3}$/i, "");
  for (const [form, rule] of RULES) {
    const match = form.exec(command);
    if (match) return rule(conversation, match[1] ?? "");
  }
  return answer(conversation, message);
}
