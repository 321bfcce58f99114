import type { NoFields } from "../blocks/context.ts";
import { definitionOf } from "../blocks/definition.ts";
import { assertName, assertOneOf, assertStateSchema, SCOPE_NAMES } from "../blocks/options.ts";
import type { AnyBlock } from "../blocks/types.ts";
import { invalidDefinition } from "../errors.ts";
import type { ScopeName } from "../items/types.ts";
import type { MaybeSchema, SchemaOutput } from "../schemas/schema.ts";
import { allBlocks, type MergedScope, mergeScope } from "./bubble.ts";
import { assertResources, type ResourceDefinitions } from "./resource.ts";
import type {
  Action,
  ActionDefinition,
  Flow,
  FlowConfig,
  FlowDefinition,
  FlowTypes,
  Schedule,
  TypesOf,
} from "./types.ts";

/** Kinds, ids and action names are parts of URLs. */
function assertUrlName(value: string, what: string): void {
  assertName(value, what);
  if (/^\w[\w.:-]{0,127}$/.test(value)) return;
  throw invalidDefinition(`${what} is "${value}". Use up to 128 letters, digits, "_", ".", ":" and "-".`);
}

function readActions(kind: string, given: Record<string, Action> | undefined): Map<string, ActionDefinition> {
  const entries = Object.entries(given ?? {});
  if (entries.length === 0) throw invalidDefinition(`Flow "${kind}" has no actions. Give one: { chat: { block } }.`);
  return new Map(
    entries.map(([name, action]) => {
      assertUrlName(name, `The name of an action of flow "${kind}"`);
      const block = definitionOf(action?.block, `The block of action "${name}" in flow "${kind}"`);
      const userMessage = action.userMessage as ActionDefinition["userMessage"];
      return [name, { block, userMessage, supersede: action.supersede ?? true }];
    }),
  );
}

function instantiate<Types extends FlowTypes>(definition: FlowDefinition): Flow<Types> {
  const named = ({ id }: { id: string }): Flow<Types> => {
    assertUrlName(id, `The id of flow "${definition.kind}"`);
    return instantiate({ ...definition, id });
  };
  return Object.freeze(Object.assign(named, { kind: definition.kind, id: definition.id, "~flow": definition }));
}

/** Defines a flow. The state and resources that its blocks declare bubble up into it. */
export function defineFlow<
  Blocks extends Record<string, AnyBlock>,
  StateSchema extends MaybeSchema = undefined,
  Resources extends ResourceDefinitions = NoFields,
  const Exposed extends string = never,
>(
  config: FlowConfig<Blocks, StateSchema, Resources, Exposed>,
): Flow<TypesOf<Blocks, SchemaOutput<StateSchema, NoFields>, Resources, Exposed>> {
  const { kind, description } = config;
  assertUrlName(kind, "The kind of a flow");
  const actions = readActions(kind, config.actions as Record<string, Action>);
  const concurrency = config.session?.concurrency ?? "queue";
  assertOneOf(concurrency, ["queue", "reject", "interrupt", "parallel"], `The concurrency of flow "${kind}"`);

  for (const scope of SCOPE_NAMES) {
    assertStateSchema(config[scope]?.stateSchema, `The ${scope} stateSchema of flow "${kind}"`);
    assertResources(config[scope]?.resources, `the ${scope} resources of flow "${kind}"`);
  }
  const blocks = allBlocks([...actions.values()].map((action) => action.block));
  const merge = (scope: ScopeName): MergedScope => mergeScope(scope, kind, config[scope] ?? {}, blocks);
  const scopes = { session: merge("session"), user: merge("user"), project: merge("project") };

  const schedules = new Map(Object.entries((config.schedules ?? {}) as Record<string, Schedule>));
  for (const [name, schedule] of schedules) {
    const of = `of schedule "${name}" in flow "${kind}"`;
    assertUrlName(name, `The name ${of}`);
    assertOneOf(schedule.action ?? "undefined", [...actions.keys()], `The action ${of}`);
    assertName(schedule.cron, `The cron ${of}`);
    assertName(schedule.userId, `The userId ${of}`);
  }
  return instantiate({ kind, id: "default", description, actions, scopes, concurrency, schedules });
}

/** Takes any value, since callers without types reach this too. */
export function flowDefinitionOf(flow: unknown): FlowDefinition {
  if (typeof flow === "function" && "~flow" in flow) return flow["~flow"] as FlowDefinition;
  throw invalidDefinition("A value given as a flow is not one. Make it with defineFlow.");
}
