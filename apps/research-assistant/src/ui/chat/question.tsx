import { type ReactNode, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { IconButton } from "../icon.tsx";
import { submitOnEnter } from "./composer.tsx";

function focusAtEnd(field: HTMLTextAreaElement | null): void {
  field?.focus();
  field?.setSelectionRange(field.value.length, field.value.length);
}

/** What the user said, as plain text, and the form that edits it. */
export function Question({ text, onEdit }: { text: string; onEdit(message: string): Promise<unknown> }): ReactNode {
  const [edited, setEdited] = useState<string>();
  const [isSent, setSent] = useState(false);
  const editButton = useRef<HTMLButtonElement>(null);

  function cancel(): void {
    flushSync(() => setEdited(undefined));
    editButton.current?.focus();
  }

  if (edited === undefined) {
    return (
      <div className="question">
        <IconButton ref={editButton} icon="edit" label="Edit this message" onClick={() => setEdited(text)} />
        <p>{text}</p>
      </div>
    );
  }

  const canSend = !isSent && edited.trim() !== "";
  return (
    <form
      className="editor"
      onSubmit={(event) => {
        event.preventDefault();
        if (!canSend) return;
        setSent(true);
        onEdit(edited).catch(() => setSent(false));
      }}
    >
      <textarea
        ref={focusAtEnd}
        aria-label="Edited message"
        value={edited}
        onChange={(event) => setEdited(event.target.value)}
        onKeyDown={(event) => (event.key === "Escape" ? cancel() : submitOnEnter(event))}
      />
      <footer>
        <span>This starts a branch. The original stays in the list.</span>
        <button type="button" onClick={cancel}>
          Cancel
        </button>
        <button type="submit" className="primary" disabled={!canSend}>
          Ask again
        </button>
      </footer>
    </form>
  );
}
