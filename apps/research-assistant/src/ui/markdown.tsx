import { type ComponentProps, createContext, memo, type ReactNode, use } from "react";
import ReactMarkdown, { type Components } from "react-markdown";
import remarkGfm from "remark-gfm";
import { SugarHigh, tokenize } from "sugar-high/core";
import { lang, languages } from "sugar-high/lang";
import { resolveLink, useLibrary } from "./library.ts";

/** The document that relative links start from. */
const Origin = createContext("");

/** Opens a document of the library beside the chat, and a web address in a new tab. Anything else is only text. */
export function Link({ href = "", children, className }: ComponentProps<"a">): ReactNode {
  const { documents, open } = useLibrary();
  const place = resolveLink(href, documents, use(Origin));
  if (/^(https?|mailto):/i.test(href)) {
    return (
      <a href={href} target="_blank" rel="noreferrer" className={className}>
        {children}
      </a>
    );
  }
  if (!place) return <span className={className}>{children}</span>;
  return (
    <a
      href={href}
      className={className}
      onClick={(event) => {
        event.preventDefault();
        open(place);
      }}
    >
      {children}
    </a>
  );
}

function Code({ className = "", children }: ComponentProps<"code">): ReactNode {
  const id = lang(className.replace("language-", ""));
  const language = languages.find((one) => one.id === id);
  if (!language || typeof children !== "string") return <code>{children}</code>;
  return (
    <code>
      {tokenize(children, language.config).map(([type, text], index) => (
        <span key={index} data-token={SugarHigh.TokenTypes[type]}>
          {text}
        </span>
      ))}
    </code>
  );
}

const components: Components = {
  a: Link,
  code: Code,
  // Loading an image would tell its host what is being read.
  img: ({ alt }) => <em>[{alt || "image"}]</em>,
};

interface Tree {
  position?: { start: { line: number } };
  properties?: Record<string, unknown>;
  tagName?: string;
  children?: Tree[];
}

/** Notes on each block the line that it starts on, which is what a citation points at. */
function markLines(node: Tree): void {
  if (node.properties && /^(p|li|tr|pre|h\d)$/.test(node.tagName ?? "")) {
    node.properties.dataLine = node.position?.start.line;
  }
  node.children?.forEach(markLines);
}

const remarkPlugins = [remarkGfm];
const rehypePlugins = [() => markLines];

/** Builds React elements and never HTML, so markup in the text is shown as text. */
export const Markdown = memo(function Markdown({ text, path = "" }: { text: string; path?: string }): ReactNode {
  return (
    <div className="markdown">
      <Origin value={path}>
        <ReactMarkdown remarkPlugins={remarkPlugins} rehypePlugins={rehypePlugins} components={components}>
          {text}
        </ReactMarkdown>
      </Origin>
    </div>
  );
});
