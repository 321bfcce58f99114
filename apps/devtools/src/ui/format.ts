import type { Usage } from "@millrace/core";

// Made once: making a formatter costs far more than using it.
const NUMBER = new Intl.NumberFormat("en");
const TIME = new Intl.DateTimeFormat(undefined, { timeStyle: "medium", hourCycle: "h23" });
const DAY = new Intl.DateTimeFormat(undefined, { month: "short", day: "numeric", hour: "2-digit", minute: "2-digit" });

export const count = (value: number): string => NUMBER.format(value);

export const plural = (value: number, noun: string, nouns = `${noun}s`): string =>
  `${count(value)} ${value === 1 ? noun : nouns}`;

export function duration(ms: number): string {
  if (ms < 999.5) return `${Math.round(ms)} ms`;
  if (ms < 60_000) return `${(ms / 1000).toFixed(ms < 10_000 ? 2 : 1)} s`;
  if (ms < 3_600_000) return `${Math.floor(ms / 60_000)} min ${Math.floor((ms % 60_000) / 1000)} s`;
  return `${(ms / 3_600_000).toFixed(1)} h`;
}

/** The time of day for today, and else the date too. */
export function moment(at: number): string {
  return (new Date(at).toDateString() === new Date().toDateString() ? TIME : DAY).format(at);
}

/** A count that lacks some call's share is a lower bound, and says so. */
export function tokens(usage: Usage | undefined): string | undefined {
  if (usage?.totalTokens === undefined) return undefined;
  return `${usage.incomplete ? "≥ " : ""}${plural(usage.totalTokens, "token")}`;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
