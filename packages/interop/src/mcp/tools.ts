import { Validator, type Schema as ValidatorSchema } from "@cfworker/json-schema";
import { type Block, type Context, handler, type Issue, MillraceError, type Schema } from "@millrace/core";
import { toPlainJson } from "@millrace/core/internal";
import type { CallToolResult, Tool } from "@modelcontextprotocol/client";
import { schemaOf } from "../shared/schemas.ts";
import { digest, type Fields } from "../shared/wire.ts";
import { Connection, type McpTransport, STREAM_ENDED } from "./connection.ts";
import { type ClientSdk, loadClient } from "./sdk.ts";

/** The options of {@link mcpTools}. A function gets the tool as its server lists it. */
export interface McpToolsOptions {
  /** Goes before each tool's name, to tell the tools of two servers apart. */
  prefix?: string;
  /** Which tools wait for a person's approval. By default none do. */
  needsApproval?: boolean | ((tool: Tool) => boolean);
  /** What becomes of a call that a crash cut off, as for any handler. Default `"retry"`. */
  onInterrupted?: "retry" | "fail" | "ask";
  /** For each call. Default 300,000. */
  timeoutMs?: number;
}

/** A server's tools as blocks, in the server's order. */
export interface McpTools extends ReadonlyArray<Block<Record<string, unknown>, unknown>> {
  /** Ends the connection, and stops a server that was started as a command. Later calls fail. */
  close(): Promise<void>;
}

const MAX_NAME = 64;
/** The block's `timeoutMs` is the one that counts, so the client's own is the longest that a timer takes. */
const NO_TIMEOUT = 2 ** 31 - 1;
/** Summaries of errors that are also reported where they lie. */
const WRAPPERS = new Set(["properties", "items", "prefixItems", "$ref", "allOf"]);

/** Names that every provider takes. They are part of step keys, so none depends on the order of the list. */
function blockNames(names: string[]): string[] {
  const plain = names.map((name) => name.replace(/[^\w-]/g, "_").replace(/^(?![A-Za-z_])/, "_"));
  return plain.map((name, index) => {
    const clashes = name !== names[index] && plain.indexOf(name) !== plain.lastIndexOf(name);
    return clashes || name.length > MAX_NAME
      ? `${name.slice(0, MAX_NAME - 9)}_${digest(names[index]).slice(0, 8)}`
      : name;
  });
}

function issuesOf(json: Tool["inputSchema"], value: unknown): Issue[] {
  const draft = /draft-0[67]/.test(String(json.$schema)) ? "7" : "2020-12";
  try {
    // The validator marks the schema that it is given.
    const { errors } = new Validator(structuredClone(json) as ValidatorSchema, draft).validate(value);
    const telling = errors.filter(({ keyword }) => !WRAPPERS.has(keyword));
    return (telling.length ? telling : errors).map(({ instanceLocation, error }) => ({
      path: instanceLocation.split("/").slice(1).map(decodeURIComponent),
      message: error,
    }));
  } catch {
    // A pattern or a reference that this validator cannot read. The server has the last word in any case.
    return [];
  }
}

/** Checked here too, so that nobody is asked to approve a call that cannot run. */
function inputSchemaOf({ inputSchema }: Tool): Schema<Fields> {
  const schema = schemaOf({ properties: {}, ...inputSchema }, (given) => {
    const value = toPlainJson(given ?? {});
    const issues = issuesOf(inputSchema, value);
    return issues.length ? { issues } : { value };
  });
  // The protocol allows only the schema of an object.
  return schema as Schema<Fields>;
}

function outputOf({ content, structuredContent, isError }: CallToolResult, name: string): unknown {
  const texts = content.flatMap((part) => (part.type === "text" ? part.text : []));
  if (isError) {
    const publicMessage = `Tool "${name}" reported an error.`;
    throw new MillraceError("mcp_error", texts.join("\n") || publicMessage, { publicMessage });
  }
  if (structuredContent !== undefined) return structuredContent;
  return texts.length === content.length ? texts.join("\n") : content;
}

/** What a server says of a failure may name its hosts and files. The model and the trace get it, and clients do not. */
function failure(sdk: ClientSdk, cause: unknown, what: string): unknown {
  if (cause instanceof MillraceError) return cause;
  const isRefusal = cause instanceof sdk.ProtocolError && cause.code !== STREAM_ENDED;
  const publicMessage = isRefusal ? `The MCP server refused ${what}.` : `The MCP server did not answer ${what}.`;
  const message = `${publicMessage} ${cause instanceof Error ? cause.message : String(cause)}`;
  return new MillraceError(isRefusal ? "mcp_error" : "mcp_unavailable", message, { cause, publicMessage });
}

/**
 * Connects to an MCP server, and gives its tools as blocks. A block's output is the tool's structured content, or its
 * text, or else its list of content. A lost connection is made again at the next call.
 */
export async function mcpTools(transport: McpTransport, options: McpToolsOptions = {}): Promise<McpTools> {
  const { prefix = "", needsApproval, onInterrupted, timeoutMs = 300_000 } = options;
  const sdk = await loadClient();
  const connection = new Connection(sdk, transport);

  async function call(tool: Tool, input: Fields, ctx: Context): Promise<CallToolResult> {
    const params = { name: tool.name, arguments: input, _meta: { "millrace/idempotencyKey": ctx.idempotencyKey } };
    const onprogress = ({ message }: { message?: string }): void => {
      if (message && !ctx.signal.aborted) ctx.emitStatus(message);
    };
    const settings = { toolDefinition: tool, signal: ctx.signal, timeout: NO_TIMEOUT, onprogress };
    try {
      return await connection.use((client) => client.callTool(params, settings));
    } catch (error) {
      ctx.signal.throwIfAborted();
      throw failure(sdk, error, `the call of "${tool.name}"`);
    }
  }

  try {
    const listed = await connection.use((client) => client.listTools());
    const tools = [...new Map(listed.tools.map((tool) => [tool.name, tool])).values()];
    const names = blockNames(tools.map(({ name }) => prefix + name));
    const blocks = tools.map((tool, index) =>
      handler({
        ...{ name: names[index] ?? tool.name, description: tool.description ?? tool.title, timeoutMs, onInterrupted },
        inputSchema: inputSchemaOf(tool),
        needsApproval: typeof needsApproval === "function" ? needsApproval(tool) : needsApproval,
        execute: async (input, ctx) => outputOf(await call(tool, input, ctx), tool.name),
      }),
    );
    return Object.assign(blocks, { close: () => connection.close() });
  } catch (error) {
    await connection.close();
    throw failure(sdk, error, "the request for its tools");
  }
}
