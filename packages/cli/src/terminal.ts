import { styleText } from "node:util";

/** All that a terminal acts on but newline and tab, and the marks that reorder the text around them. */
const CONTROLS = /(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** Spells control characters as JSON does, so it also keeps a line of JSON valid and equal in value. */
export function printable(text: string): string {
  return text
    .replaceAll("\r\n", "\n")
    .replace(CONTROLS, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export type Style = Parameters<typeof styleText>[0];

/** For standard error, where all but a command's result goes. Colour is left out unless that is a terminal. */
export const styled = (style: Style, text: string): string =>
  styleText(style, printable(text), { stream: process.stderr });

export const say = (text: string): void => void process.stdout.write(`${printable(text)}\n`);

export const note = (text: string, style: Style = "none"): void =>
  void process.stderr.write(`${styled(style, text)}\n`);

export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? "" : "s"}`;
