import { relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { CommandError, codeOf, messageOf } from "../errors.ts";

/** A frame of a stack, or the heading that Node puts over a syntax error. */
const PLACE = /(file:\/\/\/\S+?|^\/.+?|^[A-Z]:\\.+?):(\d+)(?::\d+\)?)?$/gm;

const COMMONJS = 'Set "type": "module" in package.json, or end the file\'s name with .mts.';

/** The innermost place in the stack that belongs to the project. */
function placeOf(error: unknown): string | undefined {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  for (const [, file = "", line] of stack.matchAll(PLACE)) {
    const path = relative(".", file.startsWith("file:") ? fileURLToPath(file) : file);
    if (!path.startsWith("..") && !path.split(sep).includes("node_modules")) return `${path}:${line}`;
  }
  return undefined;
}

function adviceFor(error: unknown): string | undefined {
  const message = messageOf(error);
  if (codeOf(error) === "ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX") {
    return "Node runs only TypeScript whose types can be erased, so write this as plain JavaScript would.";
  }
  if (message.startsWith("Cannot find package")) return "Install it.";
  if (message.includes("does not provide an export named")) return 'If it is a type, import it with "import type".';
  return /outside a module|Unexpected token 'export'/.test(message) ? COMMONJS : undefined;
}

/** Puts what went wrong in the config, or in a file that it imports, as a sentence with a place. */
export function explain(error: unknown, configPath: string): CommandError {
  if (error instanceof CommandError) return error;
  const place = placeOf(error);
  const message = messageOf(error).replaceAll(process.cwd() + sep, "");
  const said = `Cannot load ${configPath}: ${message.replace(/\.$/, "")}${place ? ` (${place})` : ""}.`;
  return new CommandError([said, adviceFor(error)].filter(Boolean).join(" "));
}
