import type { StateAccess } from "../blocks/state-access.ts";
import { invalidDefinition } from "../errors.ts";
import type { FileInfo, ResourceDiff, ResourceVersion } from "../items/views.ts";
import { fieldsOf } from "../schemas/fields.ts";
import { assertSchema, type MaybeSchema, type Schema, type SchemaOutput } from "../schemas/schema.ts";

/** Turns stored state that no longer fits its schema into fields that do. Fields that it leaves out are kept. */
export type Migrate = (stored: Readonly<Record<string, unknown>>) => Record<string, unknown>;

/** The options of a resource. */
export interface ResourceConfig<StateSchema> {
  /** Shown to a model by `resourceTools`. */
  description?: string;
  stateSchema?: StateSchema;
  /** Such as `[".md", ".txt"]`, in any letter case. By default, any file may be written. */
  allowedExtensions?: readonly string[];
  /** Default `true`. With `false`, every write fails with `not_writable`. */
  writable?: boolean;
  migrate?: Migrate;
}

/** A contract for typed state plus files. It belongs to no flow: equal definitions under one name are one instance. */
export interface ResourceDefinition<State = unknown> extends Readonly<ResourceConfig<Schema>> {
  readonly kind: "resource";
  readonly writable: boolean;
  /** Carries the type; absent at run time. */
  readonly "~state"?: State;
}

/** Resources by name. */
export type ResourceDefinitions = Readonly<Record<string, ResourceDefinition>>;

/** A resource, as a block sees it. Every write makes a new version. */
export interface Resource<State> extends StateAccess<State> {
  /** Paths are relative, with `/` between their parts. */
  writeFile(path: string, content: string | Uint8Array): Promise<void>;
  /** Writes what `update` makes of the file's latest content. It is called again if another write came first. */
  updateFile(path: string, update: (content: string | Uint8Array | undefined) => string | Uint8Array): Promise<void>;
  /** Text or bytes, whichever was written, or `undefined` if there is no such file. */
  readFile(path: string, options?: { version?: number }): Promise<string | Uint8Array | undefined>;
  /** The paths, sorted. */
  listFiles(options?: { version?: number }): Promise<string[]>;
  deleteFile(path: string): Promise<void>;
  /** The journal, oldest first. */
  history(): Promise<ResourceVersion[]>;
  /** The state and the files as they were at a version. */
  at(version: number): Promise<{ state: State; files: FileInfo[] }>;
  /** What differs between two versions. By default, `to` is the latest. */
  diff(from: number, to?: number): Promise<ResourceDiff>;
  /** Makes a new version that equals an old one. */
  revert(version: number): Promise<void>;
}

/** Defines a resource, for `sessionResources`, `userResources`, `projectResources` or a flow's `resources`. */
export function defineResource<StateSchema extends MaybeSchema = undefined>(
  config: ResourceConfig<StateSchema> = {},
): ResourceDefinition<SchemaOutput<StateSchema, Record<never, never>>> {
  assertSchema(config.stateSchema, "The stateSchema of a resource");
  if (config.stateSchema) fieldsOf(config.stateSchema, "The stateSchema of a resource");
  const allowedExtensions = config.allowedExtensions?.map((extension) => {
    if (/^\.[^/\\]+$/.test(extension)) return extension.toLowerCase();
    throw invalidDefinition(`"${extension}" in allowedExtensions must start with a dot, such as ".md".`);
  });
  return Object.freeze({ ...config, kind: "resource", allowedExtensions, writable: config.writable ?? true });
}

export function assertResources(resources: ResourceDefinitions | undefined, where: string): void {
  for (const [name, resource] of Object.entries(resources ?? {})) {
    if (!/^[A-Za-z][\w-]{0,47}$/.test(name)) {
      throw invalidDefinition(`Rename "${name}" in ${where}: use a letter, then up to 47 letters, digits, "_" or "-".`);
    }
    if (resource?.kind !== "resource") throw invalidDefinition(`Make "${name}" in ${where} with defineResource.`);
  }
}
