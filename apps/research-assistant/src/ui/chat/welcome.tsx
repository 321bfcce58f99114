import type { ReactNode } from "react";
import { Icon } from "../icon.tsx";
import { useLibrary } from "../library.ts";

export function Welcome({ onAsk }: { onAsk(message: string): void }): ReactNode {
  const { documents, folder, suggestions, model } = useLibrary();
  return (
    <section className="welcome">
      <h2>What do you want to know?</h2>
      <p>
        Ask about the {documents.length === 1 ? "document" : `${documents.length} documents`} in <code>{folder}/</code>.
        Every answer cites its sources.
      </p>
      <ul aria-label="Suggestions">
        {suggestions.map((suggestion) => (
          <li key={suggestion}>
            <button type="button" onClick={() => onAsk(suggestion)}>
              <Icon name={suggestion.startsWith("Draft") ? "edit" : "search"} /> {suggestion}
            </button>
          </li>
        ))}
      </ul>
      {model.isOffline && (
        <p className="offline">
          <strong>This is not an LLM.</strong> The built-in offline model calls the same tools by fixed rules, and
          quotes what they find. For written answers, start the app with <code>ANTHROPIC_API_KEY</code>,{" "}
          <code>OPENAI_API_KEY</code> or <code>GEMINI_API_KEY</code> set.
        </p>
      )}
    </section>
  );
}
