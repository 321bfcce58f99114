import react from "@vitejs/plugin-react";
import { defaultClientConditions, defineConfig } from "vite";

export default defineConfig({
  root: `${import.meta.dirname}/src/ui`,
  plugins: [react()],
  // Inside this repository the page is built from the packages' sources. A copy of the app needs no `resolve`.
  resolve: { conditions: ["millrace-source", ...defaultClientConditions] },
  build: { outDir: `${import.meta.dirname}/dist`, emptyOutDir: true, chunkSizeWarningLimit: 700 },
});
