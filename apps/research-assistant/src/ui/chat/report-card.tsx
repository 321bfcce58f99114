import type { EmittedProps } from "@millrace/react";
import type { ReactNode } from "react";
import type { Report } from "../../flow/research.ts";
import { Link } from "../markdown.tsx";

/** What the research pipeline found, with a link to each source. */
export function ReportCard({ data: { sources, confidence } }: EmittedProps<Report>): ReactNode {
  if (sources.length === 0) return null;
  return (
    <section className="report" aria-label="Research report">
      <header>
        {sources.length} {sources.length === 1 ? "source" : "sources"}
        <span className="badge" data-tone={confidence === "high" ? "good" : "warning"}>
          {confidence === "high" ? "Strong match" : "Partial match"}
        </span>
      </header>
      <ol>
        {sources.map(({ link, label, path, line }) => (
          <li key={link}>
            <Link href={link} className="source">
              <span>{label}</span>
              <small>
                {path}:{line}
              </small>
            </Link>
          </li>
        ))}
      </ol>
    </section>
  );
}
