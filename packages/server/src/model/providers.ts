import type { JsonSchema } from "@millrace/core";
import type { GeneratorDefinition } from "@millrace/core/internal";
import type { LanguageModel } from "./resolve.ts";
import { isStrict } from "./schemas.ts";

/* What is known of particular providers. Any other gets the treatment that works everywhere. */

/** Whether the provider passes an output's schema on. Many compatible servers only hear "answer in JSON". */
export function enforcesSchema({ provider }: LanguageModel): boolean {
  return /^(openai|azure|anthropic|google)\./.test(provider);
}

/** Whether the model can still call tools while it is held to a schema. */
export function takesSchemaWithTools({ provider, modelId }: LanguageModel): boolean {
  return /^(openai|azure|anthropic)\./.test(provider) || (/^google\./.test(provider) && /gemini-[3-9]/.test(modelId));
}

type ProviderOptions = GeneratorDefinition["providerOptions"];

/** Turns OpenAI's strict mode off for a schema that it would refuse. The answer is validated here in any case. */
export function optionsFor(
  { provider }: LanguageModel,
  given: ProviderOptions,
  schema: JsonSchema | undefined,
): ProviderOptions {
  if (!schema || !/^(openai|azure)\./.test(provider) || isStrict(schema)) return given;
  return { ...given, openai: { strictJsonSchema: false, ...given?.openai } };
}
