import type { Schema, ScopeName } from "@millrace/core";
import { copy, type Declarations, type FlowDefinition, type Migrate, SCOPE_NAMES } from "@millrace/core/internal";
import type { Log } from "../log/log.ts";
import type { Writer } from "../log/writer.ts";
import { describeCell, StoredCell } from "./cell.ts";
import { headKey, type Owners, scopeKey } from "./documents.ts";
import { issuesOf, migration } from "./fit.ts";

/** A cell that is needed, with what it has to fit. */
export interface Need {
  scope: ScopeName;
  resource?: string;
  schemas: readonly Schema[];
  migrate?: Migrate;
}

const cellName = (scope: ScopeName, resource = ""): string => `${scope}/${resource}`;

function declaresState(block: Declarations): boolean {
  const { sessionStateSchema, userStateSchema, projectStateSchema, sessionResources, userResources, projectResources } =
    block;
  return Boolean(
    sessionStateSchema ??
      userStateSchema ??
      projectStateSchema ??
      sessionResources ??
      userResources ??
      projectResources,
  );
}

/** The states and resources that one running request has loaded. */
export class Cells {
  readonly #log: Log;
  readonly #writer: Writer;
  readonly #flow: FlowDefinition;
  readonly #owners: Owners & { requestId: string };
  readonly #cells = new Map<string, StoredCell>();
  readonly #prepared = new WeakSet<Declarations>();

  constructor(log: Log, writer: Writer, flow: FlowDefinition, owners: Owners & { requestId: string }) {
    this.#log = log;
    this.#writer = writer;
    this.#flow = flow;
    this.#owners = owners;
  }

  /** One that has been loaded. */
  get(scope: ScopeName, resource?: string): StoredCell {
    const cell = this.#cells.get(cellName(scope, resource));
    if (!cell) throw new Error(`${describeCell({ scope, resource })} was used before it was loaded.`);
    return cell;
  }

  /** Loads the state of every scope that the flow declares, and migrates it. Throws `state_mismatch`. */
  prepareFlow(): Promise<void> {
    const needs = SCOPE_NAMES.map((scope): Need => ({ scope, ...this.#flow.scopes[scope] }));
    return this.#prepare(needs.filter((need) => need.schemas.length));
  }

  isPrepared(block: Declarations): boolean {
    return !declaresState(block) || this.#prepared.has(block);
  }

  /** The same for one block, which the flow does not know where it is chosen at run time. */
  async prepareBlock(block: Declarations): Promise<void> {
    const needs = SCOPE_NAMES.flatMap((scope): Need[] => {
      const merged = this.#flow.scopes[scope];
      const schema = block[`${scope}StateSchema`];
      const resources = Object.entries(block[`${scope}Resources`] ?? {}).map(
        ([resource, { stateSchema, migrate }]) => ({
          scope,
          resource,
          schemas: stateSchema ? [stateSchema] : [],
          migrate: migrate ?? merged.resources.get(resource)?.migrate,
        }),
      );
      return schema ? [{ scope, schemas: [schema], migrate: merged.migrate }, ...resources] : resources;
    });
    await this.#prepare(needs);
    this.#prepared.add(block);
  }

  async load(needs: Pick<Need, "scope" | "resource">[]): Promise<void> {
    const missing = needs
      .filter(({ scope, resource }) => !this.#cells.has(cellName(scope, resource)))
      .map(({ scope, resource }) => ({ scope, resource, scopeKey: scopeKey(this.#owners, scope) }));
    if (missing.length === 0) return;
    const texts = await this.#log.store.readDocuments(
      missing.map((address) => headKey(address.scopeKey, address.resource)),
    );
    for (const [index, address] of missing.entries()) {
      const name = cellName(address.scope, address.resource);
      // Another branch may have loaded it meanwhile, and written to it.
      if (!this.#cells.has(name))
        this.#cells.set(name, new StoredCell(address, texts[index], this.#writer, this.#log.limits));
    }
  }

  async #prepare(needs: Need[]): Promise<void> {
    await this.load(needs);
    for (const { scope, resource, schemas, migrate } of needs) {
      const cell = this.get(scope, resource);
      if (issuesOf(schemas, cell.head.state).length === 0) continue;
      await cell.write(
        {
          plan: ({ state }) => {
            const fields = migration(describeCell({ scope, resource }), schemas, state, migrate);
            return fields && { op: "patch", fields: copy(fields) };
          },
        },
        { requestId: this.#owners.requestId, blockName: "migrate", header: "" },
      );
    }
  }
}
