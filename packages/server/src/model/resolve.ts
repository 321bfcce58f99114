import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { MillraceError, type Model } from "@millrace/core";
import { getOwn, invalidDefinition } from "@millrace/core/internal";
import { FORCED_MODEL, type ModelOptions } from "../options.ts";

export type LanguageModel = Exclude<Model, string>;

/** The key that each provider reads. One that is not listed says itself what it lacks, when it is called. */
const KEYS: Readonly<Record<string, string>> = {
  anthropic: "ANTHROPIC_API_KEY",
  cerebras: "CEREBRAS_API_KEY",
  cohere: "COHERE_API_KEY",
  deepseek: "DEEPSEEK_API_KEY",
  google: "GOOGLE_GENERATIVE_AI_API_KEY",
  groq: "GROQ_API_KEY",
  mistral: "MISTRAL_API_KEY",
  openai: "OPENAI_API_KEY",
  perplexity: "PERPLEXITY_API_KEY",
  xai: "XAI_API_KEY",
};

const FAMILIES: readonly (readonly [RegExp, string])[] = [
  [/^(gpt-|chatgpt-|o\d(-|$))/, "openai"],
  [/^claude-/, "anthropic"],
  [/^(gemini|gemma)-/, "google"],
  [/^grok-/, "xai"],
  [/^(mistral|ministral|magistral|codestral|devstral|pixtral)-/, "mistral"],
  [/^deepseek-/, "deepseek"],
];

function notFound(message: string): MillraceError {
  return new MillraceError("model_not_found", message);
}

const packages = new Map<string, Record<string, unknown>>();

/** The project comes first: under pnpm, this package cannot see the project's dependencies. */
function locate(packageName: string): string | undefined {
  for (const from of [join(process.cwd(), "package.json"), process.argv[1], import.meta.url]) {
    try {
      if (from) return createRequire(from).resolve(packageName);
    } catch {
      // It is not installed there.
    }
  }
  return undefined;
}

async function load(packageName: string): Promise<Record<string, unknown> | undefined> {
  const loaded = packages.get(packageName);
  const path = loaded ? undefined : locate(packageName);
  if (!path) return loaded;
  const exports = await import(/* webpackIgnore: true */ /* @vite-ignore */ pathToFileURL(path).href);
  packages.set(packageName, exports);
  return exports;
}

function isProvider(value: unknown): value is { languageModel(id: string): LanguageModel } {
  return typeof (value as { languageModel?: unknown } | undefined)?.languageModel === "function";
}

async function fromProvider(name: string, known: string[]): Promise<LanguageModel> {
  const [, prefix, rest] = /^([a-z][a-z0-9-]*)\/(.+)$/.exec(name) ?? [];
  const provider = prefix ?? FAMILIES.find(([pattern]) => pattern.test(name))?.[1];
  if (!provider) {
    const listed = known.length ? ` Those are: ${known.join(", ")}.` : "";
    throw notFound(
      `Model "${name}" is not known. Write it as "provider/model", or add it to the runtime's models.${listed}`,
    );
  }
  const packageName = `@ai-sdk/${provider}`;
  const key = getOwn(KEYS, provider);
  const exports = await load(packageName);
  if (!exports) {
    const andKey = key && !process.env[key] ? `, and set ${key}` : "";
    throw notFound(
      `Model "${name}" needs the package ${packageName}. Install it${andKey}, or add the model to the runtime's models.`,
    );
  }
  if (key && !process.env[key]) throw notFound(`Model "${name}" needs a key. Set ${key} in the environment.`);
  // The package's own instance read the environment when it was imported, which may have been before that was loaded.
  const factory = Object.entries(exports).find(([exported]) => exported.toLowerCase() === `create${provider}`)?.[1];
  const instance = [typeof factory === "function" && factory(), ...Object.values(exports)].find(isProvider);
  if (!instance)
    throw notFound(
      `${packageName} has no ready-made provider. Create the model "${name}" with it, and add that to the runtime's models.`,
    );
  return instance.languageModel(rest ?? name);
}

/** A string is never handed to the AI SDK, which would send it to a gateway. */
export async function resolveModel(given: Model, options: ModelOptions): Promise<LanguageModel> {
  const { models, [FORCED_MODEL]: model = given } = options;
  let found: Model | undefined = model;
  if (typeof model === "string") {
    found = (typeof models === "function" ? await models(model) : models && getOwn(models, model)) ?? model;
  }
  if (typeof found === "string") return fromProvider(found, typeof models === "object" ? Object.keys(models) : []);
  if (typeof found?.doStream === "function") return found;
  throw invalidDefinition('A model must be an AI SDK language model, such as openai("gpt-5-mini"), or a name.');
}
