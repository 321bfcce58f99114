import type { ErrorInfo, RequestStatus } from "@millrace/core";
import { Component, type MouseEvent, type ReactNode, useState } from "react";
import { count, messageOf } from "../format.ts";
import { useDevtools } from "../shell/context.ts";
import { hrefOf, type Route } from "../shell/route.ts";
import type { StepStatus } from "../trace/types.ts";

export function Status({ status }: { status: RequestStatus | StepStatus }): ReactNode {
  return (
    <span className="status" data-status={status}>
      {status}
    </span>
  );
}

export function Section({
  title,
  note,
  children,
}: {
  title: string;
  note?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <section className="section" aria-label={title}>
      <header>
        <h3>{title}</h3>
        {note && <span className="muted">{note}</span>}
      </header>
      {children}
    </section>
  );
}

/** Pairs of a name and a value. One with no value is left out. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className="facts">
      {Object.entries(facts).map(
        ([name, value]) =>
          value !== undefined && (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

export function Empty({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="empty">
      <strong>{title}</strong>
      {children && <p>{children}</p>}
    </div>
  );
}

/** A call of the page's own that failed. */
export function Problem({ error }: { error: unknown }): ReactNode {
  if (!error) return null;
  return (
    <p className="problem" role="alert">
      {messageOf(error)}
    </p>
  );
}

/** An error that the log holds. */
export function Failure({ error }: { error: ErrorInfo }): ReactNode {
  const stack = error.detail?.stack;
  return (
    <div className="problem">
      <code>{error.code}</code>
      {error.blockName && <span> in {error.blockName}</span>}
      <p>{error.message}</p>
      {stack && (
        <details>
          <summary>Stack</summary>
          <pre>{stack}</pre>
        </details>
      )}
    </div>
  );
}

interface LinkProps {
  to: Route;
  current?: boolean;
  className?: string;
  children: ReactNode;
}

/** A real link, so that it opens in a new tab too. */
export function Link({ to, current, className, children }: LinkProps): ReactNode {
  const { route, go } = useDevtools();
  function follow(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go(to);
  }
  return (
    <a href={hrefOf({ ...route, ...to })} onClick={follow} className={className} aria-current={current || undefined}>
      {children}
    </a>
  );
}

interface ChoiceProps<Option> {
  label: string;
  options: readonly Option[];
  value: Option;
  onChange(option: Option): void;
}

export function Choice<Option extends string>({ label, options, value, onChange }: ChoiceProps<Option>): ReactNode {
  return (
    <fieldset className="choice" aria-label={label}>
      {options.map((option) => (
        <button key={option} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {option}
        </button>
      ))}
    </fieldset>
  );
}

/** The start of a list of any length, and more of it on request. */
export function Paged<Entry>(props: { of: readonly Entry[]; show(entry: Entry, index: number): ReactNode }): ReactNode {
  const [limit, setLimit] = useState(50);
  const left = props.of.length - limit;
  return (
    <>
      {props.of.slice(0, limit).map(props.show)}
      {left > 0 && (
        <button type="button" className="more" onClick={() => setLimit(limit * 4)}>
          Show more ({count(left)} left)
        </button>
      )}
    </>
  );
}

/** Keeps a fault in one view from blanking the page. */
export class Boundary extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    return error ? <Empty title="This could not be shown">{messageOf(error)}</Empty> : this.props.children;
  }
}
