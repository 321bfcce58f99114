// Builds the root package in the clone that a package manager makes to install the repository from its git URL.
import { buildPackages } from "./pnpm.js";

const { npm_config_user_agent: agent = "", npm_lifecycle_event: event } = process.env;

// npm asks for the package with `prepare`. pnpm runs that after every install in a checkout, and asks with `prepack`.
if (event !== "prepare" || agent.startsWith("npm/")) {
  buildPackages();
  await import("./gather.js");
}
