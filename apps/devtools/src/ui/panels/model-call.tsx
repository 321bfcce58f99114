import type { Item, ModelCallItem, ModelStartItem } from "@millrace/core";
import { ItemIndex, promptOf, type SentPrompt } from "@millrace/core/internal";
import { type ReactNode, useMemo } from "react";
import { Paged, Section } from "../parts/basics.tsx";
import { Text, Value } from "../parts/value.tsx";
import { Entry } from "./emitted.tsx";

type Message = SentPrompt["messages"][number];
type Part = Exclude<Message["content"], string>[number];

function PartView({ part }: { part: Part }): ReactNode {
  if (part.type === "text") return <Text text={part.text} />;
  const [label, value] =
    part.type === "tool-call"
      ? [`call of ${part.toolName}`, part.input]
      : part.type === "tool-result"
        ? [`result of ${part.toolName}`, "value" in part.output ? part.output.value : part.output]
        : [part.type, part.type === "reasoning" ? part.text : part];
  return (
    <>
      <span className="muted">{label}</span>
      <Value value={value} />
    </>
  );
}

function Messages({ messages }: { messages: Message[] }): ReactNode {
  const show = ({ role, content }: Message, index: number): ReactNode => (
    <Entry key={index} label={role}>
      {typeof content === "string" ? (
        <Text text={content} />
      ) : (
        <Paged<Part> of={content} show={(part, place) => <PartView key={place} part={part} />} />
      )}
    </Entry>
  );
  return <Paged of={messages} show={show} />;
}

/** Rebuilt from the log, by the code that the runtime builds it with. */
export function Prompt({ log, start }: { log: Item[]; start: ModelStartItem }): ReactNode {
  // Only the items before `start` count, and those never change.
  const { instructions, messages, tools } = useMemo(() => promptOf(log, start), [start]);
  return (
    <Section title="Prompt as sent" note={`round ${start.round + 1}`}>
      {instructions && (
        <Entry label="instructions">
          <Text text={instructions} />
        </Entry>
      )}
      <Messages messages={messages} />
      {tools.length > 0 && <Entry label="tools">{tools.join(", ")}</Entry>}
    </Section>
  );
}

/** `items` are those of the call's generator. */
export function ModelAnswer({ items, call }: { items: Item[]; call: ModelCallItem }): ReactNode {
  const said = new ItemIndex(items).stepMessages(call).filter(({ role }) => role === "assistant");
  if (said.length === 0 && !call.warnings?.length) return null;
  return (
    <Section title="Answer" note={call.finishReason}>
      <Messages messages={said} />
      {call.feedback && <Entry label="sent back, because it did not fit the schema">{call.feedback.text}</Entry>}
      {call.warnings?.length ? <Entry label="the provider's warnings">{call.warnings.join(" ")}</Entry> : null}
    </Section>
  );
}
