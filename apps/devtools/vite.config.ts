import react from "@vitejs/plugin-react";
import { defaultClientConditions, defineConfig } from "vite";

export default defineConfig({
  root: `${import.meta.dirname}/src/ui`,
  // Relative, because the base path is chosen by whoever mounts the page.
  base: "./",
  plugins: [react()],
  resolve: { conditions: ["millrace-source", ...defaultClientConditions] },
  build: {
    // The graph library marks modules for the React compiler, which means nothing once they are bundled.
    rolldownOptions: { onLog: (level, log, show) => log.code !== "MODULE_LEVEL_DIRECTIVE" && show(level, log) },
    outDir: `${import.meta.dirname}/dist/ui`,
    emptyOutDir: true,
    license: { fileName: "licenses.md" },
    chunkSizeWarningLimit: 1000,
  },
});
