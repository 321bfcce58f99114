import type { Item, MessageItem } from "@millrace/core";
import { readUIMessageStream, type UIMessage } from "ai";
import { dataUrl, Reply } from "./reply.ts";

function userMessage({ id, text, files = [] }: MessageItem): UIMessage {
  const parts: UIMessage["parts"] = files.map((file) => ({
    type: "file",
    mediaType: file.mediaType,
    filename: file.filename,
    url: dataUrl(file),
  }));
  return { id, role: "user", parts: text ? [...parts, { type: "text", text }] : parts };
}

/** One request's messages, as a page that had followed its stream would hold them. */
export async function messagesOf(requestId: string, items: readonly Item[]): Promise<UIMessage[]> {
  const reply = new Reply();
  const messages: UIMessage[] = [];
  for (const item of items) {
    if (item.type === "message" && item.role === "user") messages.push(userMessage(item));
    reply.add(item);
  }
  const stream = new ReadableStream({
    start(controller) {
      for (const chunk of reply.chunks.all) controller.enqueue(chunk);
      controller.close();
    },
  });
  let answer: UIMessage = { id: requestId, role: "assistant", parts: [] };
  for await (const message of readUIMessageStream({ message: answer, stream })) answer = message;
  return answer.parts.some(({ type }) => type !== "step-start") ? [...messages, answer] : messages;
}
