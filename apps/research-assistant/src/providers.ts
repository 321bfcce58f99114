import { setTimeout as sleep } from "node:timers/promises";
import type { LanguageModelV4 } from "@ai-sdk/provider";
import { offlineModel } from "./offline/model.ts";
import { type Environment, SetupError, variable, wholeNumber } from "./settings.ts";

export interface Provider {
  /** As the page and the terminal show it. */
  label: string;
  isOffline: boolean;
  model: LanguageModelV4;
}

function address(env: Environment, name: string): string | undefined {
  const url = variable(env, name);
  if (url === undefined || /^https?:$/.test(URL.parse(url)?.protocol ?? "")) return url;
  throw new SetupError(`${name} is "${url}". Give a whole address, such as http://localhost:11434/v1.`);
}

const online = (name: string, model: LanguageModelV4): Provider => ({
  label: `${name} · ${model.modelId}`,
  isOffline: false,
  model,
});

interface Choice {
  /** The variables that select it, any one of which is enough. */
  needs: string[];
  create(env: Environment, value: string, model: string | undefined): Promise<Provider>;
}

/** In order of preference. Each package is loaded only if it is chosen. */
const CHOICES: Record<string, Choice> = {
  anthropic: {
    needs: ["ANTHROPIC_API_KEY"],
    async create(env, apiKey, model = "claude-sonnet-5") {
      const { createAnthropic } = await import("@ai-sdk/anthropic");
      return online("Anthropic", createAnthropic({ apiKey, baseURL: address(env, "ANTHROPIC_BASE_URL") })(model));
    },
  },
  openai: {
    needs: ["OPENAI_API_KEY"],
    async create(env, apiKey, model = "gpt-5-mini") {
      const { createOpenAI } = await import("@ai-sdk/openai");
      return online("OpenAI", createOpenAI({ apiKey, baseURL: address(env, "OPENAI_BASE_URL") })(model));
    },
  },
  google: {
    needs: ["GOOGLE_GENERATIVE_AI_API_KEY", "GEMINI_API_KEY", "GOOGLE_API_KEY"],
    async create(env, apiKey, model = "gemini-flash-latest") {
      const { createGoogleGenerativeAI } = await import("@ai-sdk/google");
      return online("Google", createGoogleGenerativeAI({ apiKey, baseURL: address(env, "GOOGLE_BASE_URL") })(model));
    },
  },
  compatible: {
    needs: ["OPENAI_COMPATIBLE_BASE_URL", "OPENAI_BASE_URL"],
    async create(env, url, model) {
      const baseURL = address(env, "OPENAI_COMPATIBLE_BASE_URL") ?? address(env, "OPENAI_BASE_URL") ?? url;
      if (!model) throw new SetupError(`Set MODEL to the name of a model at ${url} that can call tools.`);
      const { createOpenAICompatible } = await import("@ai-sdk/openai-compatible");
      const apiKey = variable(env, "OPENAI_COMPATIBLE_API_KEY");
      const provider = createOpenAICompatible({ name: "compatible", baseURL, apiKey, includeUsage: true });
      return online(new URL(baseURL).host, provider(model));
    },
  },
};

function offline(env: Environment): Provider {
  const delayMs = wholeNumber(env, "OFFLINE_DELAY_MS", 12, 10_000);
  const pace = delayMs ? (signal?: AbortSignal) => sleep(delayMs, undefined, { signal }) : undefined;
  return { label: "Offline model", isOffline: true, model: offlineModel({ pace }) };
}

/** The provider that `PROVIDER` names, else the first that is set up, else the offline model. */
export async function chooseProvider(env: Environment): Promise<Provider> {
  const asked = variable(env, "PROVIDER")?.toLowerCase();
  for (const [name, { needs, create }] of Object.entries(CHOICES)) {
    if (asked && asked !== name) continue;
    const value = needs.map((need) => variable(env, need)).find(Boolean);
    if (value) return create(env, value, variable(env, "MODEL"));
    if (asked) throw new SetupError(`PROVIDER is "${asked}", which needs ${needs[0]} to be set.`);
  }
  if (!asked || asked === "offline") return offline(env);
  throw new SetupError(`PROVIDER is "${asked}". The choices are: ${Object.keys(CHOICES).join(", ")}, offline.`);
}
