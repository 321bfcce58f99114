import { buffer } from "node:stream/consumers";
import { messageOf, usageError } from "../errors.ts";
import { decodeText, readText } from "../text.ts";

function parse(text: string, name: string, advice = ""): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw usageError(`${name} is not JSON: ${messageOf(error).replace(/\s+/g, " ")}.${advice}`);
  }
}

export async function readInput(option: string | undefined): Promise<unknown> {
  if (option === undefined) return undefined;
  if (option === "@-") return parse(decodeText(await buffer(process.stdin), "standard input"), "Standard input");
  if (option.startsWith("@")) return parse(readText(option.slice(1)), option.slice(1));
  return parse(option, "--input", ` Write it like '{"message":"Hello"}', or put it in a file and give @FILE.`);
}
