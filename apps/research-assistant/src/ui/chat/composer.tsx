import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { IconButton } from "../icon.tsx";
import { useLibrary } from "../library.ts";

/** Enter submits the form and Shift+Enter starts a line. An Enter that ends an input method's word does neither. */
export function submitOnEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== "Enter" || event.shiftKey || event.nativeEvent.isComposing) return;
  event.preventDefault();
  event.currentTarget.form?.requestSubmit();
}

interface ComposerProps {
  sessionId: string | undefined;
  isBusy: boolean;
  onSend(message: string): Promise<unknown>;
  onStop(): void;
}

export function Composer({ sessionId, isBusy, onSend, onStop }: ComposerProps): ReactNode {
  const { model } = useLibrary();
  const [text, setText] = useState("");
  const field = useRef<HTMLTextAreaElement>(null);

  useEffect(() => {
    // On a touch screen, focus would raise the keyboard over the page.
    if (matchMedia("(pointer: fine)").matches) field.current?.focus();
  }, [sessionId]);

  function send(): void {
    const message = text.trim();
    if (!message) return;
    setText("");
    onSend(message).catch(() => setText((typed) => (typed ? `${message}\n${typed}` : message)));
  }

  function stop(): void {
    onStop();
    field.current?.focus();
  }

  return (
    <>
      <form
        className="composer"
        onSubmit={(event) => {
          event.preventDefault();
          send();
        }}
      >
        <textarea
          ref={field}
          rows={1}
          aria-label="Message"
          placeholder="Ask about the documents"
          enterKeyHint="send"
          value={text}
          onChange={(event) => setText(event.target.value)}
          onKeyDown={(event) => (event.key === "Escape" && isBusy ? stop() : submitOnEnter(event))}
        />
        {isBusy && <IconButton className="primary" icon="stop" label="Stop" onClick={stop} />}
        {!isBusy && <IconButton className="primary" type="submit" icon="send" label="Send" disabled={!text.trim()} />}
      </form>
      <p className="hint">
        {model.isOffline ? "Answers are quotes. Say “more” to read on." : "A model can be wrong. Check its sources."}
        <span className="keys"> Enter sends, Shift+Enter adds a line, Esc stops.</span>
      </p>
    </>
  );
}
