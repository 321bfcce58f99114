const STOP_WORDS = new Set(
  `a about after again all also am an and any anything are as at be because been before being between but by can could
  d describe did difference do docs documents does doesn doing don each explain for from get gets give go goes had happen
  happens has have having he hello her here hi his how i if in into is isn it its just know let like ll long m make many
  may me mean means mention might more much must my need no not of often on one or our please re s say says set shall she
  should show so some someone something t tell than thank thanks that the their them then there these they this those to
  up us use used using ve versus vs want was way we were what when where whether which while who whom whose why will with
  work works would you your`.split(/\s+/),
);

/** Everyday words for one idea. A search that is not confident tries the others of a word's group. */
const SYNONYMS = [
  "stop cancel abort halt",
  "delete remove erase",
  "crash kill die recovery",
  "error failure fail",
  "start begin launch",
  "edit change modify",
  "undo revert restore rollback",
  "save store persist keep",
  "approve approval permission confirm",
  "pause suspend wait",
  "resume continue reconnect",
  "reload refresh",
  "login authenticate authentication auth",
  "parallel concurrent concurrency",
  "setting option configure configuration",
  "limit maximum max",
  "cost price",
  "require need",
  "fast speed performance",
  "person human people",
  "postgres postgresql",
  "llm model",
  "server process",
].map((group) => group.split(" "));

const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}]/gu;
const segmenter = new Intl.Segmenter(undefined, { granularity: "word" });

/** SQLite finds words by the spaces between them. In scripts that have none, a word is a run of single characters. */
export const spaceOut = (text: string): string => text.replace(UNSPACED, " $& ");

/** The words inside names such as `needsApproval`, which SQLite takes for one word. */
export function wordsInNames(text: string): string {
  const names = text.match(/(?<![\p{L}\p{N}])\p{Lu}?\p{Ll}+(?:\p{Lu}\p{Ll}+)+/gu) ?? [];
  return names.join(" ").replace(/\p{Lu}/gu, " $&");
}

export const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}\p{M}]+/gu) ?? [];

/** The words of a question that say what it is about, each once. */
export function keywordsOf(question: string): string[] {
  const words = wordsOf(question.normalize("NFC")).flatMap((word) =>
    word.match(UNSPACED) ? Array.from(segmenter.segment(word), ({ segment }) => segment) : word,
  );
  return [...new Set(words)].filter((word) => !STOP_WORDS.has(word));
}

export function synonymsOf(word: string): string[] {
  const forms = [word, word.replace(/s$/, ""), word.replace(/es$/, "")];
  const group = SYNONYMS.find((words) => forms.some((form) => words.includes(form)));
  return group?.filter((other) => !forms.includes(other)) ?? [];
}

/** Whether one slip of the fingers makes one word into the other: a letter added, lost, changed or swapped. */
export function isTypoOf(typed: string, word: string): boolean {
  if (Math.abs(typed.length - word.length) > 1) return false;
  let same = 0;
  while (same < typed.length && typed[same] === word[same]) same++;
  const [left, right] = [typed.slice(same), word.slice(same)];
  const swapped = left.charAt(1) + left.charAt(0) + left.slice(2);
  const isNear = left.slice(1) === right || left === right.slice(1) || left.slice(1) === right.slice(1);
  return same > 0 && (isNear || swapped === right);
}
