import type { Item, Usage } from "@millrace/core";
import type { ReactNode } from "react";
import { count, duration, moment, tokens } from "../format.ts";
import { Facts, Failure, Link, Paged, Section, Status } from "../parts/basics.tsx";
import { Icon } from "../parts/icon.tsx";
import { Value } from "../parts/value.tsx";
import { elapsed, isCached } from "../trace/build.ts";
import type { Attempt, Step, Trace } from "../trace/types.ts";
import { Emitted, Entry } from "./emitted.tsx";
import { ModelAnswer, Prompt } from "./model-call.tsx";

function usageFacts(usage: Usage = {}): Record<string, ReactNode> {
  const parts = Object.entries({
    in: usage.inputTokens,
    out: usage.outputTokens,
    cached: usage.cachedInputTokens,
    reasoning: usage.reasoningTokens,
  }).flatMap(([name, value]) => (value ? [`${count(value)} ${name}`] : []));
  return {
    Usage: parts.length ? `${tokens(usage) ?? "tokens"}: ${parts.join(", ")}` : undefined,
    Cost: usage.cost?.toLocaleString("en", { maximumSignificantDigits: 3 }),
  };
}

function Shown({ title, value }: { title: string; value: unknown }): ReactNode {
  if (value === undefined) return null;
  return (
    <Section title={title}>
      <Value value={value} />
    </Section>
  );
}

export function RequestDetails({ trace }: { trace: Trace }): ReactNode {
  const { first, latest } = trace;
  const recoveries = trace.items.filter((item) => item.type === "request" && item.recovered).length;
  return (
    <div className="panel">
      <h2>Request</h2>
      <Facts
        facts={{
          Id: <code>{first.requestId}</code>,
          Started: moment(first.at),
          Recovered: recoveries ? `${recoveries}×, after its worker was lost` : undefined,
          ...usageFacts(trace.usage),
        }}
      />
      {latest.error && <Failure error={latest.error} />}
      <Shown title="Input" value={first.input} />
      <Shown title="Output" value={latest.output} />
      <Emitted title="Items" items={trace.items} />
    </div>
  );
}

function Attempts({ attempts }: { attempts: Attempt[] }): ReactNode {
  const show = ({ start, end }: Attempt, index: number): ReactNode => (
    <Entry key={start.sequenceNumber} label={`attempt ${index + 1}${end ? `, ${duration(end.durationMs)}` : ""}`}>
      {end?.error ? <span className="issue">{end.error.message}</span> : end ? "Succeeded." : "It has no end."}
    </Entry>
  );
  return (
    <Section title="Attempts">
      <Paged of={attempts} show={show} />
    </Section>
  );
}

function ModelCalls({ calls }: { calls: Step[] }): ReactNode {
  const show = ({ key, name, suffix, usage, status }: Step): ReactNode => (
    <Link key={key} to={{ step: key }} className="line">
      <span>{name + suffix}</span>
      {status === "completed" ? <span className="muted">{tokens(usage)}</span> : <Status status={status} />}
    </Link>
  );
  return (
    <Section title="Model calls">
      <Paged of={calls} show={show} />
    </Section>
  );
}

export function StepDetails({ step, trace, log }: { step: Step; trace: Trace; log: Item[] }): ReactNode {
  const { model, decision, attempts, endedAt, first } = step;
  const attempt = attempts.at(-1);
  const error = (model?.call ?? attempt?.end)?.error;
  const calls = step.children.filter((child) => child.model);
  const start = (model ?? calls.at(-1)?.model)?.start;
  const took = endedAt === undefined ? undefined : elapsed(trace, endedAt) - elapsed(trace, first.at);
  return (
    <div className="panel">
      <h2>
        <Icon name={step.kind} />
        <span>{step.name + step.suffix}</span>
        <Status status={step.status} />
      </h2>
      <Facts
        facts={{
          Kind: model ? `model call, to ${model.start.provider}` : (decision?.name ?? step.kind),
          Key: model ? undefined : <code>{step.key}</code>,
          Time: `${took === undefined ? "" : `${duration(took)}, `}from ${duration(elapsed(trace, first.at))}`,
          Cache: isCached(step) ? "Hit: the block did not run" : undefined,
          ...usageFacts(step.usage),
          Log: <Link to={{ cursor: String(first.sequenceNumber), panel: "state" }}>State when it began</Link>,
        }}
      />
      {error && <Failure error={error} />}
      <Shown title="Input" value={attempt?.start.input} />
      <Shown title="Output" value={attempt?.end?.output} />
      <Shown title="Result" value={decision?.result ?? decision?.value} />
      {attempts.length > 1 && <Attempts attempts={attempts} />}
      {calls.length > 0 && <ModelCalls calls={calls} />}
      {start && <Prompt log={log} start={start} />}
      {model?.call && <ModelAnswer items={step.parent?.items ?? []} call={model.call} />}
      <Emitted title="Emitted" items={step.items} />
    </div>
  );
}
