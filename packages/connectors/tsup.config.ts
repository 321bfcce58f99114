import { library } from "../../tsup.base.ts";

export default {
  ...library({
    index: "src/index.ts",
    react: "src/react.ts",
    "node/index": "src/node/index.ts",
    "node/worker": "src/node/worker.ts",
  }),
  // The bundler turns constants into variables, which V8 must load at each use. This puts the flags' values in place.
  minifySyntax: true,
};
