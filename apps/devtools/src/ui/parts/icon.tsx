import type { ReactNode } from "react";
import type { StepKind } from "../trace/types.ts";

const PATHS: Record<StepKind | "chevron" | "theme", string> = {
  handler: "M5.5 4.5 2 8l3.5 3.5M10.5 4.5 14 8l-3.5 3.5",
  generator: "M8 1.5 9.7 6.3 14.5 8 9.7 9.7 8 14.5 6.3 9.7 1.5 8l4.8-1.7z",
  sequencer: "M2 4h6M5 8h6M8 12h6",
  router: "M2 8h4l4-4.5h4M6 8l4 4.5h4",
  step: "M8 5a3 3 0 1 0 0 6 3 3 0 0 0 0-6",
  function: "M11.5 2.5C6 2 10 14 4.5 13.5M5.5 7h5",
  model: "M2.5 3h11v8H7l-3 2.5V11H2.5z",
  chevron: "m6 4 4 4-4 4",
  theme: "M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2v12M10 3v10M12 4v8",
};

export function Icon({ name }: { name: keyof typeof PATHS }): ReactNode {
  return (
    <svg className="icon" data-icon={name} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
