import { scriptedModel } from "@millrace/testing";

/** Stands in for a model, so that the project runs with no key. See .env.example for a real one. */
export const offlineModel = scriptedModel(({ prompt }) => {
  const last = prompt.at(-1);
  const part = typeof last?.content === "string" ? undefined : last?.content.at(-1);
  if (part?.type === "tool-result") {
    return { text: part.output.type === "text" ? part.output.value : "I left your notes as they were.", delayMs: 20 };
  }

  const message = part?.type === "text" ? part.text : "";
  const text = /^remember (.+)/i.exec(message)?.[1];
  if (text) return { toolCalls: [{ name: "add_note", input: { text } }] };
  if (/^forget/i.test(message)) return { toolCalls: [{ name: "clear_notes" }] };
  return { text: `You said "${message}". I am a script: try "Remember to buy milk" or "Forget it all".`, delayMs: 20 };
});
