import { invalidDefinition } from "@millrace/core/internal";

/* The two halves of MCP are two packages, and most applications need one. So each is loaded when it is first used. */

function missing(name: string, owner: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw error.code === "ERR_MODULE_NOT_FOUND"
      ? invalidDefinition(`${owner} needs the package ${name}. Install it.`)
      : error;
  };
}

export type ClientSdk = typeof import("@modelcontextprotocol/client");
export type ServerSdk = typeof import("@modelcontextprotocol/server");

export function loadClient(): Promise<ClientSdk> {
  return import("@modelcontextprotocol/client").catch(missing("@modelcontextprotocol/client", "mcpTools"));
}

export function loadServer(): Promise<ServerSdk> {
  return import("@modelcontextprotocol/server").catch(missing("@modelcontextprotocol/server", "mcpServer"));
}
