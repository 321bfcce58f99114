import { createRoot } from "react-dom/client";
import type { PageConfig } from "../options.ts";
import { App } from "./shell/app.tsx";

const root = document.getElementById("root");
if (root?.dataset.config) {
  // The handler wrote it from this same type.
  const config = JSON.parse(root.dataset.config) as PageConfig;
  createRoot(root).render(<App config={config} />);
}
