import {
  type AnyBlock,
  type Context,
  defineFlow,
  type Flow,
  handler,
  type Scope,
  type ScopeName,
} from "@millrace/core";
import { type FlowDefinition, fieldsOf, invalidDefinition, SCOPE_NAMES } from "@millrace/core/internal";
import type { ResourceContents, TestOptions } from "../types.ts";

function undeclared(what: string, known: Iterable<string>): Error {
  return invalidDefinition(
    `The test gives ${what}, which nothing declares. Declared: ${[...known].join(", ") || "none"}.`,
  );
}

type State = Record<string, unknown>;
type OpenScope = Scope<State, Record<string, { "~state"?: State }>>;

/** The seeds declare their fields under computed keys, which the compiler cannot follow. The runtime checks each write. */
const scopeOf = (ctx: Context, scope: ScopeName): OpenScope => ctx[scope] as OpenScope;

function stateSeeds({ scopes }: FlowDefinition, scope: ScopeName, given: Record<string, unknown> = {}): AnyBlock[] {
  const { schemas, fields } = scopes[scope];
  const stray = Object.keys(given).find((key) => !fields.has(key));
  if (stray !== undefined) throw undeclared(`the ${scope} state field "${stray}"`, fields);
  return schemas.flatMap((schema) => {
    const own = Object.entries(given).filter(([key]) => fieldsOf(schema).has(key));
    if (own.length === 0) return [];
    return handler({
      name: "seed",
      [`${scope}StateSchema`]: schema,
      execute: (_, ctx) => scopeOf(ctx, scope).patchState(Object.fromEntries(own)),
    });
  });
}

function resourceSeed(
  { scopes }: FlowDefinition,
  name: string,
  { state, files = {} }: Partial<ResourceContents>,
): AnyBlock {
  const scope = SCOPE_NAMES.find((one) => scopes[one].resources.has(name));
  if (!scope)
    throw undeclared(
      `the resource "${name}"`,
      SCOPE_NAMES.flatMap((one) => [...scopes[one].resources.keys()]),
    );
  return handler({
    name: "seed",
    [`${scope}Resources`]: { [name]: { ...scopes[scope].resources.get(name), writable: true } },
    execute: async (_, ctx) => {
      const { resources } = scopeOf(ctx, scope);
      if (state) await resources[name]?.patchState(state);
      for (const [path, content] of Object.entries(files)) await resources[name]?.writeFile(path, content);
    },
  });
}

/** A flow of the same name, whose action "seed" makes the writes that a test begins with. They are validated like any. */
export function seedingFlow(flow: FlowDefinition, options: TestOptions): Flow | undefined {
  const seeds = [
    ...stateSeeds(flow, "session", options.state),
    ...stateSeeds(flow, "user", options.userState),
    ...stateSeeds(flow, "project", options.projectState),
    ...Object.entries(options.resources ?? {}).map(([name, contents]) => resourceSeed(flow, name, contents)),
  ];
  if (seeds.length === 0) return undefined;
  const block = handler({
    name: "seed",
    execute: async (_, ctx) => {
      // None of them reads its input.
      for (const seed of seeds) await ctx.run(seed, undefined as never);
    },
  });
  return defineFlow({ kind: flow.kind, actions: { seed: { block } } })({ id: flow.id });
}
