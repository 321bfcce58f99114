import { MillraceError } from "@millrace/core";
import { getOwn } from "@millrace/core/internal";

type Fields = Readonly<Record<string, unknown>>;

export function invalidParameter(name: string, expected: string): MillraceError {
  const message = `must be ${expected}`;
  return new MillraceError("invalid_input", `${name} ${message}.`, { issues: [{ path: [name], message }] });
}

/** An optional field of a body. `null` counts as absent. */
export function stringField(body: Fields, name: string): string | undefined {
  const value = getOwn(body, name) ?? undefined;
  if (value === undefined || typeof value === "string") return value;
  throw invalidParameter(name, "a string");
}

/** An optional field of a body. `null` counts as absent. */
export function integerField(body: Fields, name: string): number | undefined {
  const value = getOwn(body, name) ?? undefined;
  if (value === undefined || (typeof value === "number" && Number.isSafeInteger(value) && value >= 0)) return value;
  throw invalidParameter(name, "a whole number, 0 or more");
}

export function parseInteger(text: string | null | undefined, name: string): number | undefined {
  if (!text) return undefined;
  if (/^\d{1,16}$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw invalidParameter(name, "a whole number, 0 or more");
}

/** A URL's query, by type. An empty value counts as absent. */
export class Query {
  readonly #parameters: URLSearchParams;

  constructor(url: string) {
    this.#parameters = new URL(url).searchParams;
  }

  text(name: string): string | undefined {
    return this.#parameters.get(name) || undefined;
  }

  integer(name: string): number | undefined {
    return parseInteger(this.text(name), name);
  }

  oneOf<const Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(name);
    const choice = choices.find((one) => one === text);
    if (choice === text) return choice;
    throw invalidParameter(name, `one of: ${choices.join(", ")}`);
  }

  flag(name: string): boolean {
    return this.oneOf(name, ["true", "false"]) === "true";
  }
}
