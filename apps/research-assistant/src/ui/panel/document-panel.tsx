import { type ReactNode, useEffect, useRef, useState } from "react";
import { escapeMarkdown } from "../../markdown.ts";
import { isMarkdown } from "../../overview.ts";
import { fetchDocument, type Place } from "../library.ts";
import { Markdown } from "../markdown.tsx";
import { Panel } from "./panel.tsx";

const slugOf = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

function findAnchor(page: HTMLElement, anchor: string): HTMLElement | undefined {
  const blocks = [...page.querySelectorAll<HTMLElement>("[data-line]")];
  const line = /^L(\d+)$/.exec(anchor)?.[1];
  if (line) return blocks.findLast(({ dataset }) => Number(dataset.line) <= Number(line));
  return blocks.find(({ tagName, textContent }) => /^H\d$/.test(tagName) && slugOf(textContent ?? "") === anchor);
}

/** A source, scrolled to the passage that was cited. */
export function DocumentPanel({ place, onClose }: { place: Place; onClose(): void }): ReactNode {
  const { path, anchor } = place;
  const [loaded, setLoaded] = useState<{ text?: string; problem?: string }>({});
  const page = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const controller = new AbortController();
    fetchDocument(path, controller.signal).then(setLoaded, (error: Error) => {
      if (!controller.signal.aborted) setLoaded({ problem: error.message });
    });
    return () => controller.abort();
  }, [path]);

  // The keyboard comes along, and goes back to the link afterwards.
  useEffect(() => {
    const opener = document.activeElement;
    page.current?.focus();
    return () => {
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
  }, []);

  useEffect(() => {
    const cited = loaded.text && page.current ? findAnchor(page.current, anchor) : undefined;
    cited?.classList.add("cited");
    cited?.scrollIntoView({ block: "start" });
    return () => cited?.classList.remove("cited");
  }, [loaded, anchor]);

  return (
    <Panel label="Document" heading={<h2>{path}</h2>} onClose={onClose}>
      <div className="page" ref={page} tabIndex={-1}>
        {loaded.problem && <p role="alert">{loaded.problem}</p>}
        {loaded.text && <Markdown path={path} text={isMarkdown(path) ? loaded.text : escapeMarkdown(loaded.text)} />}
      </div>
    </Panel>
  );
}
