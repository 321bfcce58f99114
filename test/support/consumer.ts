const times = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

/** A large program over the packages. Its wrong connections are marked, so that the compiler must report them. */
export function largeProgram(prefix: string) {
  const tool = (index: number) => `
const tool${index} = handler({
  name: "tool${index}",
  inputSchema: z.object({ query${index}: z.string(), limit: z.number().optional() }),
  sessionStateSchema: z.object({ seen${index}: z.array(z.string()).default([]) }),
  execute: (input, ctx) => ({ found: input.query${index}.length + ctx.session.state.seen${index}.length }),
});`;
  const step = (index: number) => `
const step${index} = handler({
  name: "step${index}",
  inputSchema: z.object({ value${index}: z.number() }),
  execute: (input) => ({ value${index + 1}: input.value${index} + 1 }),
});`;
  const link = (index: number) =>
    index % 2 ? `  .then((last) => ({ value${index}: last.value${index} }), step${index})` : `  .then(step${index})`;
  return `
import { createClient } from "${prefix}client";
import { defineFlow, defineResource, generator, handler, resourceTools, router, sequencer } from "${prefix}core";
import { createFlowApiRouter } from "${prefix}server";
import { z } from "zod";
${times(50, tool)}
${times(101, step)}

export const agent = generator({ name: "agent", model: "gpt-5-mini", tools: [${times(50, (index) => `tool${index},`)}] });

export const pipeline = sequencer({ name: "pipeline" })
${times(100, link)};

export const flow = defineFlow({ kind: "large", actions: { ask: { block: agent }, count: { block: pipeline } } });
export const { GET, POST, DELETE } = createFlowApiRouter({ flows: [flow] });

const client = createClient<typeof flow>({ baseUrl: "/api", flowKind: "large" });
const result = await client.run("count", { value0: 1 });
export const total: number | undefined = result.output?.value100;

// With "declaration", each type that these infer must have a name that the package exports.
export const notes = defineResource({ stateSchema: z.object({ count: z.number().default(0) }) });
export const noteTools = resourceTools("notes", notes);
export const start = sequencer({ name: "start", sessionResources: { notes } });
export const both = start.parallel({ left: tool0, right: { connector: () => ({ query1: "" }), block: tool1 } });
export const later = sequencer({ name: "later" }).then(step0).exitIf(() => false).parallel({ next: step1 });
export const choice = router({ name: "choice", routes: { step0, again: step0.cached({ scope: "user" }) }, select: () => "again" });
export const exposing = defineFlow({ kind: "exposing", actions: { choice: { block: choice } }, session: { resources: { notes }, expose: ["notes"] } });
export const typedClient = client;

pipeline.then(step100);
// @ts-expect-error
pipeline.then(step7);
// @ts-expect-error
pipeline.then((last) => ({ value100: String(last.value100) }), step100);
// @ts-expect-error
client.run("count", { value1: 1 });
`;
}
