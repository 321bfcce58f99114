import type { JsonSchema, Schema } from "@millrace/core";
import { type Definition, type FlowDefinition, inputSchemaOf, outputSchemaOf } from "@millrace/core/internal";
import { type Shape, shapeOf } from "@millrace/server/internal";
import type { StandardSchemaWithJSON, Tool } from "@modelcontextprotocol/server";
import { argumentsOf } from "../shared/schemas.ts";

/** An action as a tool. */
export interface ActionTool {
  listing: Tool;
  shape: Shape;
}

/** In the draft that MCP assumes. `undefined` where the schema's library cannot give one. */
function jsonOf(schema: Schema | undefined, side: "input" | "output"): JsonSchema | undefined {
  const standard: Partial<StandardSchemaWithJSON["~standard"]> | undefined = schema?.["~standard"];
  try {
    const json = standard?.jsonSchema?.[side]({ target: "draft-2020-12", libraryOptions: { unrepresentable: "any" } });
    return json && JSON.parse(JSON.stringify(json));
  } catch {
    return undefined;
  }
}

async function toTool(name: string, block: Definition): Promise<ActionTool> {
  const schema = inputSchemaOf(block);
  const input = jsonOf(schema, "input");
  // zod 3 gives none by itself, but a generator can convert it. Failing that, any object is taken to the real check.
  const shape = input || !schema ? argumentsOf(input) : await shapeOf(schema, "input", name).catch(() => argumentsOf());
  const output = jsonOf(outputSchemaOf(block), "output");
  const outputSchema = output?.type === "object" ? { ...output, type: "object" as const } : undefined;
  const inputSchema = { ...shape.json, type: "object" as const };
  return { shape, listing: { name, description: block.description, inputSchema, outputSchema } };
}

/** By name. `only` must hold names of the flow's actions. */
export async function actionTools(flow: FlowDefinition, only?: readonly string[]): Promise<Map<string, ActionTool>> {
  const tools = new Map<string, ActionTool>();
  for (const [name, { block }] of flow.actions)
    if (only?.includes(name) ?? true) tools.set(name, await toTool(name, block));
  return tools;
}
