import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { onTestFinished } from "vitest";

export type Responder = (response: ServerResponse) => void;

/** A provider on loopback. The n-th request gets the n-th answer, and those beyond get the last. */
export async function loopback(...answers: Responder[]) {
  const requests: { body: Record<string, unknown>; url?: string; at: number; closed: Promise<unknown> }[] = [];
  const server = createServer(async (request, response) => {
    const closed = once(response, "close");
    const body = request.method === "POST" ? await json(request) : {};
    requests.push({ body: body as Record<string, unknown>, url: request.url, at: performance.now(), closed });
    (answers[requests.length - 1] ?? answers.at(-1))?.(response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const baseURL = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { settings: { baseURL, apiKey: "sk-test" }, requests };
}

export const status =
  (code: number, headers = {}, message = "No."): Responder =>
  (response) => {
    response.writeHead(code, { "content-type": "application/json", ...headers });
    response.end(JSON.stringify({ type: "error", error: { type: "test", message } }));
  };

/** Sends the events, and then ends the response, cuts the socket or goes silent. */
export const events =
  (payloads: object[], then: "end" | "cut" | "stall" = "end"): Responder =>
  (response) => {
    response.writeHead(200, { "content-type": "text/event-stream" });
    const text = payloads.map((payload) => `data: ${JSON.stringify(payload)}\n\n`).join("");
    if (then === "end") response.end(text);
    // The pause lets the text be read: a reset that comes with it would discard it.
    else response.write(text, () => then === "cut" && setTimeout(() => response.destroy(), 100));
  };

/** Chunks of OpenAI's chat completions. */
export const chat = {
  text: (content: string) => ({ choices: [{ index: 0, delta: { content } }] }),
  call: (name: string, input: object) => ({
    choices: [
      {
        index: 0,
        delta: {
          tool_calls: [
            { index: 0, id: "call_1", type: "function", function: { name, arguments: JSON.stringify(input) } },
          ],
        },
      },
    ],
  }),
  end: (finish_reason = "stop") => ({
    choices: [{ index: 0, delta: {}, finish_reason }],
    usage: {
      prompt_tokens: 1000,
      completion_tokens: 100,
      total_tokens: 1100,
      prompt_tokens_details: { cached_tokens: 400 },
      completion_tokens_details: { reasoning_tokens: 30 },
    },
  }),
};

export const answers = (text: string) => events([chat.text(text), chat.end()]);

/** An answer of Anthropic's, from content blocks that are each a start and some deltas. */
export function anthropicAnswer(blocks: [object, ...object[]][], stop_reason = "end_turn") {
  return events([
    { type: "message_start", message: { id: "msg_1", model: "claude", role: "assistant", usage: { input_tokens: 5 } } },
    ...blocks.flatMap(([content_block, ...deltas], index) => [
      { type: "content_block_start", index, content_block },
      ...deltas.map((delta) => ({ type: "content_block_delta", index, delta })),
      { type: "content_block_stop", index },
    ]),
    { type: "message_delta", delta: { stop_reason }, usage: { output_tokens: 7 } },
    { type: "message_stop" },
  ]);
}

export const anthropicText = (text: string): [object, object] => [
  { type: "text", text: "" },
  { type: "text_delta", text },
];
