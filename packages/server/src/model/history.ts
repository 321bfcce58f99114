import { type HistoryOptions, type HistoryView, MillraceError, type RecordedPrompt } from "@millrace/core";
import { copy, HISTORY_TYPES, HistoryWindow } from "@millrace/core/internal";
import type { ModelMessage } from "ai";
import { readTurn, readTurns } from "../log/turns.ts";
import type { Frame } from "../runtime/frame.ts";
import type { Run } from "../runtime/run.ts";
import { checkedValue, isSame } from "../runtime/values.ts";
import type { RequestRecord } from "../stores/store.ts";

/** They keep the cost of a turn flat however long the session gets, and the prompt within most models' windows. */
export const DEFAULT_TURNS = 100;
const DEFAULT_TOKENS = 100_000;

/** Pages grow, since a token limit or a summary often ends the search early. */
const FIRST_PAGE = 16;
const LARGEST_PAGE = 128;

/** Where each message that `llm()` gave came from, and what it was before users' code got it. */
const origins = new WeakMap<ModelMessage, { frame: Frame; view: HistoryView; index: number; original: ModelMessage }>();

export async function currentView(run: Run, limits: Omit<HistoryView, "through">): Promise<HistoryView> {
  const [through = 0] = await run.engine.log.store.readCursors([run.sessionId]);
  return { through, ...limits };
}

/** Reads back from the request's start, only as far as the view's limits or the latest summary. */
export async function readWindow({ engine, request, sessionId }: Run, view: HistoryView): Promise<HistoryWindow> {
  const { store } = engine.log;
  const { through } = view;
  const window = new HistoryWindow(view, await readTurn(store, request, { through, types: ["summary"] }));
  let before: RequestRecord | undefined = request;
  // Enough to fill the window, unless some turns have nothing for it.
  let wanted = view.maxTurns + 1;
  for (let size = FIRST_PAGE; before; size = Math.min(size * 2, LARGEST_PAGE)) {
    const limit = wanted > 0 ? Math.min(size, wanted) : size;
    wanted -= limit;
    const page: RequestRecord[] = await store.listRequests({ sessionId, before, limit });
    const turns = Map.groupBy(
      await readTurns(store, page, { through, types: HISTORY_TYPES }),
      (item) => item.requestId,
    );
    if (!page.every(({ first, requestId }) => window.add(first, turns.get(requestId) ?? []))) break;
    before = page[limit - 1];
  }
  return window;
}

function limitOf(value: number | undefined, name: string, otherwise: number): number {
  if (value === undefined) return otherwise;
  if (typeof value === "number" && value >= 0) return Math.min(Math.floor(value), Number.MAX_SAFE_INTEGER - 1);
  throw new MillraceError("invalid_definition", `${name} of llm() is ${String(value)}. Give a number from 0 up.`);
}

/** `ctx.session.items.llm()`. */
export async function readHistory(frame: Frame, options: HistoryOptions = {}): Promise<ModelMessage[]> {
  const { run, block } = frame;
  // Turns must not drop out before they have been summarised.
  const compactsAt = (block.kind === "generator" && block.compact?.afterTokens) || 0;
  const view = await currentView(run, {
    maxTurns: limitOf(options.maxTurns, "maxTurns", DEFAULT_TURNS),
    maxTokens: limitOf(options.maxTokens ?? Math.max(DEFAULT_TOKENS, 2 * compactsAt), "maxTokens", DEFAULT_TOKENS),
  });
  return (await readWindow(run, view)).messages().map((original, index) => {
    const message = copy(original);
    origins.set(message, { frame, view, index, original });
    return message;
  });
}

type RecordedHistory = NonNullable<RecordedPrompt["history"]>;

/** The form in which a generator records its history: the log's own messages by reference, and the rest as they are. */
export function recordHistory(
  frame: Frame,
  given: readonly ModelMessage[],
): { recorded: RecordedHistory; messages: ModelMessage[] } {
  const recorded: RecordedHistory = [];
  const messages = given.map((message) => {
    const origin = origins.get(message);
    if (origin?.frame.run !== frame.run || !isSame(message, origin.original)) {
      // It is a copy of what was given.
      const own = checkedValue(message, `The history of generator "${frame.block.name}"`) as ModelMessage;
      recorded.push(own);
      return own;
    }
    const last = recorded.at(-1);
    if (last && "view" in last && last.view === origin.view && last.end === origin.index) last.end++;
    else recorded.push({ view: origin.view, start: origin.index, end: origin.index + 1 });
    return origin.original;
  });
  return { recorded, messages };
}

/** The messages that {@link recordHistory} was given. */
export async function restoreHistory(run: Run, recorded: RecordedHistory): Promise<ModelMessage[]> {
  const views = new Map<string, ModelMessage[]>();
  const messages: ModelMessage[][] = [];
  for (const entry of recorded) {
    if ("view" in entry) {
      const key = JSON.stringify(entry.view);
      const all = views.get(key) ?? (await readWindow(run, entry.view)).messages();
      views.set(key, all);
      messages.push(all.slice(entry.start, entry.end));
    } else messages.push([entry]);
  }
  return messages.flat();
}
