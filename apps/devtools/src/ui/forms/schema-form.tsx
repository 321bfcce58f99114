import { type Issue, type JsonSchema, MillraceError } from "@millrace/core";
import { type KeyboardEvent, type ReactNode, useId, useMemo, useState } from "react";
import { Choice, Problem } from "../parts/basics.tsx";
import { useCommand } from "../parts/hooks.ts";
import { toJsonText } from "../parts/value.tsx";
import { type Draft, type Field, fieldOf, readDraft, toDraft } from "./fields.ts";

interface ControlProps {
  field: Field;
  /** Of the outermost field, which has no name of its own. */
  label: string;
  draft: Draft;
  issues: Issue[];
  onChange(id: string, text: string): void;
}

function hintOf({ schema, type }: Field): string | undefined {
  if (schema.default !== undefined) return `Default: ${JSON.stringify(schema.default)}`;
  if (type === "json") return schema.type === "array" ? "A JSON array" : "JSON";
  return typeof schema.format === "string" ? schema.format : type === "number" ? "A number" : undefined;
}

function Control(props: ControlProps): ReactNode {
  const { field, draft, issues, onChange } = props;
  const id = useId();
  const label = field.path.at(-1) ?? props.label;
  if (field.type === "group") {
    const controls = field.fields.map((inner) => <Control key={inner.id} {...props} field={inner} />);
    if (field.path.length === 0) return controls;
    return (
      <fieldset className="group">
        <legend>{label}</legend>
        {controls}
      </fieldset>
    );
  }
  const own = issues.filter(({ path }) => field.path.every((name, index) => String(path[index]) === name));
  const shared = {
    id,
    value: draft[field.id] ?? "",
    "aria-invalid": own.length > 0,
    "aria-describedby": `${id}-notes`,
    onChange: (event: { target: { value: string } }) => onChange(field.id, event.target.value),
  };
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {!field.required && <small className="muted"> optional</small>}
      {field.type === "choice" ? (
        <select {...shared}>
          <option value="">{hintOf(field) ?? "Not set"}</option>
          {field.choices.map((choice) => (
            <option key={toJsonText(choice)} value={toJsonText(choice)}>
              {typeof choice === "string" ? choice : JSON.stringify(choice)}
            </option>
          ))}
        </select>
      ) : field.type === "number" ? (
        <input {...shared} inputMode="decimal" placeholder={hintOf(field)} />
      ) : (
        <textarea {...shared} rows={1} data-type={field.type} spellCheck={false} placeholder={hintOf(field)} />
      )}
      <div id={`${id}-notes`} className="notes">
        {typeof field.schema.description === "string" && <small className="muted">{field.schema.description}</small>}
        {own.length > 0 && <small className="issue">{own.map(({ message }) => message).join(" ")}</small>}
      </div>
    </div>
  );
}

interface FormProps {
  label: string;
  schema: JsonSchema | undefined;
  initial?: unknown;
  verb: string;
  onSubmit(value: unknown): Promise<unknown>;
  /** Goes beside the submit button. */
  children?: ReactNode;
}

const WHOLE = fieldOf();

/** A form for a schema, or its value as JSON. The server is the judge of a value, and its issues go by their fields. */
export function SchemaForm({ label, schema, initial, verb, onSubmit, children }: FormProps): ReactNode {
  const fields = useMemo(() => fieldOf(schema), [schema]);
  const [form, setForm] = useState(() => fitted(initial));
  const [unread, setUnread] = useState<Issue[]>([]);
  const command = useCommand();
  const field = form.asJson ? WHOLE : fields;

  /** Stays with JSON where the fields would lose part of the value. */
  function fitted(value: unknown): { asJson: boolean; draft: Draft } {
    const draft = toDraft(fields, value, toJsonText);
    const sizeOf = (given: unknown): number => toJsonText(given).length;
    const fits = sizeOf(readDraft(fields, draft, [])) >= sizeOf(value);
    return fits ? { asJson: false, draft } : { asJson: true, draft: toDraft(WHOLE, value, toJsonText) };
  }

  function withValue(use: (value: unknown) => void): void {
    const issues: Issue[] = [];
    const value = readDraft(field, form.draft, issues);
    setUnread(issues);
    if (issues.length === 0) use(value);
  }

  function switchTo(mode: "Fields" | "JSON"): void {
    withValue((value) => {
      const next = mode === "JSON" ? { asJson: true, draft: toDraft(WHOLE, value, toJsonText) } : fitted(value);
      setForm(next);
      if (mode === "Fields" && next.asJson) setUnread([{ path: [], message: "The fields cannot hold all of this." }]);
    });
  }

  function submit(event: { preventDefault(): void }): void {
    event.preventDefault();
    withValue((value) => command.run(() => onSubmit(value)));
  }

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) submit(event);
    // Gives the keys back to the page's shortcuts.
    if (event.key === "Escape" && event.target instanceof HTMLElement) event.target.blur();
  };
  const refused = command.error instanceof MillraceError ? (command.error.issues ?? []) : [];
  return (
    <form className="form" aria-label={label} onSubmit={submit} onKeyDown={onKeyDown}>
      <Control
        field={field}
        label={label}
        draft={form.draft}
        issues={unread.length ? unread : refused}
        onChange={(id, text) => setForm({ ...form, draft: { ...form.draft, [id]: text } })}
      />
      <Problem error={unread.length ? undefined : command.error} />
      <div className="buttons">
        <button type="submit" className="primary" disabled={command.busy} title="Ctrl or ⌘ + Enter">
          {verb}
        </button>
        {children}
        {fields.type !== "json" && (
          <Choice
            label="Edit as"
            options={["Fields", "JSON"]}
            value={form.asJson ? "JSON" : "Fields"}
            onChange={switchTo}
          />
        )}
      </div>
    </form>
  );
}
