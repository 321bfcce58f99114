import type { JsonSchema, Schema } from "@millrace/core";
import { type FlowDefinition, inputSchemaOf, outputSchemaOf } from "@millrace/core/internal";
import type { StandardSchemaWithJSON, Tool } from "@modelcontextprotocol/server";
import { argumentsOf } from "../shared/schemas.ts";

/** An action as a tool. */
export interface ActionTool {
  listing: Tool;
  toInput(given: unknown): unknown;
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

/** By name. `only` must hold names of the flow's actions. */
export function actionTools(flow: FlowDefinition, only?: readonly string[]): Map<string, ActionTool> {
  const chosen = [...flow.actions].filter(([name]) => only?.includes(name) ?? true);
  return new Map(
    chosen.map(([name, { block }]) => {
      const { json, toInput } = argumentsOf(jsonOf(inputSchemaOf(block), "input"));
      const output = jsonOf(outputSchemaOf(block), "output");
      const outputSchema = output?.type === "object" ? { ...output, type: "object" as const } : undefined;
      return [name, { toInput, listing: { name, description: block.description, inputSchema: json, outputSchema } }];
    }),
  );
}
