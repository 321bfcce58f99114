import { type Flow, foldItems, MillraceError, type RequestResult, type SuspensionItem } from "@millrace/core";
import { type FlowDefinition, flowDefinitionOf, invalidDefinition } from "@millrace/core/internal";
import {
  createRuntime,
  memoryStore,
  type RequestHandle,
  type Runtime,
  type StartOptions,
  type Store,
} from "@millrace/server";
import { FORCED_MODEL, type RequestRef } from "@millrace/server/internal";
import type { Answers, TestOptions, TestResult } from "../types.ts";
import { expireEarliest, expireLeases } from "./clock.ts";
import { inspect, itemsOf } from "./inspect.ts";
import { mortalStore } from "./mortal-store.ts";
import { seedingFlow } from "./seed.ts";

/** One request to make. */
export interface Turn {
  action?: string;
  input?: unknown;
  answers?: Answers;
}

export async function openStore({ store = memoryStore }: TestOptions): Promise<Store> {
  return typeof store === "function" ? store() : store;
}

/** Counted from the log, so that a crash cannot put a list out of step. What only a crash asks takes no entry. */
async function listedAnswer(
  request: RequestHandle,
  { kind }: SuspensionItem,
  answers: readonly unknown[],
): Promise<unknown> {
  if (kind === "interrupted") return undefined;
  const shown = foldItems(await itemsOf(request));
  return answers[
    shown.filter((item) => item.type === "suspension" && item.kind !== "interrupted" && item.outcome === "answered")
      .length
  ];
}

/** The first open suspension that the test has an answer to. */
async function nextAnswer(
  request: RequestHandle,
  open: SuspensionItem[],
  answers: Answers,
): Promise<{ id: string; answer: unknown } | undefined> {
  for (const suspension of open) {
    const answer = await (typeof answers === "function"
      ? answers(suspension)
      : listedAnswer(request, suspension, answers));
    if (answer !== undefined) return { id: suspension.id, answer };
  }
  return undefined;
}

/**
 * One session of a flow under test. Each move opens a runtime, takes a request to its next stop and closes the runtime
 * again, so a test has nothing to clean up, and every pause is also a restart.
 */
export class Stage {
  /** How many commits have been tried, those that crashed included. */
  commits = 0;
  readonly #flow: Flow;
  readonly #definition: FlowDefinition;
  readonly #store: Store;
  readonly #options: TestOptions;
  readonly #owners: Required<Omit<StartOptions, "action" | "input" | "idempotencyKey" | "traceparent">>;

  constructor(flow: Flow, store: Store, options: TestOptions) {
    const { userId = "test-user", projectId = "test-project", sessionId = "test-session" } = options;
    this.#definition = flowDefinitionOf(flow);
    this.#flow = flow;
    this.#store = store;
    this.#options = options;
    this.#owners = { flowKind: flow.kind, flowId: flow.id, userId, projectId, sessionId };
  }

  async seed(): Promise<void> {
    const flow = seedingFlow(this.#definition, this.#options);
    if (!flow) return;
    const { error } = await this.#live(
      flow,
      () => false,
      async (runtime) => (await runtime.start({ ...this.#owners, action: "seed" })).result(),
    );
    if (error) throw new MillraceError(error.code, `The state that the test begins with is invalid. ${error.message}`);
  }

  async send({ action, input, answers }: Turn): Promise<TestResult> {
    const actions = [...this.#definition.actions.keys()];
    const name = action ?? (actions.length === 1 ? actions[0] : undefined);
    if (name === undefined) throw invalidDefinition(`Say which action to run: ${actions.join(", ")}.`);
    const { sessionId } = this.#owners;
    // The key lets a crashed start be repeated, and gives a request the same id in every run of a test.
    const [cursor = 0] = await this.#store.readCursors([sessionId]);
    const idempotencyKey = `${sessionId.slice(0, 100)}@${cursor}`;
    return this.#move(answers, (runtime) => runtime.start({ ...this.#owners, action: name, input, idempotencyKey }));
  }

  /** Removes all that the test has stored. */
  async clear(): Promise<void> {
    const { sessionId, userId, projectId } = this.#owners;
    await this.#store.deleteSession(sessionId);
    await this.#store.deleteDocuments(`user:${userId}`);
    await this.#store.deleteDocuments(`project:${projectId}`);
  }

  /** `begin` makes one commit. It is called again only where a crash took that commit's place. */
  async #move(answers: Answers | undefined, begin: (runtime: Runtime) => Promise<RequestRef>): Promise<TestResult> {
    let begun: RequestRef | undefined;
    const diesNow = (): boolean => {
      this.commits++;
      return this.#options.crashAt?.includes(this.commits) ?? false;
    };
    return this.#live(this.#flow, diesNow, async (runtime, wake) => {
      begun ??= await begin(runtime);
      const ref = begun;
      const result = await this.#drive(runtime.request(ref.requestId), answers ?? [], wake);
      const then = (act: (request: RequestHandle) => Promise<void>): Promise<TestResult> =>
        this.#move(answers, (next) => act(next.request(ref.requestId)).then(() => ref)).finally(() =>
          this.#store.close(),
        );
      return {
        ...result,
        ...(await inspect(runtime, this.#definition, ref)),
        resume: (suspensionId, answer) => then((request) => request.resume(suspensionId, answer)),
        retry: () => then((request) => request.retry()),
        expire: async () => {
          if (!result.suspensions.some(({ expiresAt }) => expiresAt !== undefined))
            throw invalidDefinition("No open suspension has a deadline.");
          await expireEarliest(this.#store, ref);
          return then(async () => {});
        },
        send: (turn) => this.send({ answers, ...turn }).finally(() => this.#store.close()),
      };
    });
  }

  /** Answers what the test has answers to, and skips ahead where only timers are left. */
  async #drive(request: RequestHandle, answers: Answers, wake: () => void): Promise<RequestResult> {
    for (;;) {
      const result = await request.result();
      if (result.status !== "suspended") return result;
      const open = result.suspensions.filter(({ kind }) => kind !== "timer");
      const next = await nextAnswer(request, open, answers);
      if (next) await request.resume(next.id, next.answer);
      else if (open.length) return result;
      else await expireEarliest(this.#store, result).then(wake);
    }
  }

  /** Does the work in a runtime, and again in a new one each time that it crashes. */
  async #live<Result>(
    flow: Flow,
    diesNow: () => boolean,
    work: (runtime: Runtime, wake: () => void) => Promise<Result>,
  ): Promise<Result> {
    const { sessionId } = this.#owners;
    const { model, defaultModel = model, models, prices, limits } = this.#options;
    const settings = { defaultModel, models, prices, limits, [FORCED_MODEL]: model };
    for (;;) {
      const { store, failure, isDead, wake } = mortalStore(this.#store, sessionId, diesNow);
      const runtime = createRuntime({ flows: [flow], store, logger: false, ...settings });
      try {
        return await Promise.race([work(runtime, wake), failure]);
      } catch (error) {
        if (!isDead()) throw error;
      } finally {
        await runtime.close();
      }
      await expireLeases(this.#store, sessionId);
    }
  }
}
