import { childrenOf, type Definition } from "../blocks/definition.ts";
import { invalidDefinition } from "../errors.ts";
import type { ScopeName } from "../items/types.ts";
import { type FieldShape, fieldsOf, fingerprintOf } from "../schemas/fields.ts";
import type { Schema } from "../schemas/schema.ts";
import type { Migrate, ResourceDefinition, ResourceDefinitions } from "./resource.ts";

/** A flow's own say about one scope. */
export interface ScopeConfig<StateSchema = Schema, Resources = ResourceDefinitions, Exposed = string> {
  stateSchema?: StateSchema;
  resources?: Resources;
  /** The state fields and resources that clients may see. By default, none. */
  expose?: readonly Exposed[];
  migrate?: Migrate;
}

/** Everything that a flow and its blocks declare for one scope. */
export interface MergedScope {
  /** Where two of them have a field in common, they agree on it. */
  schemas: readonly Schema[];
  fields: ReadonlySet<string>;
  resources: ReadonlyMap<string, ResourceDefinition>;
  exposed: ReadonlySet<string>;
  migrate?: Migrate;
}

/** The given blocks and all below them, each once. */
export function allBlocks(roots: readonly Definition[]): Set<Definition> {
  const found = new Set(roots);
  // A set's iterator also visits what is added on the way.
  for (const definition of found) for (const child of childrenOf(definition)) found.add(child);
  return found;
}

function contractOf({ stateSchema, allowedExtensions, writable }: ResourceDefinition): unknown {
  const fields = stateSchema ? Object.fromEntries(fieldsOf(stateSchema)) : {};
  return [fields, allowedExtensions?.toSorted() ?? null, writable];
}

/** Merges the declarations of one scope, and refuses two different ones under one name. */
export function mergeScope(
  scope: ScopeName,
  flowKind: string,
  config: ScopeConfig,
  blocks: Iterable<Definition>,
): MergedScope {
  const schemas = new Set<Schema>();
  const fields = new Set<string>();
  const resources = new Map<string, ResourceDefinition>();
  const firsts = new Map<string, { owner: string; shape: FieldShape }>();

  const claim = (what: string, owner: string, shape: FieldShape): void => {
    const first = firsts.get(what);
    if (!first) firsts.set(what, { owner, shape });
    else if (first.shape !== shape && fingerprintOf(first.shape) !== fingerprintOf(shape)) {
      throw invalidDefinition(
        `The ${scope} ${what} is declared differently by ${first.owner} and by ${owner}. Share one definition, or rename one.`,
      );
    }
  };

  const declare = (owner: string, schema: Schema | undefined, declared: ResourceDefinitions = {}): void => {
    if (schema && !schemas.has(schema)) {
      schemas.add(schema);
      for (const [field, shape] of fieldsOf(schema)) {
        claim(`state field "${field}"`, owner, shape);
        fields.add(field);
      }
    }
    for (const [name, resource] of Object.entries(declared)) {
      if (resources.get(name) === resource) continue;
      claim(`resource "${name}"`, owner, contractOf(resource));
      if (!resources.get(name)?.migrate) resources.set(name, resource);
    }
  };

  declare(`flow "${flowKind}"`, config.stateSchema, config.resources);
  for (const block of blocks)
    declare(`block "${block.name}"`, block[`${scope}StateSchema`], block[`${scope}Resources`]);

  for (const name of config.expose ?? []) {
    if (fields.has(name) || resources.has(name)) continue;
    const known = [...fields, ...resources.keys()].join(", ") || "none";
    throw invalidDefinition(
      `Flow "${flowKind}" exposes "${name}", which is no ${scope} state field or resource. It has: ${known}.`,
    );
  }
  return { schemas: [...schemas], fields, resources, exposed: new Set(config.expose), migrate: config.migrate };
}
