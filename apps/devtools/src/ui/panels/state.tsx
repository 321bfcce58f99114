import type { FileInfo, FlowDescription, Item, ScopeName, StateItem } from "@millrace/core";
import { applyStateChange, SCOPE_NAMES } from "@millrace/core/internal";
import { Fragment, type ReactNode, useMemo, useState } from "react";
import { count, plural } from "../format.ts";
import { Paged, Problem, Section } from "../parts/basics.tsx";
import { useRead } from "../parts/hooks.ts";
import { Text, Value } from "../parts/value.tsx";
import { useDevtools } from "../shell/context.ts";

interface Moment {
  sessionId: string;
  log: Item[];
  /** Absent for now. */
  cursor: number | undefined;
}

interface Place {
  sessionId: string;
  name: string;
  version: number;
}

function FileContent({ sessionId, name, version, file }: Place & { file: FileInfo }): ReactNode {
  const { client } = useDevtools();
  const { value, error } = useRead(file.hash, (signal) =>
    client.resource(sessionId, name).readFile(file.path, { version, signal }),
  );
  if (error) return <Problem error={error} />;
  return <div className="value">{typeof value === "string" ? <Text text={value} /> : "Loading…"}</div>;
}

function FileView(props: Place & { file: FileInfo }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const { path, size, binary } = props.file;
  return (
    <details className="file" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <code>{path}</code> <span className="muted">{plural(size, "byte")}</span>
      </summary>
      {isOpen && (binary ? <p className="muted">Written as bytes, and not shown.</p> : <FileContent {...props} />)}
    </details>
  );
}

function Resource({ sessionId, log, cursor, scope, name }: Moment & { scope: ScopeName; name: string }): ReactNode {
  const resource = useDevtools().client.resource(sessionId, name);
  const through = cursor ?? Infinity;
  const writes = useMemo(
    () => log.filter((item) => item.type === "resource").filter((item) => item.scope === scope && item.name === name),
    [log, scope, name],
  );
  const own = writes.findLast((item) => item.sequenceNumber <= through)?.version ?? 0;
  const isShared = scope !== "session";
  const at = isShared ? log.findLast((item) => item.sequenceNumber <= through)?.at : undefined;

  /** Other sessions write to a shared resource too, and only its journal's times place those writes in this log. */
  async function versionThen(signal: AbortSignal): Promise<number | undefined> {
    if (!isShared) return own;
    if (cursor === undefined) return undefined;
    const byTime = (await resource.history({ signal })).findLast((entry) => entry.at < (at ?? 0))?.version ?? 0;
    return Math.max(own, byTime);
  }

  const { value, error } = useRead(`${own} ${cursor === undefined ? "now" : at}`, async (signal) =>
    resource.snapshot({ version: await versionThen(signal), signal }),
  );
  return (
    <Section title={`Resource ${name}`} note={value && `${scope}, version ${value.version}`}>
      <Problem error={error} />
      {value && (Object.keys(value.state).length > 0 || value.files.length === 0) && <Value value={value.state} />}
      {value && (
        <Paged
          of={value.files}
          show={(file) => <FileView key={file.path} {...{ sessionId, name, file }} version={value.version} />}
        />
      )}
    </Section>
  );
}

const folded = (writes: StateItem[]): object =>
  writes.reduce<Record<string, unknown>>((state, { change }) => applyStateChange(state, change), {});

interface StateProps extends Moment {
  flow: FlowDescription | undefined;
  requestId: string | undefined;
}

/** State and resources at the slider's cursor. */
export function StatePanel({ flow, requestId, ...moment }: StateProps): ReactNode {
  const { sessionId, log, cursor } = moment;
  const { client } = useDevtools();
  const writes = useMemo(
    () => log.filter((item) => item.type === "state").filter((item) => item.sequenceNumber <= (cursor ?? Infinity)),
    [log, cursor],
  );
  // Read at the last write, so that moving the slider between two writes costs nothing.
  const last = writes.at(-1)?.sequenceNumber ?? 0;
  const { value, error } = useRead(String(last), async (signal) => {
    const { state, userState, projectState } = await client.sessions.get(sessionId, { cursor: last, limit: 1, signal });
    return { session: state, user: userState, project: projectState };
  });
  const sequencers = Map.groupBy(
    writes.filter((item) => item.scope === "sequencer" && item.requestId === requestId),
    (item) => item.owner ?? "",
  );

  function shared(scope: "user" | "project"): ReactNode {
    const own = writes.filter((item) => item.scope === scope);
    if (!value || Object.keys(value[scope]).length === 0) return null;
    return (
      <Section title={`${scope === "user" ? "User" : "Project"} state`} note="now, as other sessions share it">
        <Value value={value[scope]} />
        {cursor !== undefined && (
          <>
            <small className="muted">This session's writes up to the cursor</small>
            <Value value={own.map(({ change }) => change)} />
          </>
        )}
      </Section>
    );
  }

  return (
    <div className="panel">
      <h2>{cursor === undefined ? "Now" : `At cursor ${count(cursor)}`}</h2>
      <Problem error={error} />
      <Section title="Session state">{value && <Value value={value.session} />}</Section>
      {SCOPE_NAMES.map((scope) => (
        <Fragment key={scope}>
          {scope !== "session" && shared(scope)}
          {Object.keys(flow?.[scope].resources ?? {}).map((name) => (
            <Resource key={name} {...moment} scope={scope} name={name} />
          ))}
        </Fragment>
      ))}
      <Paged
        of={[...sequencers]}
        show={([owner, own]) => (
          <Section key={owner} title="Sequencer state" note={`as written in ${owner}`}>
            <Value value={folded(own)} />
          </Section>
        )}
      />
    </div>
  );
}
