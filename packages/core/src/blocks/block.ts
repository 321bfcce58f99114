import { invalidDefinition } from "../errors.ts";
import type { Schema } from "../schemas/schema.ts";
import type { Declarations } from "./context.ts";
import type { Callback, Definition, Operation, SequencerDefinition } from "./definition.ts";
import { assertFunction, assertOptions, SCOPE_NAMES } from "./options.ts";
import type { BlockKind, BlockOptions, CacheOptions } from "./types.ts";

/** Every block at run time. The factories give it its types. */
export class BlockObject {
  readonly kind: BlockKind;
  readonly name: string;
  readonly description: string | undefined;
  readonly "~definition": Definition;

  constructor(definition: Definition, kind: BlockKind = definition.kind) {
    assertOptions(definition);
    this.kind = kind;
    this.name = definition.name;
    this.description = definition.description;
    this["~definition"] = Object.freeze(definition);
    Object.freeze(this);
  }

  connectInput(connector: Callback, options: { inputSchema?: Schema } = {}): BlockObject {
    assertFunction(connector, `The argument of connectInput on block "${this.name}"`);
    const operations: Operation[] = [{ method: "then", connector, block: this["~definition"] }];
    return this.#wrap({ adapts: "input", inputSchema: options.inputSchema, operations });
  }

  connectOutput(connector: Callback): BlockObject {
    assertFunction(connector, `The argument of connectOutput on block "${this.name}"`);
    const block = this["~definition"];
    return this.#wrap({
      adapts: "output",
      operations: [
        { method: "then", block },
        { method: "map", connector },
      ],
    });
  }

  with(options: BlockOptions): BlockObject {
    return new BlockObject({ ...this["~definition"], ...options }, this.kind);
  }

  cached(options: CacheOptions): BlockObject {
    return new BlockObject({ ...this["~definition"], cache: { ...options } }, this.kind);
  }

  /** A sequencer around the block, so that options set afterwards apply to the new input and output. */
  #wrap(parts: Pick<SequencerDefinition, "adapts" | "inputSchema" | "operations">): BlockObject {
    const inner = this["~definition"];
    const { name, description, visibility } = inner;
    const wrapper: SequencerDefinition = { kind: "sequencer", name, description, visibility, ...parts };
    return new BlockObject({ ...declarationsOf(inner), ...wrapper }, this.kind);
  }
}

/** The state and resources that a block declares, for a block that stands in for it. */
export function declarationsOf(definition: Definition): Declarations {
  const keys = SCOPE_NAMES.flatMap((scope) => [`${scope}StateSchema`, `${scope}Resources`] as const);
  return Object.fromEntries(keys.map((key) => [key, definition[key]]));
}

/** Gives a factory its generic signature. This is the one boundary at which blocks gain their types. */
export function asFactory<Factory extends { readonly "~factory": BlockKind }>(
  kind: Factory["~factory"],
  create: (config: never) => BlockObject,
): Factory {
  const factory = (config: never): BlockObject => {
    if (typeof config === "object" && config !== null) return create(config);
    throw invalidDefinition(`Give ${kind} its options as an object: ${kind}({ name: "…" }).`);
  };
  return Object.assign(factory, { "~factory": kind }) as unknown as Factory;
}
