import type { NextConfig } from "next";

// Left on, these write an AGENTS.md into the folder.
export default { agentRules: false, experimental: { agentUpgrade: false } } satisfies NextConfig;
