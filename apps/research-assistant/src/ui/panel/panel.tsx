import type { ComponentProps, ReactNode } from "react";
import { IconButton } from "../icon.tsx";

interface PanelProps extends ComponentProps<"aside"> {
  label: string;
  heading: ReactNode;
  onClose(): void;
}

/** The column beside the chat. On a narrow screen it takes the chat's place. */
export function Panel({ label, heading, onClose, children, ...rest }: PanelProps): ReactNode {
  return (
    <aside className="panel" aria-label={label} onKeyDown={({ key }) => key === "Escape" && onClose()} {...rest}>
      <header className="bar">
        {heading}
        <IconButton icon="close" label={`Close the ${label.toLowerCase()}`} onClick={onClose} />
      </header>
      {children}
    </aside>
  );
}
