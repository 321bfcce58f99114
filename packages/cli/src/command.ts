import { parseArgs } from "node:util";
import { EXIT, usageError } from "./errors.ts";
import { say } from "./terminal.ts";

/** An option with a `value` takes one, and any other is a switch. */
interface Option {
  value?: string;
  help: string;
}

type Values<Options> = { [Name in keyof Options]?: Options[Name] extends { value: string } ? string : boolean };

interface CommandSpec<Options> {
  name: string;
  summary: string;
  /** As the usage line shows them. */
  operands?: string[];
  options: Options;
  example: string;
  run(values: Values<Options>, operands: string[]): Promise<number>;
}

export interface Command {
  name: string;
  summary: string;
  help: string;
  run(args: string[]): Promise<number>;
}

export function table(rows: string[][]): string {
  const width = Math.max(...rows.map(([term = ""]) => term.length));
  return rows.map(([term = "", text]) => `  ${term.padEnd(width)}  ${text}`).join("\n");
}

/** One description gives a command its parser, its checks and its help. */
export function command<const Options extends Record<string, Option>>(spec: CommandSpec<Options>): Command {
  const { name, summary, operands = [], example } = spec;
  const options: Record<string, Option> = { ...spec.options, help: { help: "Show this help" } };
  const rows = Object.entries(options).map(([key, { value = "", help }]) => [`--${key} ${value}`, help]);
  const usage = ["millrace", name, ...operands, "[options]"].join(" ");
  const help = `${summary}.\n\nUsage: ${usage}\n\n${table(rows)}\n\nExample: ${example}`;
  const misuse = (what: string): Error => usageError(`${what} See "millrace ${name} --help".`);

  async function run(args: string[]): Promise<number> {
    if (args.includes("--help") || args.includes("-h")) {
      say(help);
      return EXIT.ok;
    }
    const types = Object.entries(options).map(([key, { value }]) => [key, { type: value ? "string" : "boolean" }]);
    // Not strict, so that the sentences are ours and a value may be a negative number.
    const { values, positionals } = parseArgs({ args, options: Object.fromEntries(types), strict: false });
    for (const [key, given] of Object.entries(values)) {
      if (!Object.hasOwn(options, key)) throw misuse(`There is no option ${key.length > 1 ? "--" : "-"}${key}.`);
      const wanted = options[key]?.value;
      const hasValue = typeof given === "string" && given !== "" && !given.startsWith("--");
      if (wanted && !hasValue) throw misuse(`--${key} needs a value: --${key} ${wanted}.`);
      if (!wanted && given !== true) throw misuse(`--${key} takes no value.`);
    }
    if (positionals.length > operands.length) {
      throw misuse(`"${positionals[operands.length]}" is one argument too many.`);
    }
    // Each value has just been checked against its option.
    return spec.run(values as Values<Options>, positionals);
  }

  return { name, summary, help, run };
}
