import { invalidDefinition } from "../errors.ts";
import type { ResourceDefinitions } from "../flows/resource.ts";
import type { MaybeSchema, SchemaInput, SchemaOutput } from "../schemas/schema.ts";
import { asFactory, BlockObject } from "./block.ts";
import type { Declarations, DeclaredContext, NoFields } from "./context.ts";
import { definitionOf } from "./definition.ts";
import { assertFunction, toDefinition } from "./options.ts";
import type { AnyBlock, Block, BlockInput, BlockOutput, CommonConfig, MaybePromise } from "./types.ts";

/** The input that every one of these blocks takes. */
export type SharedInput<Blocks> = {
  [Key in keyof Blocks]: (input: BlockInput<Blocks[Key]>) => void;
}[keyof Blocks] extends (input: infer Input) => void
  ? Input
  : never;

/** The options of a router. */
export interface RouterConfig<InputSchema, OutputSchema, Input, Routes, Ctx>
  extends CommonConfig<InputSchema, OutputSchema, Input, Ctx> {
  /** Each gets the router's input. */
  routes: Routes & NoInfer<{ [Key in keyof Routes]: Block<Input, SchemaInput<OutputSchema, unknown>> }>;
  /** Picks a route. The choice is recorded, so it may read state or ask a model through `ctx.run`. */
  select: (input: Input, ctx: Ctx) => MaybePromise<NoInfer<keyof Routes & string>>;
}

/** The type of {@link router}. */
export interface RouterFactory {
  <
    Routes extends Record<string, AnyBlock>,
    InputSchema extends MaybeSchema = undefined,
    OutputSchema extends MaybeSchema = undefined,
    Input = SharedInput<Routes>,
    Session extends MaybeSchema = undefined,
    User extends MaybeSchema = undefined,
    Project extends MaybeSchema = undefined,
    SessionResources extends ResourceDefinitions = NoFields,
    UserResources extends ResourceDefinitions = NoFields,
    ProjectResources extends ResourceDefinitions = NoFields,
    SequencerSchema extends MaybeSchema = undefined,
  >(
    config: Declarations<Session, User, Project, SessionResources, UserResources, ProjectResources> & {
      /** Types `ctx.sequencer`, the state of the enclosing sequencer. */
      sequencerStateSchema?: SequencerSchema;
    } & RouterConfig<
        InputSchema,
        OutputSchema,
        SchemaOutput<InputSchema, Input>,
        Routes,
        DeclaredContext<
          Session,
          User,
          Project,
          SessionResources,
          UserResources,
          ProjectResources,
          SchemaOutput<SequencerSchema, Record<string, unknown>>
        >
      >,
  ): Block<SchemaInput<InputSchema, Input>, SchemaOutput<OutputSchema, BlockOutput<Routes[keyof Routes]>>>;
  readonly "~factory": "router";
}

function createRouter(config: { routes?: Record<string, unknown> }): BlockObject {
  const definition = toDefinition("router", config);
  const of = `of router "${definition.name}"`;
  assertFunction(definition.select, `select ${of}`);
  const routes = Object.entries(config.routes ?? {});
  if (routes.length === 0) throw invalidDefinition(`The routes ${of} are empty. Give at least one.`);
  definition.routes = new Map(routes.map(([key, block]) => [key, definitionOf(block, `Route "${key}" ${of}`)]));
  return new BlockObject(definition);
}

/** A block that runs one of several others. */
export const router: RouterFactory = /* @__PURE__ */ asFactory("router", createRouter);
