import { BlockObject } from "../blocks/block.ts";
import type { Context } from "../blocks/context.ts";
import { assertOneOf, SCOPE_NAMES } from "../blocks/options.ts";
import type { Block } from "../blocks/types.ts";
import { MillraceError } from "../errors.ts";
import type { ScopeName } from "../items/types.ts";
import { textFields } from "../schemas/text-fields.ts";
import type { Resource, ResourceDefinition } from "./resource.ts";

const PATH = 'A relative path, such as "plans/today.md".';

function asText(path: string, content: string | Uint8Array | undefined): string {
  if (content === undefined)
    throw new MillraceError("not_found", `There is no file "${path}". List the files to see which there are.`);
  if (typeof content === "string") return content;
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(content);
  } catch {
    throw new MillraceError("invalid_input", `"${path}" holds ${content.length} bytes that are not text.`);
  }
}

function replaceOnce(path: string, text: string, oldText: string, newText: string): string {
  // Models write "\n", whichever line ending the file has.
  const crlf = text.includes("\r\n") && !text.includes(oldText);
  const [from, to] = crlf ? [oldText.replace(/\r?\n/g, "\r\n"), newText.replace(/\r?\n/g, "\r\n")] : [oldText, newText];
  const at = from === "" ? -1 : text.indexOf(from);
  if (at < 0)
    throw new MillraceError("invalid_input", `oldText is not in "${path}". Read the file, and copy the text exactly.`);
  if (text.includes(from, at + 1)) {
    throw new MillraceError(
      "invalid_input",
      `oldText is in "${path}" more than once. Include more of the text around it.`,
    );
  }
  return text.slice(0, at) + to + text.slice(at + from.length);
}

/**
 * Tools for a model to work on a resource's files: `list_NAME`, `read_NAME`, `write_NAME` and `edit_NAME`. They declare
 * the resource, by default on the session. One that is not writable gets only the first two.
 */
export function resourceTools(
  name: string,
  definition: ResourceDefinition,
  { scope = "session" }: { scope?: ScopeName } = {},
): Block<Record<string, string>, unknown>[] {
  assertOneOf(scope, SCOPE_NAMES, `The scope of resourceTools("${name}")`);
  const about = definition?.description ? ` ${definition.description}` : "";
  const extensions = definition?.allowedExtensions
    ? ` It must end in ${definition.allowedExtensions.join(" or ")}.`
    : "";

  const tool = <Field extends string>(
    verb: string,
    description: string,
    fields: Record<Field, string>,
    work: (input: Record<Field, string>, resource: Resource<unknown>) => Promise<unknown>,
  ): Block<Record<string, string>, unknown> => {
    // The schema has checked the input, and the declaration puts the resource on the context.
    const execute = (input: unknown, ctx: Context): Promise<unknown> =>
      work(
        input as Record<Field, string>,
        (ctx[scope].resources as Record<string, Resource<unknown>>)[name] as Resource<unknown>,
      );
    const declaration = { [`${scope}Resources`]: { [name]: definition } };
    const options = { name: `${verb}_${name}`, description: description + about, inputSchema: textFields(fields) };
    return new BlockObject({ kind: "handler", ...options, ...declaration, execute }) as unknown as Block<
      Record<string, string>,
      unknown
    >;
  };

  const readers = [
    tool("list", `Lists the files in "${name}".`, {}, async (_, resource) => ({ files: await resource.listFiles() })),
    tool("read", `Reads a text file in "${name}".`, { path: PATH }, async ({ path }, resource) => ({
      path,
      content: asText(path, await resource.readFile(path)),
    })),
  ];
  if (!definition.writable) return readers;
  return [
    ...readers,
    tool(
      "write",
      `Creates a file in "${name}", or replaces all of one.`,
      { path: PATH + extensions, content: "The whole text of the file." },
      async ({ path, content }, resource) => {
        await resource.writeFile(path, content);
        return { path, written: true };
      },
    ),
    tool(
      "edit",
      `Replaces one passage of a file in "${name}".`,
      { path: PATH, oldText: "The exact text to replace. It must occur once.", newText: "What to put in its place." },
      async ({ path, oldText, newText }, resource) => {
        await resource.updateFile(path, (content) => replaceOnce(path, asText(path, content), oldText, newText));
        return { path, edited: true };
      },
    ),
  ];
}
