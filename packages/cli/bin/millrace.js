#!/usr/bin/env node
// Any Node must get as far as the sentence below, so the rest is loaded only after it.
if (Number.parseInt(process.versions.node, 10) < 24) {
  console.error(
    `Millrace needs Node 24 or later, and this is Node ${process.versions.node}. ` +
      'Upgrade Node, or run "npm install --save-dev node@24" to give this project one of its own.',
  );
  process.exit(1);
}

import("@millrace/cli").then(({ main }) => main());
