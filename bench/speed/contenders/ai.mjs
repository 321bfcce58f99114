import { isStepCount, streamText, tool } from "ai";
import { countingModel, talkingModel } from "../../lib/models.mjs";
import { Count, hear, increment } from "../work.mjs";

const converse = (settings) => ({
  run: () => hear(streamText({ ...settings, prompt: "Begin." }).stream, (part) => part.text),
});

export const deltas = ({ size }) => converse({ model: talkingModel(size), instructions: "Talk." });

export function turns({ size }) {
  const counter = tool({ description: "Adds one.", inputSchema: Count, outputSchema: Count, execute: increment });
  return converse({
    model: countingModel(size),
    instructions: "Count.",
    tools: { increment: counter },
    stopWhen: isStepCount(size + 1),
  });
}
